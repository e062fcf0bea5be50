/** A table of variants, from pasted text or a file. Cells stay texts, for the core to read. */

import { readCells, TOTAL, transposed } from "../../../tables/cells";
import { type Heading, isBareUnit, isLikeUnit, plainText, readHeading } from "./headings";
import {
  guessLayout,
  hasNumber,
  isNumber,
  type Layout,
  split,
  VARIANT_WORD,
  withoutCaptions,
} from "./layout";

export const MOST_VARIANTS = 1000;
const LONGEST_TEXT = 2_000_000;
const MOST_CELLS_IN_A_LINE = 2 * MOST_VARIANTS;

const UNIT_WORD = /^(units?|од(\.|иниц)|розмірн|(mérték)?egység)/i;

export interface TableColumn extends Heading {
  cells: string[];
}

export interface VariantTable {
  layout: Layout;
  names: string[];
  columns: TableColumn[];
  /** What the teacher should know of how it was read. */
  remarks: Record<"leftOut" | "renamed" | "blanks", string[]>;
}

export interface Refusal {
  fault: "empty" | "large" | "ragged";
  text?: string;
}

interface Line {
  above: string[];
  cells: string[];
}

/** 0, 1, 2… or 1, 2, 3…, perhaps with gaps, or with a last digit of 0 at the end. */
function countsUp(cells: string[]): boolean {
  const numbers = cells.map((cell, i) =>
    i === 9 && cell === "0" ? 10 : Number(cell || Number.NaN),
  );
  return numbers.every(
    (number, i) => Number.isInteger(number) && (i ? number > (numbers[i - 1] ?? 0) : number <= 1),
  );
}

function isNumbering({ above, cells }: Line): boolean {
  const { id, unit } = readHeading(above.slice(0, 1), "");
  const isQuantity = unit || above.some(isLikeUnit) || /^\p{L}([_\d].*)?$/u.test(id);
  return (UNIT_WORD.test(above.at(-1) ?? "") || !isQuantity) && countsUp(cells);
}

function isOfNames({ cells }: Line): boolean {
  return 2 * cells.filter(isNumber).length < cells.length && new Set(cells).size === cells.length;
}

/** The column that names the variants: by its heading, by counting up in front, or by holding names. */
function namingLine(lines: Line[]): Line | undefined {
  const filled = lines.filter(({ cells }) => 2 * cells.filter(Boolean).length > cells.length);
  return (
    filled.find(({ above }) => above.some((cell) => VARIANT_WORD.test(cell))) ??
    filled.slice(0, 1).find(isNumbering) ??
    filled.find(isOfNames)
  );
}

/** A heading that spans several columns stands in the first of them only. */
function spread(head: string[][]): string[][] {
  return head.map((row, r) => {
    const under = head[r + 1];
    let spanning = "";
    return row.map((cell, c) => {
      if (cell || !under?.[c]) spanning = under?.[c] && !isLikeUnit(under[c]) ? cell : "";
      return cell || spanning;
    });
  });
}

function columnOf({ above, cells }: Line, hasUnitRow: boolean): TableColumn {
  const last = above.at(-1) ?? "";
  const isUnit =
    hasUnitRow || (above.slice(0, -1).some(Boolean) && isLikeUnit(last) && !/,|.\s[([]/.test(last));
  const heading = isUnit ? readHeading(above.slice(0, -1), last) : readHeading(above, "");
  // "30 m" in every cell says the same as "m" on top.
  const [unit = "", ...others] = new Set(
    cells.map((cell) => /^[-+−\d.,\s]*\d\s*((?![eE][-+\d])[\p{L}%°].*)$/u.exec(cell)?.[1]),
  );
  if (!unit || others.length || (heading.unit && heading.unit !== unit))
    return { ...heading, cells };
  return { ...heading, unit, cells: cells.map((cell) => cell.slice(0, -unit.length).trim()) };
}

function endsInUnits(head: string[][]): boolean {
  const row = head.at(-1) ?? [];
  const units = row.filter((cell) => isLikeUnit(cell) && !/,|^\S+\s[([]/.test(cell));
  if (head.length > 1)
    return units.length > 0 && 2 * units.length >= row.slice(1).filter(Boolean).length;
  // With no names above them all must be units, since "m" or "H/D" beside "Q" is a name.
  const others = row.filter((cell) => cell && !VARIANT_WORD.test(cell) && !UNIT_WORD.test(cell));
  return units.length > 0 && others.every((cell) => units.includes(cell) && isBareUnit(cell));
}

function nameApart(columns: TableColumn[]): string[] {
  const taken = new Set<string>();
  return columns.flatMap((column, c) => {
    const written = column.id || `C${c + 1}`;
    column.id = written;
    for (let copy = 2; taken.has(column.id); copy++) column.id = `${written} (${copy})`;
    taken.add(column.id);
    return column.id === written ? [] : [column.id];
  });
}

function label(cells: string[]): string {
  return cells.find(Boolean) ?? "";
}

/** Parts the variants from headings repeated on a new page, the columns' own numbers, notes and a total. */
function sift(body: string[][], head: string[][], layout: Layout) {
  const headings = new Set(head.map(String));
  const rows = body.filter((row) => !headings.has(String(row)));

  const isVariant = (row: string[], r: number) => {
    const numbersColumns = r === 0 && row.length > 2 && row.every((cell, c) => cell === `${c + 1}`);
    if (layout === "rows" && numbersColumns && rows[1]?.[0] !== "2") return false;
    return hasNumber(row) && !TOTAL.test(label(row));
  };
  return { variants: rows.filter(isVariant), others: rows.filter((row, r) => !isVariant(row, r)) };
}

export function readVariantTable(text: string, chosen?: Layout): VariantTable | Refusal {
  const isWide = (line: string) => line.split(/[\t;,|]/).length > 2 * MOST_CELLS_IN_A_LINE;
  const textLines = text.split(/[\r\n]+/);
  if (text.length > LONGEST_TEXT || textLines.length > 5 * MOST_VARIANTS || textLines.some(isWide))
    return { fault: "large" };
  const rows = withoutCaptions(
    readCells(text).map((row) =>
      row.map((cell) => (/^[-+−\d.,\s]*$/.test(cell) ? cell : plainText(cell))),
    ),
  );
  if (!rows.some(hasNumber)) return { fault: "empty" };
  const layout = chosen ?? guessLayout(rows);
  const { before, head, body } = split(layout === "rows" ? rows : transposed(rows));
  const { variants, others } = sift(body, head, layout);
  if (variants.length > MOST_VARIANTS) return { fault: "large" };

  const hasUnitRow = endsInUnits(head);
  const above = transposed(
    hasUnitRow ? [...spread(head.slice(0, -1)), ...head.slice(-1)] : spread(head),
  );
  const lines = transposed(variants).map((cells, c) => ({ above: above[c] ?? [], cells }));
  const naming = namingLine(lines);
  // A table that goes on over the page repeats the variants' numbers.
  const rest = lines.filter(
    (line) =>
      line !== naming &&
      String([line.above, line.cells]) !== String([naming?.above, naming?.cells]),
  );
  const isOfValues = ({ above, cells }: Line) => hasNumber(cells) && !TOTAL.test(label(above));
  const ofValues = rest.filter(isOfValues);
  const stray = head.length ? ofValues.find((line) => !line.above.some(Boolean)) : undefined;
  if (stray) return { fault: "ragged", text: label(stray.cells) };
  if (!ofValues.length) return { fault: "empty" };

  const columns = ofValues.map((line) => columnOf(line, hasUnitRow));
  const names = variants.map((_, r) => {
    const name = naming ? naming.cells[r] || "?" : `${r + 1}`;
    const numbered = VARIANT_WORD.test(name)
      ? /^[\p{L}\s№#.:-]*(\d+)[\s.:-]*(\p{L}{3,})?$/u
      : /^(\d+)([.,]0*)?$/;
    return numbered.exec(name)?.[1] ?? name;
  });
  const unread = rest.filter((line) => !isOfValues(line));
  const remarks = {
    leftOut: [...before, ...others, ...unread.map((line) => line.above)].map(label).filter(Boolean),
    renamed: nameApart(columns),
    blanks: names.filter((name, r) => name === "?" || columns.some(({ cells }) => !cells[r])),
  };
  return { layout, names, columns, remarks };
}
