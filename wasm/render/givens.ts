/** A problem's inputs as tables, for a reader who has no form. */

import { isObject, itemNames, textOf } from "../document.js";
import type { Problem, Sheet, Table } from "../types.js";
import type { Key } from "../words/language.js";
import { joinPath, type Speaker } from "../words/speaker.js";

/** Lists whose items are alike, and so make a table of their own. */
const TABULAR = ["nodes", "pipes", "loops", "catalogue"];
/** What does not bear on the answer, or is told in another way. */
const UNLISTED = ["headwork", "kind", "title", "note", "units", "showSteps", "id", "x", "y"];
const IDS = ["from", "to", "after", "source", "with", "against", "profile"];
/** The most digits that the core's reading of an input has. */
const READ_DIGITS = 6;

const CURVE_SYMBOLS: Record<string, string> = { curve: "H", efficiency: "η", required: "NPSH" };
const CHOICES: Record<string, Key> = {
  "hardy-cross": "column.cross",
  newton: "column.newton",
  trim: "form.trimmed",
  split: "group.split",
  whole: "group.whole",
  true: "solution.yes",
  false: "solution.no",
};

type Readings = { inputs: Map<string, Sheet["inputs"][number]>; words: Speaker };
type Entry = { path: string; text: string };

function choiceText(key: string, choice: string, words: Speaker): string {
  const known = [CHOICES[choice], `form.${key}.${choice}`, `${key}.${choice}`, `form.${choice}`];
  const found = known.find((name) => typeof name === "string" && words.has(name));
  return found ? words.lookUp(found) : choice;
}

function valueText(value: unknown, key: string, path: string, readings: Readings): string {
  const { inputs, words } = readings;
  if (Array.isArray(value)) {
    const parts = value.map((part, i) => valueText(part, key, joinPath(path, i), readings));
    return key === "points" && !Array.isArray(value[0])
      ? `(${parts.join("; ")})`
      : parts.join(words.say("list.separator"));
  }
  const text = String(value);
  const reading = inputs.get(path);
  const marked = text.replace(/\.(?=\d)/g, words.decimalMark);
  if (reading?.source === "found") return "?";
  if (reading?.source === "typed") {
    const [number = "", unit] = text.split(/ (?=\p{L})/u);
    const isLong = number.replace(/\D/g, "").replace(/^0+|0+$/g, "").length > READ_DIGITS;
    return isLong && unit ? marked : words.figure(reading.exact);
  }
  if (IDS.includes(key)) return text;
  if (path.startsWith("find/")) return words.name(text);
  if (key === "formula") {
    const symbol = CURVE_SYMBOLS[path.split("/").at(-2) ?? ""];
    return symbol && !text.includes("=") ? `${symbol} = ${marked}` : marked;
  }
  return key.endsWith("Unit") ? words.unit(text) : choiceText(key, text, words);
}

function itemsOf(list: unknown[], path: string) {
  return itemNames(list).map((name, i) => ({ name, item: list[i], path: joinPath(path, name) }));
}

function entriesOf(owner: unknown, ownerPath: string, readings: Readings): Entry[] {
  return Object.entries(isObject(owner) ? owner : {}).flatMap(([key, value]): Entry[] => {
    const path = joinPath(ownerPath, key);
    if (UNLISTED.includes(key) || value === "") return [];
    if (isObject(value)) return entriesOf(value, path, readings);
    if (Array.isArray(value) && value.some(isObject))
      return itemsOf(value, path).flatMap((one) => entriesOf(one.item, one.path, readings));
    const text = valueText(value, key, path, readings);
    return text ? [{ path, text }] : [];
  });
}

export function tableOf(headings: string[], rows: string[][]): Table {
  const columns = headings.map((heading) => ({ heading, unit: "", numeric: false }));
  return { columns, rows, values: rows, mixed: true, sumRows: [] };
}

function listTable(list: unknown[], key: string, readings: Readings): Table {
  const { words } = readings;
  const items = itemsOf(list, key).map(({ name, item, path }) => ({
    name,
    cells: new Map(
      entriesOf(item, path, readings).map((entry) => [entry.path.slice(path.length), entry.text]),
    ),
  }));
  const columns = [...new Set(items.flatMap(({ cells }) => [...cells.keys()]))];
  const isNamed = list.some((item) => isObject(item) && textOf(item.id));
  const heading = (column: string) =>
    words.has(`name.${key}.${column.slice(1)}`)
      ? words.lookUp(`name.${key}.${column.slice(1)}`)
      : words.label(column.slice(1));
  return tableOf(
    [...(isNamed ? [words.say("name.id")] : []), ...columns.map(heading)],
    items.map(({ name, cells }) => [
      ...(isNamed ? [name] : []),
      ...columns.map((column) => cells.get(column) ?? ""),
    ]),
  );
}

export interface TitledTable {
  title: string;
  table: Table;
}

export function givenTables(problem: Problem, sheet: Sheet, words: Speaker): TitledTable[] {
  const readings = { inputs: new Map(sheet.inputs.map((input) => [input.path, input])), words };
  const loose = Object.entries(problem).filter(
    ([key]) => !TABULAR.includes(key) && (words.has(`name.${key}`) || words.has(`group.${key}`)),
  );
  const rows = entriesOf(Object.fromEntries(loose), "", readings).map(({ path, text }) => [
    words.name(path),
    text,
  ]);
  return [
    {
      title: words.say("solution.givens"),
      table: tableOf([words.say("solution.quantity"), words.say("solution.value")], rows),
    },
    ...TABULAR.map((key) => {
      const list = problem[key];
      return {
        title: words.label(key),
        table: listTable(Array.isArray(list) ? list : [], key, readings),
      };
    }),
  ].filter(({ table }) => table.rows.length);
}
