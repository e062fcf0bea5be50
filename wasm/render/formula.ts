/** Sets a formula in TeX and in plain text, with its symbols or with its numbers. */

import type { RawExpr, RawSymbol } from "../raw.js";
import type { Typeset } from "../types.js";
import { isScientific, superscript } from "../words/numbers.js";
import type { Speaker } from "../words/speaker.js";

/** How tightly a piece holds together. A looser one needs brackets inside a tighter one. */
const SUM = 1;
const PRODUCT = 2;
const FRACTION = 3;
const POWER = 4;
const ATOM = 5;

interface Piece extends Typeset {
  rank: number;
}

const TEX_ESCAPES: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "|": "\\textbar{}",
  "~": "\\textasciitilde{}",
};

/** Users' text as TeX that prints it. Marks and control characters would stop the typesetter. */
export function texText(text: string): string {
  const escaped = text
    .normalize()
    .replace(/[\p{C}\p{M}\p{Zl}\p{Zp}]/gu, "")
    .replace(/[\\^|~{}$&#%_]/g, (c) => TEX_ESCAPES[c] ?? `\\${c}`);
  return `\\text{${escaped}}`;
}

export function typesetSymbol(symbol: RawSymbol, words: Speaker): Typeset {
  const { letter } = symbol;
  const subscript = words.subscript(letter, symbol.subscript);
  const upright = /^[A-Z][A-Za-z]+$/.test(letter);
  const base = upright ? `\\mathrm{${letter}}` : letter.replace("′", "'").replaceAll("·", "\\,");
  if (!subscript) return { tex: base, text: letter };
  return {
    tex: `${base}_{${texText(subscript)}}`,
    text: /^[\p{L}\d]+$/u.test(subscript) ? `${letter}_${subscript}` : `${letter}_[${subscript}]`,
  };
}

export function typesetUnit(unit: string): string {
  const raised = (run: string) =>
    run.replace(/./g, (c) => "0123456789-".charAt("⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c)));
  return unit.replace(/([⁰¹²³⁴-⁹⁻]+)|(₂)|(°)|[^⁰¹²³⁴-⁹⁻₂°]+/g, (run, power, index, degree) => {
    if (power) return `^{${raised(run)}}`;
    if (index) return "_2";
    return degree ? "{}^\\circ" : texText(run.replace("µ", "μ"));
  });
}

function bracketed(piece: Piece): Piece {
  return { tex: `\\left(${piece.tex}\\right)`, text: `(${piece.text})`, rank: ATOM };
}

function atLeast(rank: number, piece: Piece): Piece {
  return piece.rank < rank ? bracketed(piece) : piece;
}

function numberPiece(value: number, words: Speaker): Piece {
  const rank = value < 0 ? SUM : isScientific(value) ? PRODUCT : ATOM;
  return { ...words.number(value), rank };
}

function product(a: Piece, b: Piece, withNumbers: boolean): Piece {
  const [left, right] = [atLeast(PRODUCT, a), atLeast(PRODUCT, b)];
  const needsDot = /^\d/.test(right.tex) || (withNumbers && !/^\{?\p{L}/u.test(right.tex));
  return {
    tex: left.tex + (needsDot ? "\\cdot " : "\\,") + right.tex,
    text: `${left.text}·${right.text}`,
    rank: PRODUCT,
  };
}

function power(base: Piece, exponent: Piece): Piece {
  const { tex, text } = atLeast(ATOM, base);
  const whole = exponent.text.replace("−", "-");
  const raised = /^-?\d$/.test(whole)
    ? superscript(Number(whole))
    : `^${atLeast(ATOM, exponent).text}`;
  const inline = exponent.tex.replace(/^\\frac\{(\d+)\}\{(\d+)\}$/, "$1/$2");
  // A prime is a superscript already, and TeX allows only one.
  return {
    tex: `${tex.includes("'") ? `{${tex}}` : tex}^{${inline}}`,
    text: text + raised,
    rank: POWER,
  };
}

function binary(operator: string, a: Piece, b: Piece, withNumbers: boolean): Piece {
  if (operator === "multiply") return product(a, b, withNumbers);
  if (operator === "power") return power(a, b);
  if (operator === "divide") {
    const text = `${atLeast(PRODUCT, a).text}/${atLeast(POWER, b).text}`;
    return { tex: `\\frac{${a.tex}}{${b.tex}}`, text, rank: FRACTION };
  }
  const adds = operator === "add";
  const right = adds && !b.tex.startsWith("-") ? b : atLeast(PRODUCT, b);
  return {
    tex: `${a.tex} ${adds ? "+" : "-"} ${right.tex}`,
    text: `${a.text} ${adds ? "+" : "−"} ${right.text}`,
    rank: SUM,
  };
}

function unary(operator: string, a: Piece): Piece {
  if (operator === "negate") {
    const { tex, text } = atLeast(PRODUCT, a);
    return { tex: `-${tex}`, text: `−${text}`, rank: SUM };
  }
  if (operator === "sqrt") return { tex: `\\sqrt{${a.tex}}`, text: `√(${a.text})`, rank: POWER };
  if (operator === "abs") {
    return { tex: `\\left\\lvert ${a.tex}\\right\\rvert `, text: `|${a.text}|`, rank: ATOM };
  }
  const { tex, text } = bracketed(a);
  return { tex: `\\log_{10}${tex}`, text: `log₁₀${text}`, rank: POWER };
}

export function typesetFormula(expr: RawExpr, withNumbers: boolean, words: Speaker): Typeset {
  function piece(node: RawExpr): Piece {
    switch (node[0]) {
      case "constant":
        return numberPiece(node[1], words);
      case "pi":
        return { tex: "\\pi ", text: "π", rank: ATOM };
      case "known":
      case "unknown": {
        const [kind, value, letter, subscript] = node;
        if (!letter || (withNumbers && kind === "known")) return numberPiece(value, words);
        return {
          ...typesetSymbol({ letter, subscript }, words),
          rank: letter.includes("·") ? PRODUCT : ATOM,
        };
      }
      default:
        return node.length === 3
          ? binary(node[0], piece(node[1]), piece(node[2]), withNumbers)
          : unary(node[0], piece(node[1]));
    }
  }
  const { tex, text } = piece(expr);
  return { tex, text };
}
