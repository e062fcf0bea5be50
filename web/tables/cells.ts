/** Text from a spreadsheet, a CSV file or a page, as rows of cells. The core reads the numbers. */

import Papa from "papaparse";

/** A comment, or a fence or a rule of Markdown. A cell such as "#DIV/0!" is data, and gets its error. */
const NO_DATA = /^\s*(#+ |```|[-|: ]*---[-|: ]*$)/;

/** What heads a spreadsheet's row of sums, which is no data. */
export const TOTAL = /^(totals?|sum|mean|average|разом|всього|усього|összesen|Σ):?$/i;

export function isNumeric(cell: string): boolean {
  return /^[-+−–]?\s*[.,]?\d/.test(cell);
}

/** A comma parts cells only if nothing else does, since it may be a decimal comma. */
function delimiterOf(lines: string[]): string | undefined {
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '""'));
  const withData = unquoted.filter((line) => /\d|""/.test(line));
  const telling = withData.length ? withData : unquoted;
  const mostHave = (pattern: RegExp) =>
    2 * telling.filter((line) => pattern.test(line)).length > telling.length;
  if (mostHave(/\t/)) return "\t";
  if (mostHave(/;/)) return ";";
  if (mostHave(/\|/)) return "|";
  const partedBySpaces = mostHave(/\d +[-+−]?\d/) && !mostHave(/, | ,|,.*,.*,/);
  return mostHave(/,/) && !partedBySpaces ? "," : undefined;
}

/** A unit stays with the number or the name before it. */
function splitAtSpaces(line: string): string[] {
  return line.trim().split(isNumeric(line.trim()) ? / +(?=[-+−]?[.,]?\d)/ : / +(?![([])/);
}

export function readCells(text: string): string[][] {
  const all = text
    .replace(/^\ufeff/, "")
    .normalize()
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .split(/\r\n|\r|\n/);
  // Excel's own note of the separator.
  const declared = /^"?sep=(.)"?\s*$/i.exec(all[0] ?? "")?.[1];
  const lines = (declared ? all.slice(1) : all).filter(
    (line) => line.trim() && !NO_DATA.test(line),
  );
  const delimiter = declared ?? delimiterOf(lines);
  const rows = delimiter
    ? Papa.parse<string[]>(lines.join("\n"), { delimiter, newline: "\n" }).data
    : lines.map(splitAtSpaces);
  const filled = rows
    .map((row) => row.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")))
    .filter((row) => row.some(Boolean));
  const columns = transposed(filled).filter((column) => column.some(Boolean));
  return settleMarks(transposed(columns));
}

/** A table that shows its decimal mark anywhere has told how to read its "1,450" and "1.450". */
function settleMarks(rows: string[][]): string[][] {
  const shows = (mark: string) => {
    const telling = new RegExp(`^[-+−]?(0[${mark}]\\d+|\\d+[${mark}](\\d{1,2}|\\d{4,}))$`);
    return rows.some((row) => row.some((cell) => telling.test(cell)));
  };
  if (shows(",") === shows(".")) return rows;
  const decimal = shows(",") ? "," : ".";
  const settle = (_: string, whole: string, mark: string, rest: string) =>
    whole + (mark === decimal ? "." : "") + rest;
  const twoReadings = /^([-+−]?[1-9]\d{0,2})([.,])(\d{3})$/;
  return rows.map((row) => row.map((cell) => cell.replace(twoReadings, settle)));
}

export function transposed(rows: string[][]): string[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ""));
}

/** "Q (l/s)", "Q [l/s]", "Q, l/s" and "Q in l/s" name a unit; so does a second row of headings. */
export function unitOf(headings: string[]): string | undefined {
  const [name = "", below] = headings;
  const inName =
    /[([]\s*(.+?)\s*[)\]]$/.exec(name) ??
    /(?:,|\sin\s|\s\/\s)\s*(.+)$/i.exec(name) ??
    /\s(\S*[/%]\S*|m|ft|gpm|м)$/i.exec(name);
  return inName?.[1] ?? (below?.replace(/^[([]|[)\]]$/g, "") || undefined);
}
