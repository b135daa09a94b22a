// What the other scripts share. Text always goes in as text nodes, never as markup.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

/** An HTML element. An attribute that is a function listens for the event of its name. */
const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const span = (style, ...children) => html("span", { class: style }, children);
const words = (outcome) => outcome.replace("_", " ");
const badge = (outcome, more = "") => span(`badge ${outcome}`, `${words(outcome)} ${more}`.trim());

/** A link within the page. */
function link(attributes, follow, ...children) {
  const click = (event) => {
    event.preventDefault();
    follow();
  };
  return html("a", { href: "#", click, ...attributes }, children);
}

/** A row that opens. Its content is made when it first does, which keeps a large report quick. */
function opening(style, summary, content) {
  const details = html("details", { class: style }, html("summary", { class: "line" }, summary));
  details.fill = () => details.childElementCount === 1 && details.append(content());
  details.addEventListener("toggle", () => details.open && details.fill());
  return details;
}

function open(details) {
  details.fill();
  details.open = true;
  return details;
}
