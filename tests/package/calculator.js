// A pocket calculator: it works from the printed line alone, and shares nothing with the core.

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

function run(source) {
  if (/[^-+*/().\d\s]/.test(source.replace(/Math\.\w+|e[-+]?\d/g, "")))
    throw new Error(`Not arithmetic: ${source}`);
  // JavaScript refuses "-a ** b", which in print means -(a ** b).
  return Function(`return ${source.replace(/(^|\()\s*-/g, "$1 0-")}`)();
}

/** In one pass, and longest first, so that no symbol is found inside another or inside a command. */
function withValues(line, holdsAt, form) {
  const values = new Map(holdsAt.map((symbol) => [symbol[form], `(${symbol.value})`]));
  const symbols = [...values.keys()].sort((a, b) => b.length - a.length);
  const patterns = symbols.map((symbol) => symbol.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return line.replace(
    new RegExp([...patterns, "\\\\[a-z]+"].join("|"), "g"),
    (found) => values.get(found) ?? found,
  );
}

export function evaluateText(text, holdsAt = []) {
  return run(
    withValues(text, holdsAt, "text")
      .replaceAll("\u202f", "")
      .replace(
        /[⁰¹²³⁴-⁹⁻]+/g,
        (run) => `**(${[...run].map((c) => "0123456789-"[RAISED.indexOf(c)]).join("")})`,
      )
      .replace(/\|([^|]*)\|/g, "Math.abs($1)")
      .replace(/log₁₀|[−·^√π]/g, (sign) => {
        const names = {
          "−": "-",
          "·": "*",
          "^": "**",
          "√": "Math.sqrt",
          π: "Math.PI",
          "log₁₀": "Math.log10",
        };
        return names[sign];
      }),
  );
}

export function evaluateTex(tex, holdsAt = []) {
  const open = [];
  const source = withValues(tex, holdsAt, "tex")
    .replace(/(?<=\d)\\,(?=\d)/g, "")
    .replace(/\\log_\{10\}/g, "Math.log10")
    .replace(/\\left\\lvert/g, "Math.abs(")
    .replace(/\\right\\rvert|\\right\)/g, ")")
    .replace(/\\left\(/g, "(")
    .replace(/\\cdot|\\,/g, "*")
    .replace(/\\pi/g, "Math.PI")
    .replace(/\\frac\{|\\sqrt\{|\^\{|\}\{|[{}]/g, (token) => {
      if (token === "}{") return ")/(";
      if (token === "}") return open.pop();
      open.push(token === "\\frac{" ? "))" : ")");
      return { "\\frac{": "((", "\\sqrt{": "Math.sqrt(", "^{": "**(", "{": "(" }[token];
    });
  return run(source);
}
