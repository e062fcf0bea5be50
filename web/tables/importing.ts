/** Puts a pasted or opened table into a list of the document. */

import { textOf } from "headwork/document";
import { say, words } from "../app/words";
import { joinUnit } from "../form/unitText";
import { readCells } from "./cells";
import { type ItemColumn, LONGEST_TABLE, readItems } from "./items";

type Item = Record<string, unknown>;

export interface Target {
  items: Item[];
  known: ItemColumn[];
  /** The keys of the columns on show, from left to right. */
  shown: string[];
  /** The unit that a number without one is in. */
  unitOf: (key: string) => string;
}

export interface Imported {
  items: Item[];
  ignored: string[];
}

function filled(
  item: Item,
  keys: string[],
  cells: string[],
  unitOf: (key: string) => string,
): Item {
  const texts = keys
    .slice(0, cells.length)
    .map((key, i) => [key, joinUnit(cells[i] ?? "", unitOf(key)) || undefined]);
  return Object.fromEntries(
    Object.entries({ ...item, ...Object.fromEntries(texts) }).filter(
      ([, value]) => value !== undefined,
    ),
  );
}

/**
 * A table with headings replaces the list, and a node keeps its place on the drawing. One without
 * fills the cells from `start` on, as in a spreadsheet. Nothing if it is too wide for that.
 */
export function importTable(
  text: string,
  target: Target,
  start = { row: 0, column: 0 },
): Imported | undefined {
  if (text.length > LONGEST_TABLE) return undefined;
  const table = readItems(text, target.known);
  const numbered = (item: Item, index: number) =>
    item.id === undefined ? { id: String(index + 1), ...item } : item;
  if (table) {
    const keys = table.columns.map(({ key }) => key);
    const plainResistance = keys.includes("exponent");
    const unitOf = (key: string) =>
      key === "resistance" && plainResistance
        ? ""
        : (table.columns.find((column) => column.key === key)?.unit ?? target.unitOf(key));
    const before = new Map(target.items.map((item) => [textOf(item.id), item]));
    const items = table.rows.map((cells, index) => {
      const item = numbered(filled({}, keys, cells, unitOf), index);
      const { x, y } = before.get(textOf(item.id)) ?? {};
      return x === undefined || keys.includes("x") ? item : { ...item, x, y };
    });
    return items.length ? { items, ignored: table.ignored } : undefined;
  }
  const keys = target.shown.slice(start.column);
  const rows = readCells(text);
  if (!rows.length || rows.some((cells) => cells.length > keys.length)) return undefined;
  const items = [...target.items];
  for (const [offset, cells] of rows.entries()) {
    const index = start.row + offset;
    items[index] = numbered(filled(items[index] ?? {}, keys, cells, target.unitOf), index);
  }
  return { items, ignored: [] };
}

/** What the user must know of an import: why it was refused, or what it left out. */
export function noticeOf(text: string, { shown }: Target, imported: Imported | undefined): string {
  const listed = (names: string[]) => names.join(say("list.separator"));
  if (text.length > LONGEST_TABLE) return say("table.tooLarge");
  if (!imported)
    return say("table.unclear", { headings: listed(shown.map((key) => words.label(key))) });
  return imported.ignored.length ? say("table.ignored", { columns: listed(imported.ignored) }) : "";
}
