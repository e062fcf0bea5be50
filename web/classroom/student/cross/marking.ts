/** Marks a part of a round as a teacher would, allowing for figures that are rounded by hand. */

import type { WrittenNumber } from "headwork";
import type { Blank } from "./parts";

export interface Mistake {
  index: number;
  fault: "empty" | "unreadable" | "wrong" | "sign" | "doubled";
}

/** What a product of factors rounded to three digits may be off by. */
const SHARE = 0.01;
/** What the printed figures themselves may be off by, as a share of their column. */
const PRINTED = 2e-4;
/** What a flow may be off by, if the student carries on with their own. */
const CARRIED = 1e-3;

/**
 * The size of the figures that a blank comes from, and how far it may be off before its own rounding.
 * It inherits the `errors` of the blanks before it: where terms cancel, they are most of the sum.
 */
function leewayOf({ kind, value, flow }: Blank, blanks: Blank[], errors: number[]) {
  const total = (of: Blank["kind"], term: (blank: Blank, index: number) => number) =>
    blanks.reduce((sum, blank, i) => sum + (blank.kind === of ? Math.abs(term(blank, i)) : 0), 0);
  const sizeOf = (of: Blank["kind"]) => total(of, (blank) => blank.value);
  const errorOf = (of: Blank["kind"]) => total(of, (_, i) => errors[i] ?? 0);
  const own = SHARE * Math.abs(value);
  if (kind === "flow") {
    const size = Math.max(...blanks.map((blank) => Math.abs(blank.value)));
    return { size, leeway: 2 * SHARE * Math.abs(value - flow) + CARRIED * size };
  }
  if (kind === "correction") {
    // The flows as the gradients weigh them: a share of the losses moves the correction by half that share of this.
    const size = total("gradient", (blank) => blank.flow * blank.value) / sizeOf("gradient") || 0;
    const fromLosses = size * (errorOf("lossSum") / sizeOf("loss") + PRINTED) || 0;
    const fromGradients = (Math.abs(value) * errorOf("gradientSum")) / sizeOf("gradient") || 0;
    return { size, leeway: own + fromLosses + fromGradients };
  }
  const terms = kind === "loss" || kind === "lossSum" ? "loss" : "gradient";
  const size = sizeOf(terms);
  return { size, leeway: own + PRINTED * size + (kind === terms ? 0 : errorOf(terms)) };
}

export function firstMistake(
  blanks: Blank[],
  cells: string[],
  numbers: (WrittenNumber | undefined)[],
): Mistake | undefined {
  const errors: number[] = [];
  for (const [index, blank] of blanks.entries()) {
    if (!cells[index]?.trim()) return { index, fault: "empty" };
    const typed = numbers[index];
    if (!typed) return { index, fault: "unreadable" };
    const { size, leeway } = leewayOf(blank, blanks, errors);
    const fits = (value: number) =>
      Math.abs(typed.value - value) <= leeway + Math.min(typed.lastPlace / 2, (SHARE / 2) * size);
    if (!fits(blank.value)) {
      const isSign =
        fits(-blank.value) || (blank.kind === "flow" && fits(2 * blank.flow - blank.value));
      if (!isSign && blank.kind === "correction" && fits(2 * blank.value))
        return { index, fault: "doubled" };
      return { index, fault: isSign ? "sign" : "wrong" };
    }
    errors.push(typed.value - blank.value);
  }
  return undefined;
}
