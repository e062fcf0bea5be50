/** Which of a problem's inputs an embed or an assignment offers, and what they are called. */

import type { SheetInput } from "headwork";
import { textOf, valueAt } from "headwork/document";
import { problem } from "../app/state";
import { say, words } from "../app/words";

/** A town's network has more inputs than a list can usefully show. */
export const LONGEST_LIST = 300;

/** False for the unknown, and for a node's place in the drawing. */
export function canVary({ path, source }: SheetInput): boolean {
  return source !== "found" && !/^nodes\/[^/]+\/[xy]$/.test(path);
}

export function isGiven(input: SheetInput): boolean {
  return input.source === "typed" && canVary(input);
}

export function isOfPoint(path: string): boolean {
  return /\/\d+\/\d+$/.test(path);
}

/** A curve's points take their units from their table, and so can't stand as fields of their own. */
export function canBeField(input: SheetInput): boolean {
  return canVary(input) && !isOfPoint(input.path);
}

export function nameOfInput(path: string, within = problem.value): string {
  if (path !== "find/equals") return words.name(path);
  const result = textOf(valueAt(within, ["find", "result"]));
  return say("embed.wanted", { name: words.name(result) });
}
