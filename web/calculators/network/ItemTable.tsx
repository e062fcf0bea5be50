/** The nodes or the pipes as an editable table, which takes a paste or a CSV file. */

import { textOf } from "headwork/document";
import { useState } from "preact/hooks";
import { RemoveButton } from "../../app/IconButton";
import { errors } from "../../app/state";
import { say, words } from "../../app/words";
import { fitRequests } from "../../board/tools";
import { VERBATIM } from "../../form/attributes";
import { Faults } from "../../form/notes";
import { claimPastedTable } from "../../form/paste";
import { Place } from "../../form/place";
import { TableFile } from "../../form/TableFile";
import { hasOwnUnit, joinUnit, split } from "../../form/unitText";
import { importTable, noticeOf } from "../../tables/importing";
import type { ItemColumn } from "../../tables/items";
import { Cell, cellId, unitsOf } from "./Cell";
import { change, itemsOf, remove } from "./edits";
import { type Element, graph } from "./graph";
import { IdBox } from "./IdBox";

const PAGE = 50;

interface Props {
  list: "nodes" | "pipes";
  known: ItemColumn[];
  shown: ItemColumn[];
  newItem: () => Record<string, unknown>;
}

export function ItemTable({ list, known, shown, newItem }: Props) {
  const places = Place.top.at(list).items;
  const [rows, setRows] = useState(PAGE);
  const [notice, setNotice] = useState("");
  const [picked, setPicked] = useState<Record<string, string>>({});
  const elements: Element[] = list === "nodes" ? graph.value.nodes : graph.value.links;

  const unitOf = (key: string): string => {
    const column = shown.find((one) => one.key === key) ?? known.find((one) => one.key === key);
    if (!column) return "";
    const { base, shown: usual, choices } = unitsOf(column);
    const first = places
      .slice(0, PAGE)
      .map((place) => place.at(key).text)
      .find(Boolean);
    return (
      (first === undefined ? undefined : split(first, choices, base).unit) ?? picked[key] ?? usual
    );
  };
  // As in a field, a change of unit keeps the numbers.
  const changeUnit = (column: ItemColumn, unit: string) => {
    const { base, choices } = unitsOf(column);
    const relabelled = (item: Record<string, unknown>) => {
      const { typed, unit: own } = split(textOf(item[column.key]), choices, base);
      return own === unitOf(column.key) && !hasOwnUnit(typed)
        ? { ...item, [column.key]: joinUnit(typed, unit) }
        : item;
    };
    setPicked({ ...picked, [column.key]: unit });
    change({ [list]: itemsOf(list).map(relabelled) });
  };

  const take = (text: string, start?: { row: number; column: number }) => {
    const target = { items: itemsOf(list), known, shown: shown.map(({ key }) => key), unitOf };
    const imported = importTable(text, target, start);
    setNotice(noticeOf(text, target, imported));
    if (!imported) return;
    change({ [list]: imported.items });
    fitRequests.value++;
  };
  const paste = (event: ClipboardEvent, row: number, column: number) => {
    const text = claimPastedTable(event);
    if (text) take(text, { row, column });
  };

  const columnUnits = shown.map(({ key }) => unitOf(key));
  const faults = errors.value.filter(({ path }) => path?.startsWith(`${list}/`)).slice(0, 5);
  return (
    <div class="field item-table">
      <div class="scroller">
        <table aria-label={words.label(list)}>
          <thead>
            <tr>
              {shown.map((column, index) => (
                <th key={column.key} scope="col" class={column.measure ? undefined : "narrow"}>
                  {words.has(`heading.${list}.${column.key}`)
                    ? words.lookUp(`heading.${list}.${column.key}`)
                    : words.label(column.key)}
                  {unitsOf(column).choices.length > 1 && (
                    <select
                      aria-label={say("form.unitOf", {
                        name: `${words.label(`${list}/*/${column.key}`)} (${words.label(list)})`,
                      })}
                      value={columnUnits[index]}
                      onChange={(event) => changeUnit(column, event.currentTarget.value)}
                    >
                      {[...new Set([...unitsOf(column).choices, columnUnits[index]])].map(
                        (unit) => (
                          <option key={unit} value={unit}>
                            {words.unit(unit ?? "")}
                          </option>
                        ),
                      )}
                    </select>
                  )}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {places.slice(0, rows).map((place, row) => {
              const element = elements[row];
              return (
                element && (
                  <tr key={row}>
                    {shown.map((column, index) => (
                      <td key={column.key} onPaste={(event) => paste(event, row, index)}>
                        {column.key === "id" ? (
                          <IdBox
                            element={element}
                            id={cellId(place.at("id"))}
                            label={say("form.cell", {
                              name: words.lookUp(`form.one.${list}`),
                              row: row + 1,
                            })}
                          />
                        ) : (
                          <Cell
                            place={place.at(column.key)}
                            column={column}
                            unit={columnUnits[index] ?? ""}
                          />
                        )}
                      </td>
                    ))}
                    <td>
                      <RemoveButton
                        label={say("form.removeFrom", { name: words.name(place.path) })}
                        onClick={() => remove(element)}
                      />
                    </td>
                  </tr>
                )
              );
            })}
          </tbody>
        </table>
      </div>
      {!places.length && (
        <input
          {...VERBATIM}
          class="paste-here"
          value=""
          placeholder={say(`table.paste.${list}`)}
          aria-label={say(`table.paste.${list}`)}
          onPaste={(event) => paste(event, 0, 0)}
          onInput={(event) => {
            event.currentTarget.value = "";
          }}
        />
      )}
      <div class="note">
        <div role="status">{notice && <p class="error">{notice}</p>}</div>
        <Faults errors={faults} />
      </div>
      <p class="hint table-actions">
        {places.length > rows && (
          <button type="button" class="link" onClick={() => setRows(rows + 4 * PAGE)}>
            {say("table.more", { count: places.length - rows })}
          </button>
        )}
        <button
          type="button"
          class="link"
          onClick={() => change({ [list]: [...itemsOf(list), newItem()] })}
        >
          {say(`table.add.${list}`)}
        </button>
        <TableFile label={say(`table.open.${list}`)} onText={take} />
        {places.length > 0 && say("form.pasteHint")}
      </p>
    </div>
  );
}
