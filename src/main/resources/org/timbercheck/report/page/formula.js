// Typesets a formula. It only lays out what the checker computed, and computes nothing itself.

const GREEK = new Map(Object.entries({
  alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", zeta: "ζ", eta: "η", theta: "θ", kappa: "κ",
  lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", pi: "π", rho: "ρ", sigma: "σ", tau: "τ", phi: "φ", chi: "χ", psi: "ψ",
  omega: "ω", Delta: "Δ", Phi: "Φ", Psi: "Ψ",
}));
const SIGNS = { "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "*": "·", "&&": "and", "||": "or" };
const TOKEN = new RegExp(
  [
    /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?:\s*(?!(?:and|or)\b)[A-Za-z%°][A-Za-z0-9²³]*(?:\/[A-Za-z][A-Za-z0-9²³]*){0,3})?/,
    /"[^"]*"|'[^']*'|[A-Za-z_]\w*|[<>=!]=|&&|\|\||\S/,
  ].map((part) => part.source).join("|"),
  "g",
);
/** From loosest to tightest, as the checker reads them. */
const LEVELS = [["or", "||"], ["and", "&&"], ["<=", ">=", "==", "!=", "<", ">"], ["+", "-"], ["*", "/"]];
const COMPARING = 2;

/** The formula as a tree. Throws where the text is no formula. */
function parse(text) {
  const tokens = [...text.matchAll(TOKEN)];
  let at = 0;
  const take = (...wanted) => wanted.includes(tokens[at]?.[0]) && tokens[at++][0];
  const expect = (found) => {
    if (!found) throw new SyntaxError(text);
  };

  function chain(level = 0) {
    if (level === LEVELS.length) return signed();
    if (level === COMPARING && take("not")) return { kind: "prefix", sign: "not ", operand: chain(level) };
    let left = chain(level + 1);
    for (let sign; (sign = take(...LEVELS[level])); ) left = { kind: "infix", sign, left, right: chain(level + 1) };
    return left;
  }

  function signed() {
    if (take("-")) return { kind: "prefix", sign: "−", operand: signed() };
    const base = term();
    return take("^") ? { kind: "power", base, exponent: signed() } : base;
  }

  function term() {
    if (take("(")) {
      const inner = chain();
      expect(take(")"));
      return { kind: "brackets", inner };
    }
    const token = tokens[at++];
    expect(token && /^[\w."']/.test(token[0]));
    if (!/^[A-Za-z_]/.test(token[0])) return { kind: "literal", text: token[0].replace(/["']/g, "") };
    return take("(") ? call(token) : { kind: "name", name: token[0] };
  }

  function call(token) {
    const values = [];
    do {
      const key = tokens[at + 1]?.[0] === "=" ? tokens[(at += 2) - 2][0] : "";
      values.push(key ? { kind: "infix", sign: "=", left: { kind: "key", name: key }, right: chain() } : chain());
    } while (take(","));
    expect(take(")"));
    return { kind: "call", name: token[0], values, written: text.slice(token.index, tokens[at - 1].index + 1) };
  }

  const tree = chain();
  expect(at === tokens.length);
  return tree;
}

/** sigma_c_0_d as a sigma with the subscript c,0,d. A name in words stays in words. */
function symbol(name) {
  const [head, ...rest] = name.split("_");
  if (!/^\w+$/.test(name) || (head.length > 2 && !GREEK.has(head)) || /^(is|as|of|in|on|no|to)$/.test(head)) {
    return span("word", name);
  }
  const below = rest.map((part) => GREEK.get(part) ?? part).join(",");
  return [html("i", {}, GREEK.get(head) ?? head), below && html("sub", {}, below)];
}

/** A value with its unit, as in 37800 mm². */
function quantity(text) {
  const raised = (unit) => unit.replace(/(?<=[a-zA-Z])[2-4]/g, (power) => "²³⁴"[power - 2]);
  const parts = /^(-?[\d.]+(?:e[-+]?\d+)?)( .+)?$/.exec(text);
  return parts ? span("quantity", parts[1].replace(/^-/, "−") + raised(parts[2] ?? "")) : span("word", text);
}

/** Lays out a tree. `named` gives what stands for a symbol, or nothing where the working did not use it. */
function typeset(tree, named) {
  const bare = (node) => set(node.kind === "brackets" ? node.inner : node);
  const bracketed = (...inner) => span("brackets", "(", inner, ")");

  function set(node) {
    switch (node.kind) {
      case "literal":
        return quantity(node.text);
      case "key":
        return symbol(node.name);
      case "name":
        return named(node.name) ?? span(node.name === "pi" ? "" : "unused", symbol(node.name));
      case "brackets":
        return bracketed(set(node.inner));
      case "prefix":
        return [node.sign, set(node.operand)];
      case "power": {
        const base = span("", set(node.base));
        const compound = node.base.kind !== "brackets" && /^−|\d /.test(base.textContent);
        return span("power", compound ? bracketed(base) : base, html("sup", {}, bare(node.exponent)));
      }
      case "infix":
        return node.sign === "/"
          ? fraction(node.left, [node.right])
          : [set(node.left), ` ${SIGNS[node.sign] ?? node.sign} `, operand(node.right)];
      default:
        return call(node);
    }
  }

  /** a / b / c has one bar. */
  function fraction(above, below) {
    if (above.sign === "/") return fraction(above.left, [above.right, ...below]);
    const product = below.length > 1 ? below.map((node, index) => [index > 0 && " · ", operand(node)]) : bare(below[0]);
    return span("fraction", span("", bare(above)), span("", product));
  }

  function operand(node) {
    const shown = span("", set(node));
    return node.kind === "name" && shown.textContent.startsWith("−") ? bracketed(shown) : shown;
  }

  function call({ name, values, written }) {
    if (name === "sqrt") return span("root", span("", set(values[0])));
    if (name === "abs") return span("absolute", set(values[0]));
    if (name === "given") return [symbol(values[0].name), " is given"];
    if (name === "missing") return html("span", { title: values[0].text ?? "" }, "no value");
    if (name === "if") return span("cases", cases(values));
    const listed = values.map((value, index) => [index > 0 && ", ", set(value)]);
    return named(written) ?? [symbol(name), bracketed(listed)];
  }

  function cases(values) {
    const [condition, then, ...rest] = values;
    if (values.length > 1) return [span("", set(then)), span("", span("word", "if "), set(condition)), cases(rest)];
    const nested = condition.kind === "call" && condition.name === "if";
    return nested ? cases(condition.values) : [span("", set(condition)), span("word", "otherwise")];
  }

  return span("math", set(tree));
}
