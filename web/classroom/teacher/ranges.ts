/** The range and the name that an input is offered when it starts to vary. */

import type { Column, SheetInput } from "headwork";

export const USUAL_COUNT = 10;
/** Wide enough to change the answers, and narrow enough for most variants to have one. */
const SPREAD = 0.1;

const SYMBOLS: Record<string, string> = {
  flow: "Q",
  head: "H",
  level: "H",
  resistance: "S",
  length: "L",
  diameter: "D",
  speed: "n",
  pressure: "p",
  power: "P",
  velocity: "v",
  density: "ρ",
  viscosity: "ν",
  roughness: "k",
  efficiency: "η",
  temperature: "t",
  gravity: "g",
  count: "N",
};

function rounded(value: number): number {
  return Number(value.toPrecision(10));
}

/** In round steps, with a dozen or two of them. */
export function rangeAround(value: number, isWhole = false): Pick<Column, "from" | "to" | "step"> {
  if (isWhole) return { from: Math.max(1, value - 1), to: value + 1, step: 1 };
  if (!value || !Number.isFinite(value)) return { from: 0, to: 1, step: 0.1 };
  const reach = SPREAD * Math.abs(value);
  const decade = 10 ** Math.floor(Math.log10(reach / 5));
  const step = decade * ([5, 2].find((times) => times * decade <= 1.001 * (reach / 5)) ?? 1);
  const nearest = (end: number) => rounded(Math.round(end / step) * step);
  return { from: nearest(value - reach), to: nearest(value + reach), step: rounded(step) };
}

export function columnFor({ path, measure, exact }: SheetInput, taken: string[]): Column {
  const key = path.slice(path.lastIndexOf("/") + 1);
  const owner = /^(?:pipes|nodes)\/([\p{L}\d]+)\//u.exec(path)?.[1];
  const stem = (SYMBOLS[key] ?? SYMBOLS[measure] ?? "x") + (owner ? `_${owner}` : "");
  let id = stem;
  for (let number = 2; taken.includes(id); number++) id = `${stem}${owner ? "." : ""}${number}`;
  return { id, unit: exact.unit, ...rangeAround(exact.value || 0, key === "count") };
}
