// Draws sketches to scale and charts, as SVG.

const WIDTH = 560;
const LETTER = 5.9;
const SERIES_COLOURS = ["#1f5f8b", "#c2571a", "#3d7d44", "#7a4b94", "#8a6d1d", "#52616b"];
const SERIES_DASHES = ["", "7 3", "2 3", "9 3 2 3"];
const BANDS = [
  ["low", "up to 0.5"], ["middle", "up to 0.8"], ["high", "up to 1"], ["failing", "fails"], ["open", "not checked"],
];

const drawable = (points) => points.filter((point) => point.every(Number.isFinite));
const extent = (values) => values.reduce(([low, high], one) => [Math.min(low, one), Math.max(high, one)], [Infinity, -Infinity]);
const brief = (value) => String(Number(value.toPrecision(4))).replace("-", "−");
const shortened = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);
const caption = (x, y, anchor, text, more = {}) => svg("text", { x, y, "text-anchor": anchor, ...more }, text);
const canvas = (title, height, ...children) =>
  svg("svg", { viewBox: `0 0 ${WIDTH} ${height}`, role: "group", "aria-label": title }, children);
const legend = (keys) => html("div", { class: "legend" }, keys.map(([sample, name]) =>
  span("", svg("svg", { viewBox: "0 0 24 10", "aria-hidden": "true" }, sample), name)));

/** Places labels so that none covers another. One without room is left to its tooltip. */
function labeller(height) {
  const taken = [];
  return (places, text) => {
    const half = (text.length * LETTER) / 2 + 2;
    for (const [wanted, y, side = 0] of places) {
      const x = Math.max(half, Math.min(WIDTH - half, wanted + side * (half + 2)));
      const clear = taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 12);
      if (clear && y > 6 && y < height - 6) {
        taken.push({ x, y, half });
        return caption(x, y + 4, "middle", text, { class: "label" });
      }
    }
    return null;
  };
}

function band(element) {
  if (element.status !== "PASS") return element.status === "FAIL" ? "failing" : "open";
  const utilisation = Number(element.governing.utilisation);
  return utilisation <= 0.5 ? "low" : utilisation <= 0.8 ? "middle" : "high";
}

function labelPlaces(points, closed) {
  if (closed) {
    const [x, y] = [0, 1].map((axis) => extent(points.map((point) => point[axis]))).map(([low, high]) => (low + high) / 2);
    return [0, 14, -14, 28, -28].map((shift) => [x, y + shift]);
  }
  const middle = (points.length - 1) / 2;
  const from = points[Math.max(0, Math.ceil(middle) - 1)];
  const to = points[Math.min(points.length - 1, Math.floor(middle) + 1)];
  const level = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]);
  const inwards = from[0] > WIDTH * 0.75 ? -1 : 1;
  return (level ? [[-10, 0], [11, 0]] : [[0, inwards], [0, -inwards]]).flatMap(([shift, side]) =>
    [0.5, 0.3, 0.7].map((share) => [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share + shift, side]));
}

/** `worstOf` gives the element behind a stroke, and `reveal` opens it. */
function sketch(figure, worstOf, reveal) {
  const strokes = figure.strokes
    .map((stroke) => ({ ...stroke, points: drawable(stroke.points), of: worstOf(stroke.element) }))
    .filter((stroke) => stroke.points.length > 0);
  if (strokes.length === 0) return [];
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extent(strokes.flatMap((one) => one.points.map((point) => point[axis]))));
  const scale = Math.min((WIDTH - 80) / (right - left || 1), 400 / (top - bottom || 1e-9));
  const height = (top - bottom) * scale + 72;
  const place = ([x, y]) => [WIDTH / 2 + (x - (left + right) / 2) * scale, 26 + (top - y) * scale];
  const label = labeller(height - 16);
  // A bare utilisation would be misread in a drawing of something else, such as moments.
  const said = ({ label: name, of }) => name &&
    [name, of && (of.status === "INCOMPLETE" ? "?" : of.governing.utilisation), of?.status === "FAIL" && "FAIL"].filter(Boolean).join(" ");

  // The worst are drawn last and labelled first.
  const rank = (stroke) => stroke.of?.rank ?? -1;
  strokes.sort((one, other) => rank(one) - rank(other));
  const shapes = strokes.map((stroke) => {
    const points = stroke.points.map(place);
    const shape = svg(
      stroke.closed ? "polygon" : "polyline",
      { points: (points.length > 1 ? points : [points[0], points[0]]).join(" "), class: `stroke ${stroke.of ? band(stroke.of) : "context"}` },
      svg("title", {}, stroke.of ? `${stroke.of.id}: ${stroke.of.status} ${stroke.of.governing.utilisation}` : stroke.label),
    );
    const click = (event) => {
      event.preventDefault();
      reveal(stroke.of);
    };
    return stroke.of ? svg("a", { href: "#", tabindex: "-1", click }, shape) : shape;
  });
  const labels = strokes.reverse().filter(said)
    .map((stroke) => label(labelPlaces(stroke.points.map(place), stroke.closed), shortened(said(stroke), 40)));
  const metres = ticks(0, (WIDTH - 80) / scale, false)[1];
  const bar = [
    svg("path", { d: `M10 ${height - 14}v5h${metres * scale}v-5`, class: "axis" }),
    caption(16 + metres * scale, height - 7, "start", `${brief(metres)} m`),
  ];
  const keys = BANDS.map(([style, name]) => [svg("polyline", { points: "2,5 22,5", class: `stroke ${style}` }), name]);
  return [canvas(figure.title, height, shapes, labels, bar), strokes.some((stroke) => stroke.of) && legend(keys)];
}

/** Round values that take in both ends. */
function ticks(low, high, logarithmic) {
  if (logarithmic) {
    const decades = [];
    for (let power = Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) decades.push(10 ** power);
    const all = decades.length > 5 ? decades : decades.flatMap((decade) => [decade, 2 * decade, 5 * decade]);
    const within = all.filter((tick, index) => !(all[index + 1] <= low * 1.0001) && !(all[index - 1] >= high * 0.9999));
    return within.length > 1 ? within : [low / 2, low * 2];
  }
  const rough = (high - low || Math.abs(high) || 1) / 6;
  const step = [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
  const first = Math.floor(low / step + 1e-6);
  const count = Math.max(1, Math.ceil(high / step - 1e-6) - first);
  return Array.from({ length: count + 1 }, (_, index) => (first + index) * step);
}

function axis(values, logarithmic, from, to) {
  const marks = ticks(...extent(values), logarithmic);
  const warp = logarithmic ? Math.log10 : Number;
  const [low, high] = [warp(marks[0]), warp(marks.at(-1))];
  return { marks, at: (value) => from + ((warp(value) - low) / (high - low)) * (to - from) };
}

function curves({ title, axes, series }) {
  const shown = series.map((one) => drawable(one.points).filter((point) => axes.every((on, i) => !on.logarithmic || point[i] > 0)));
  if (shown.flat().length === 0) return [];
  const height = 290;
  const x = axis(shown.flat().map((point) => point[0]), axes[0].logarithmic, 62, WIDTH - 20);
  const y = axis(shown.flat().map((point) => point[1]), axes[1].logarithmic, height - 42, 16);
  const label = labeller(height - 36);
  const rule = (value) => (value === 0 ? "axis" : "grid");
  const grid = [
    x.marks.map((value) => [svg("path", { d: `M${x.at(value)} 16V${height - 42}`, class: rule(value) }), caption(x.at(value), height - 27, "middle", brief(value))]),
    y.marks.map((value) => [svg("path", { d: `M62 ${y.at(value)}H${WIDTH - 20}`, class: rule(value) }), caption(56, y.at(value) + 4, "end", brief(value))]),
    caption((WIDTH + 42) / 2, height - 8, "middle", axes[0].label),
    caption(-(height - 26) / 2, 13, "middle", axes[1].label, { transform: "rotate(-90)" }),
  ];
  const mark = (index, points) => {
    const colour = SERIES_COLOURS[index % SERIES_COLOURS.length];
    const dashes = SERIES_DASHES[index % SERIES_DASHES.length];
    return series[index].style === "MARKS"
      ? points.map(([cx, cy]) => svg("circle", { cx, cy, r: 4.5, fill: colour }))
      : svg("polyline", { points: points.join(" "), fill: "none", stroke: colour, "stroke-width": 2, "stroke-dasharray": dashes });
  };
  const placed = shown.map((points) => points.map((point) => [x.at(point[0]), y.at(point[1])]));
  const labels = series.map((one, index) => shown[index].map((point, at) => {
    const text = one.labels[one.points.indexOf(point)];
    const [across, up] = placed[index][at];
    return text && label([[across, up - 13], [across, up + 13]], shortened(text, 40));
  }));
  return [
    canvas(title, height, grid, placed.map((points, index) => mark(index, points)), labels),
    legend(series.map((one, index) => [mark(index, one.style === "MARKS" ? [[12, 5]] : [[0, 5], [24, 5]]), one.name])),
  ];
}

/** Bars lie down, so that their labels can be read. */
function bars({ title, axes, series }) {
  const rows = series.flatMap((one, index) => one.points.map((point, at) => ({ name: one.labels[at] ?? one.name, value: point[1], index })))
    .filter((row) => Number.isFinite(row.value));
  const left = Math.min(36, Math.max(4, ...rows.map((row) => row.name.length))) * LETTER + 14;
  const height = rows.length * 22 + 48;
  const x = axis([0, ...rows.map((row) => row.value)], false, left, WIDTH - 50);
  const colour = (index) => SERIES_COLOURS[index % SERIES_COLOURS.length];
  const grid = x.marks.map((value) => [
    svg("path", { d: `M${x.at(value)} 4V${height - 40}`, class: value === 0 ? "axis" : "grid" }),
    caption(x.at(value), height - 26, "middle", brief(value)),
  ]);
  const drawn = rows.map(({ name, value, index }, at) => {
    const [from, to] = extent([x.at(0), x.at(value)]);
    return [
      caption(left - 8, at * 22 + 20, "end", shortened(name, 36)),
      svg("rect", { x: from, y: at * 22 + 8, width: to - from, height: 16, fill: colour(index) }, svg("title", {}, name)),
      caption(to + 5, at * 22 + 20, "start", brief(value), { class: "label" }),
    ];
  });
  return [
    canvas(title, height, grid, drawn, caption((left + WIDTH - 50) / 2, height - 8, "middle", axes[1].label)),
    series.length > 1 && legend(series.map((one, index) => [svg("rect", { width: 24, height: 10, fill: colour(index) }), one.name])),
  ];
}

function picture(figure, worstOf, reveal) {
  const chart = figure.series?.some((one) => one.style === "BARS") ? bars : curves;
  const named = figure.element === "building" || figure.title.includes(figure.element) ? figure.title : `${figure.element}: ${figure.title}`;
  return html("figure", {}, html("figcaption", {}, named), figure.strokes ? sketch(figure, worstOf, reveal) : chart(figure));
}
