/** Where a pasted table has its headings, and which way its variants run. */

import { isNumeric, transposed } from "../../../tables/cells";
import { isLikeUnit, parted } from "./headings";

export type Layout = "rows" | "columns";

export const VARIANT_WORD =
  /^(№|#|no?\.$|no$|nr\b|id$|var\b|v(?=\d))|variant|вар[іи]ант|^вар\.|номер|цифр|változat|sorszám|számjegy|last digit/i;

/** "1/min" and "10^4" start like numbers, and are headings. */
export function isNumber(cell: string): boolean {
  return isNumeric(cell) && !/^1\/\D|^10\^/.test(cell);
}

export function hasNumber(cells: string[]): boolean {
  return cells.some(isNumber);
}

/** Joins a cell that a page break has cut in two, and drops titles and captions. */
export function withoutCaptions(rows: string[][]): string[][] {
  const kept: string[][] = [];
  for (const row of rows) {
    const filled = row.filter(Boolean);
    const [only = ""] = filled;
    const [above, at] = [kept.at(-1), row.indexOf(only)];
    const isAlone = filled.length === 1 && row.length > 1 && !isNumber(only);
    if (isAlone && above && /\([^)]*$/.test(above[at] ?? "")) above[at] += ` ${only}`;
    else if (!isAlone || at > 0) kept.push([...row]);
  }
  return kept;
}

/** How much the first cells of these lines look like the headings of quantities. */
function headedness(lines: string[][]): number {
  const ofNumbers = lines.filter(
    (line) => 2 * line.filter(isNumber).length >= line.filter(Boolean).length,
  );
  const scores = ofNumbers.map((line): number => {
    const texts = line
      .slice(0, line.findIndex(isNumber))
      .filter((cell) => cell && !VARIANT_WORD.test(cell));
    if (!texts.length) return 0;
    return texts.some((text) => isLikeUnit(text) || parted(text)[1]) ? 1.5 : 1;
  });
  return scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1);
}

export function guessLayout(rows: string[][]): Layout {
  const unnumbered = rows.filter(([first = ""]) => !isNumber(first));
  const down =
    (headedness(unnumbered) * unnumbered.filter(hasNumber).length) / rows.filter(hasNumber).length;
  return down > headedness(transposed(rows)) ? "columns" : "rows";
}

/** Parts a table whose variants are in rows. What stands above its headings, such as a date, is `before`. */
export function split(rows: string[][]): {
  before: string[][];
  head: string[][];
  body: string[][];
} {
  const widest = rows.reduce((most, row) => Math.max(most, row.filter(isNumber).length), 0);
  const firstFull = rows.findIndex((row) => 2 * row.filter(isNumber).length > widest);
  // The corner's heading may start with a digit, as in "2nd year".
  const isData = ([first = "", ...rest]: string[]) =>
    hasNumber(rest) || (isNumber(first) && !/\p{L}/u.test(first));
  const end = rows.slice(0, firstFull).map(isData).lastIndexOf(false) + 1;
  const start = rows.slice(0, end).map(isData).lastIndexOf(true) + 1;
  return { before: rows.slice(0, start), head: rows.slice(start, end), body: rows.slice(end) };
}
