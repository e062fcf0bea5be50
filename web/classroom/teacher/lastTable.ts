/** The table last pasted. The document holds only its columns in use, so this brings the others back. */

import { prefer, preference } from "../../app/preferences";
import type { Draft } from "./draft";
import { readVariantTable, type VariantTable } from "./table/reading";

export interface Source {
  text: string;
  table: VariantTable;
}

/** Storage is small, and edits that await the store need it more. */
const LONGEST_KEPT = 200_000;

export function rememberTable({ text, table }: Source): void {
  prefer("table", text.length <= LONGEST_KEPT ? `${table.layout} ${text}` : undefined);
}

/** Undefined unless these variants are that table's. A cell or two may have been mended since. */
export function recalledTable({ variants, columns }: Draft): Source | undefined {
  const [, layout, text = ""] = /^(rows|columns) (.*)$/s.exec(preference("table") ?? "") ?? [];
  const table = readVariantTable(text, layout === "rows" ? "rows" : "columns");
  if ("fault" in table || String(table.names) !== String(variants.map(({ id }) => id)))
    return undefined;
  const isItsOwn = columns.every(({ id }, c) => {
    const cells = table.columns.find((column) => column.id === id)?.cells ?? [];
    return 2 * variants.filter(({ values }, r) => values[c] === cells[r]).length >= variants.length;
  });
  return isItsOwn ? { text, table } : undefined;
}
