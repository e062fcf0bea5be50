import type { AnswerKey } from "headwork";
import { keyTable, tableOf } from "headwork/classroom";
import { say, words } from "../../app/words";
import { DataTable } from "../../report/DataTable";
import { listed } from "./listed";

/** The reasons and the warnings are too long for a column, and stand apart. */
export function KeyTable({ answerKey }: { answerKey: AnswerKey }) {
  const variants = answerKey.variants.map((row) => ({ ...row, errors: [], warnings: [] }));
  const count = answerKey.asked.length;
  // The answers come first, or a wide table would have them out of sight.
  const [headings = [], ...values] = keyTable({ ...answerKey, variants }, words).map((row) => [
    ...row.slice(0, 1),
    ...row.slice(-count),
    ...row.slice(1, -count),
  ]);
  const cellText = (cell: string | number) =>
    typeof cell === "number" ? words.number(cell).text : cell || "—";
  const { columns, ...table } = tableOf(
    headings.map(String),
    values.map((row) => row.map(cellText)),
  );
  const numeric = columns.map((column, c) => ({ ...column, numeric: c > 0 }));
  return (
    <DataTable
      title={say("teacher.key")}
      table={{ ...table, columns: numeric, values, mixed: false }}
    />
  );
}

/** Each message once, with the variants that have it. */
export function notesOf({ variants }: AnswerKey, kind: "errors" | "warnings"): string[] {
  const namesOf = new Map<string, string[]>();
  for (const row of variants)
    for (const { message } of row[kind])
      namesOf.set(message, [...(namesOf.get(message) ?? []), row.name]);
  return [...namesOf].map(([reason, names]) =>
    kind === "errors"
      ? say("teacher.unsolved", { names: listed(names), reason })
      : say("finding.at", { place: say("item.variants", { id: listed(names) }), detail: reason }),
  );
}
