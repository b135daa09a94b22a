// Filters the table of findings that move.
"use strict";

const search = document.getElementById("search");
const show = document.getElementById("show");
const rows = [...document.querySelectorAll("#moves tbody tr")];

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = row.textContent.toLowerCase();
    row.hidden = !words.every((word) => text.includes(word)) || (show.value !== "" && row.className !== show.value);
  }
  document.getElementById("count").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} findings`;
}

search.addEventListener("input", filter);
show.addEventListener("input", filter);
filter();
