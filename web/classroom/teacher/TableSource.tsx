import { useState } from "preact/hooks";
import { say, words } from "../../app/words";
import { AS_TYPED } from "../../form/attributes";
import { Segments } from "../../form/choices";
import { TableFile } from "../../form/TableFile";
import { pasted, takeTable } from "./edits";
import { listed } from "./listed";
import type { Layout } from "./table/layout";
import { MOST_VARIANTS, readVariantTable } from "./table/reading";

/** Takes a table in, and says how it was read. */
export function TableSource() {
  const last = pasted.value;
  const [text, setText] = useState(last?.text ?? "");
  const [refusal, setRefusal] = useState("");
  const read = (typed: string, layout?: Layout) => {
    setText(typed);
    const table = readVariantTable(typed, layout);
    if (!("fault" in table)) takeTable(typed, table);
    const fault =
      "fault" in table &&
      typed.trim() &&
      say(`teacher.table.${table.fault}`, { text: table.text ?? "", limit: MOST_VARIANTS });
    setRefusal(fault || "");
  };
  const table = refusal ? undefined : last?.table;
  return (
    <>
      <label class="box">
        <span>{say("teacher.paste")}</span>
        <textarea
          {...AS_TYPED}
          class="pasted"
          rows={3}
          value={text}
          onInput={({ currentTarget }) => read(currentTarget.value)}
        />
      </label>
      <TableFile label={say("teacher.openTable")} onText={read} />
      {(table || refusal) && (
        <Segments<Layout | "">
          label={say("teacher.layout")}
          value={table?.layout ?? ""}
          options={[
            ["rows", say("teacher.rows")],
            ["columns", say("teacher.columns")],
          ]}
          onChange={(layout) => read(text, layout || undefined)}
        />
      )}
      <div role="status">
        {refusal && <p class="fault">{refusal}</p>}
        {table && (
          <p class="hint">
            {say("teacher.read", {
              variants: listed(table.names),
              columns: listed(table.columns.map(({ id }) => id)),
            })}
          </p>
        )}
        {Object.entries(table?.remarks ?? {}).map(
          ([kind, texts]) =>
            texts.length > 0 && (
              <p key={kind} class="remark">
                {words.lookUp(`teacher.table.${kind}`, { text: listed(texts) })}
              </p>
            ),
        )}
      </div>
    </>
  );
}
