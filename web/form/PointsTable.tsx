import { batch } from "@preact/signals";
import { useState } from "preact/hooks";
import { RemoveButton } from "../app/IconButton";
import { say } from "../app/words";
import { readPoints } from "../tables/points";
import type { CurveProps } from "./CurveFields";
import { NumberInput } from "./NumberInput";
import { Note } from "./notes";
import { claimPastedTable } from "./paste";

export function PointsTable({ curve, of, symbol, efficiency }: CurveProps) {
  const points = curve.at("points");
  const rows = points.list.map((_, index) => points.at(index));
  const cells = rows.flatMap((row, index) =>
    [row, row.at(0), row.at(1)].map((place) => ({ place, row: index + 1 })),
  );
  const [refusal, setRefusal] = useState("");

  const paste = (event: ClipboardEvent) => {
    const text = claimPastedTable(event);
    if (!text) return;
    const table = readPoints(text, of);
    setRefusal("fault" in table ? say(table.fault, table.fillers) : "");
    if ("fault" in table) return;
    const flowUnit = table.flowUnit ?? curve.at("flowUnit").value;
    batch(() => {
      curve.merge({
        points: table.points,
        flowUnit,
        ...(table.valueUnit && { [`${of}Unit`]: table.valueUnit }),
      });
      if (table.efficiency) efficiency?.set({ ...table.efficiency, flowUnit });
    });
  };

  // NPSH is measured as a head, but not every language calls it one.
  const isNpsh = symbol === "NPSH";
  const valueName = say(isNpsh ? "name.npsh" : `name.${of}`);
  return (
    <div class="field points" id={points.id} tabIndex={-1}>
      <table onPaste={paste}>
        <thead>
          <tr>
            <th scope="col">{say("name.flow")} Q</th>
            <th scope="col">{isNpsh ? symbol : `${valueName} ${symbol}`}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={row.path}>
              {[row.at(0), row.at(1)].map((cell, column) => (
                <td key={cell.path}>
                  <NumberInput
                    place={cell}
                    aria-label={say("form.cell", {
                      name: column ? valueName : say("name.flow"),
                      row: index + 1,
                    })}
                  />
                </td>
              ))}
              <td>
                {rows.length > 2 && (
                  <RemoveButton
                    label={say("form.removeRow", { row: index + 1 })}
                    onClick={() => row.remove()}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {cells.map(
        ({ place, row }) =>
          place.error?.code !== "missing" && (
            <Note key={place.path} place={place} label={say("form.row", { row })} />
          ),
      )}
      {cells.some(({ place }) => place.error?.code === "missing") && (
        <p class="hint">{say("form.emptyCells")}</p>
      )}
      <Note place={points} />
      {refusal && (
        <div class="note" role="alert">
          <p class="error">{refusal}</p>
        </div>
      )}
      <p class="hint">
        <button type="button" class="link" onClick={() => points.set([...points.list, ["", ""]])}>
          {say("form.addPoint")}
        </button>{" "}
        {say("form.pasteHint")}
      </p>
    </div>
  );
}
