/** A column's name, unit and factor, from its headings as books and spreadsheets write them. */

import { unitOf } from "../../../tables/cells";

export interface Heading {
  id: string;
  unit: string;
  /** What the printed numbers are multiplied by. */
  factor: number;
}

const GREEK: Record<string, string> = {
  Delta: "Δ",
  Sigma: "Σ",
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  varepsilon: "ε",
  epsilon: "ε",
  zeta: "ζ",
  eta: "η",
  lambda: "λ",
  mu: "µ",
  nu: "ν",
  xi: "ξ",
  rho: "ρ",
  varphi: "φ",
  phi: "φ",
  omega: "ω",
};
const SIGNS = new Map(Object.entries({ ...GREEK, times: "×", cdot: "·", circ: "°" }));
const NO_UNIT = /^([-–—]|1|шт\.?|штук|раз(ів|и)?|db|pcs\.?)$/i;
/** Only tells a unit from a name. The core reads it. */
const LIKE_A_UNIT =
  /^[([].*[)\]]$|\/|^[-–—%°]|^(для|for) |^([kcdm]?m|[кмсд]?м|ft|in|gpm|rpm|[kM]?(Pa|W)|[кМ]?(Па|Вт)|bar|psi)\.?$/;
const POWER = String.raw`10(?:\^\(?(-?\d+)\)?|(0*)(?![\d.,^]))`;
const AFTER_NAME = new RegExp(String.raw`\s*(?:[×·⋅*∙]|\s[xх]|[xх](?=\s*10\^))\s*${POWER}`);
const LEADING = new RegExp(String.raw`^[×·⋅*∙xх]?\s*${POWER}\s*[×·⋅*∙]?\s*`);

/** TeX and HTML as plain text, with ^ before a power of ten. */
export function plainText(cell: string): string {
  return (
    cell
      .replace(/\s*<sup>(.*?)<\/sup>/g, "^$1")
      .replace(/\s*<sub>(.*?)<\/sub>/g, "_$1")
      .replace(/<\/?[a-z]+>/gi, (tag) => (/br/i.test(tag) ? " " : ""))
      .replace(/<br\s*\/>|&nbsp;|\\[,;: ]|~/g, " ")
      .replace(/\\([a-z]+) ?/gi, (_, name: string) => SIGNS.get(name) ?? "")
      .replace(/\\[()]|\*\*|[\\${}]/g, "")
      // Joiners are a part of emoji and of some scripts' words.
      .replace(/(?![\u200c\u200d]\P{ASCII})\p{Cf}/gu, "")
      .replace(/10([⁻⁰¹²³⁴-⁹]+)/g, (_, power: string) => `10^${power.normalize("NFKC")}`)
      // A pasted superscript falls to the line.
      .replace(/([×·⋅∙]\s*10)([-−–]?[1-9])\b/g, "$1^$2")
      .replace(/\^[−–]/g, "^-")
      .replace(/\s+/g, " ")
      .trim()
  );
}

export function isLikeUnit(cell: string): boolean {
  return LIKE_A_UNIT.test(cell) || NO_UNIT.test(cell) || LEADING.test(cell);
}

/** "l/s", but not the "Q l/s" or "Q/l/s" that has a name before it. */
export function isBareUnit(cell: string): boolean {
  return /^[([]/.test(cell) || (!parted(cell)[1] && !/^[QHDSНД]/.test(cell));
}

function withoutPower(text: string, pattern: RegExp): [rest: string, power: number] {
  const [found, exponent, zeros] = pattern.exec(text) ?? [];
  return found
    ? [text.replace(found, ""), Number(exponent ?? 1 + (zeros ?? "").length)]
    : [text, 0];
}

/** The name and the unit in "Q, l/s" or "Q (l/s)". */
export function parted(heading: string): [name: string, unit: string] {
  const afterComma = /^([^([]*?),\s+(.+)$/.exec(heading);
  const unit =
    (afterComma && unitOf([heading])?.includes(",") ? undefined : unitOf([heading])) ?? "";
  // A unit may hold brackets of its own, as m/(l/s)² does.
  if (afterComma?.[1] && afterComma[2] && !/^[^/]*\s[([]/.test(afterComma[2]))
    return [afterComma[1], afterComma[2]];
  if (!unit) return [heading, ""];
  return [heading.slice(0, heading.lastIndexOf(unit)).replace(/(\sin\s|[\s,/([])+$/i, ""), unit];
}

/** `names` are the cells above the numbers, and `below` is the one in a row of units. */
export function readHeading(names: string[], below: string): Heading {
  const parts = names.filter(Boolean).map(parted);
  const written =
    (NO_UNIT.test(below) ? "" : below) ||
    parts
      .map(([, unit]) => unit)
      .filter(Boolean)
      .at(-1) ||
    "";
  const texts = parts.map(([name]) => name.replace(/[,:]$/, "")).filter(Boolean);
  const last = texts.at(-1) ?? "";
  const name = /^\p{L}{1,2}[_\d]/u.test(last) ? last : texts.join(" ");
  // "S × 10⁴" heads numbers that are 10⁴ times S, while "10⁻⁴ m" is the unit that they are in.
  const [stem, after] = withoutPower(name, AFTER_NAME);
  const [id, before] = withoutPower(stem, LEADING);
  const [unit, inUnit] = withoutPower(written.replace(/^\((.*)\)$|^\[(.*)\]$/, "$1$2"), LEADING);
  return {
    id: id.trim(),
    unit: NO_UNIT.test(unit) ? "" : unit,
    factor: Number(`1e${inUnit - after - before}`),
  };
}
