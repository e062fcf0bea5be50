/** The rows of a table of things with ids, such as pipes, from pasted text or a file. */

import { readCells, TOTAL, transposed, unitOf } from "./cells";

export interface ItemColumn {
  key: string;
  /** Matches the heading of this column, in lower case and without its unit. */
  heading: RegExp;
  /** Set for a column of quantities. */
  measure?: string;
}

export interface ItemRows {
  /** For each column that was recognised: its key, and the unit that its heading names. */
  columns: { key: string; unit: string | undefined }[];
  rows: string[][];
  /** The headings that were not recognised, and whose columns are left out. */
  ignored: string[];
}

export const LONGEST_TABLE = 5_000_000;

function keyOf(heading: string, columns: ItemColumn[]): string | undefined {
  const name = heading
    .toLowerCase()
    .replace(/\s*([([,].*|\s(in|\/)\s.*)$/, "")
    .replace(/[\s_-]+/g, " ")
    .trim();
  return columns.find((column) => column.heading.test(name))?.key;
}

/** A heading names at least two columns. Ids such as "Q" or "L" alone don't make one. */
function headingAt(rows: string[][], columns: ItemColumn[]): number {
  const SEARCHED = 12;
  return rows.slice(0, SEARCHED).findIndex((row) => {
    const keys = new Set(row.map((cell) => keyOf(cell, columns)).filter(Boolean));
    return keys.size >= 2 && !row.some((cell) => /^[-+−]?\d[\d.,]*$/.test(cell));
  });
}

/** Nothing if the table has no headings, in its first rows or in its first column. */
export function readItems(text: string, columns: ItemColumn[]): ItemRows | undefined {
  const cells = readCells(text);
  const table = [cells, transposed(cells)].find((rows) => headingAt(rows, columns) >= 0);
  if (!table) return undefined;
  const [headings = [], ...below] = table.slice(headingAt(table, columns));
  const keys = headings.map((heading) => keyOf(heading, columns));
  const isQuantity = (index: number) =>
    columns.some(({ key, measure }) => key === keys[index] && measure);
  const [first = []] = below;
  const hasUnitRow =
    first.some((cell, i) => cell && isQuantity(i)) &&
    first.every((cell, i) => !isQuantity(i) || !/^[-+−–.,]*\d/.test(cell)) &&
    !first[keys.indexOf("id")]?.match(/[\p{L}\d]/u);
  const used = keys.flatMap((key, index) =>
    key && keys.indexOf(key) === index ? [{ key, index }] : [],
  );
  const unitAt = (index: number) => {
    const unit = isQuantity(index)
      ? unitOf([headings[index] ?? "", ...(hasUnitRow ? [first[index] ?? ""] : [])])
      : undefined;
    return unit && /^[-–—1]$/.test(unit) ? undefined : unit;
  };
  const rows = below
    .slice(hasUnitRow ? 1 : 0)
    .filter((row) => row.join() !== headings.join() && !TOTAL.test(row.find(Boolean) ?? ""));
  return {
    columns: used.map(({ key, index }) => ({ key, unit: unitAt(index) })),
    rows: rows
      .map((row) => used.map(({ index }) => row[index] ?? ""))
      .filter((row) => row.some(Boolean)),
    ignored: headings.filter((_, index) => !used.some((column) => column.index === index)),
  };
}
