/** The sizes that can be bought, as a table that takes a paste or a CSV file. */

import { isObject, textOf } from "headwork/document";
import { useState } from "preact/hooks";
import { RemoveButton } from "../../app/IconButton";
import { units } from "../../app/state";
import { say, words } from "../../app/words";
import { Group } from "../../form/groups";
import { Note } from "../../form/notes";
import { claimPastedTable } from "../../form/paste";
import type { Place } from "../../form/place";
import { QuantityBox } from "../../form/QuantityBox";
import { TableFile } from "../../form/TableFile";
import { importTable, noticeOf } from "../../tables/importing";
import { CATALOGUE_COLUMNS, withoutCurrency } from "./columns";

/** A few more than the core takes, so that its refusal of a long paste is seen at once. */
const MOST_ROWS_SHOWN = 70;

export function Catalogue({ catalogue }: { catalogue: Place }) {
  const [notice, setNotice] = useState("");
  const take = (text: string, start?: { row: number; column: number }) => {
    const target = {
      items: catalogue.list.filter(isObject),
      known: CATALOGUE_COLUMNS,
      shown: CATALOGUE_COLUMNS.map(({ key }) => key),
      unitOf: (key: string) => (key === "diameter" ? (units.value.diameter?.shown ?? "") : ""),
    };
    const imported = importTable(text, target, start);
    setNotice(noticeOf(text, target, imported));
    if (imported)
      catalogue.set(
        imported.items.map(({ diameter = "", cost = "" }) => ({
          diameter,
          cost: withoutCurrency(textOf(cost)),
        })),
      );
  };
  const paste = (event: ClipboardEvent, row: number, column: number) => {
    const text = claimPastedTable(event);
    if (text) take(text, { row, column });
  };
  const sizes = catalogue.items.slice(0, MOST_ROWS_SHOWN);
  return (
    <Group title={say("name.catalogue")}>
      <div class="field points catalogue" id={catalogue.id} tabIndex={-1}>
        <table>
          <thead>
            <tr>
              <th scope="col">{say("name.diameter")}</th>
              <th scope="col">{say("form.costPerMetre")}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {sizes.map((size, row) => (
              <tr key={row}>
                {CATALOGUE_COLUMNS.map(({ key, measure }, column) => (
                  <td key={key} onPaste={(event) => paste(event, row, column)}>
                    <QuantityBox
                      place={size.at(key)}
                      measure={measure}
                      label={say("form.cell", { name: words.label(key), row: row + 1 })}
                      required
                    />
                    <Note place={size.at(key)} />
                  </td>
                ))}
                <td>
                  <RemoveButton
                    label={say("form.remove", {
                      name: say("form.cell", { name: say("name.catalogue"), row: row + 1 }),
                    })}
                    onClick={() => size.remove()}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <Note place={catalogue} />
        <div class="note" role="status">
          {notice && <p class="error">{notice}</p>}
        </div>
        <p class="hint table-actions">
          <button
            type="button"
            class="link"
            onClick={() => catalogue.set([...catalogue.list, { diameter: "", cost: "" }])}
          >
            {say("table.add.catalogue")}
          </button>
          <TableFile label={say("table.open.catalogue")} onText={take} />
          {say("form.pasteHint")}
        </p>
      </div>
    </Group>
  );
}
