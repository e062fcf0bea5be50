import { itemNames } from "headwork/document";
import { joinPath } from "headwork/words";
import { useState } from "preact/hooks";
import { RemoveButton } from "../../app/IconButton";
import { say } from "../../app/words";
import { CommitBox } from "../../form/CommitBox";
import { Box } from "./Box";
import { draft } from "./draft";
import { removeVariant, renameVariant, setCell } from "./edits";
import { ColumnBox } from "./Ranges";

const MOST_UNFOLDED = 40;

/** The core's path of each cell, with the words for its place. */
export function cellPlaces(): { path: string; label: string }[][] {
  const { columns, variants } = draft.value;
  return itemNames(variants).map((variant) =>
    columns.map(({ id }, c) => ({
      path: `${joinPath("variants", variant)}/values/${c}`,
      label: say("teacher.cell", { variant, column: id }),
    })),
  );
}

function Grid() {
  const { columns, variants } = draft.value;
  const places = cellPlaces();
  return (
    <div class="scroller">
      <table class="cells" aria-label={say("teacher.cells")}>
        <thead>
          <tr>
            <th scope="col">{say("key.variant")}</th>
            {columns.map(({ id }, c) => (
              <th key={c} scope="col">
                {id}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(["unit", "factor"] as const).map((field) => (
            <tr key={field}>
              <th scope="row">{say(`name.${field}`)}</th>
              {columns.map((column, c) => (
                <td key={c}>
                  <ColumnBox column={column} field={field} isBare />
                </td>
              ))}
            </tr>
          ))}
          {variants.map(({ id: variant, values }, r) => (
            <tr key={r}>
              <td>
                <CommitBox
                  aria-label={say("teacher.variantName", { variant })}
                  value={variant}
                  onCommit={(name) => renameVariant(r, name.trim() || variant)}
                />
              </td>
              {places[r]?.map((place, c) => (
                <td key={c}>
                  <Box
                    {...place}
                    isBare
                    value={values[c]}
                    onText={(text) => setCell(columns[c]?.id ?? "", r, text)}
                  />
                </td>
              ))}
              <td>
                {variants.length > 1 && (
                  <RemoveButton
                    label={say("teacher.remove", { name: say("item.variants", { id: variant }) })}
                    onClick={() => removeVariant(r)}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The columns in use, to be mended in place. */
export function Cells() {
  const [isOpen, setOpen] = useState(draft.value.variants.length <= MOST_UNFOLDED);
  if (!draft.value.columns.length) return null;
  return (
    <details
      class="fold"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{say("teacher.cells")}</summary>
      {isOpen && <Grid />}
    </details>
  );
}
