/** Results as the rows of a CSV file: one for each element at each time. */

import { LINK_STATUSES, type Model } from "headwork/model";
import { say, words } from "../../../app/words";
import { type Frame, measuresOf, RESULTS, type Result } from "./frame";

const COLUMNS = [...measuresOf("nodes"), ...measuresOf("links"), "statuses", "levels"] as const;

export function headingsOf({ units }: Model): string[] {
  return [
    `${say("map.time")} [${words.unit("s")}]`,
    say("map.element"),
    say("name.id"),
    ...COLUMNS.map((result) =>
      result === "statuses"
        ? say("name.status")
        : `${say(RESULTS[result].name)} [${words.unit(units[RESULTS[result].unit])}]`,
    ),
  ];
}

export function rowsOf({ nodeIds, linkIds }: Model, frame: Frame): (string | number)[][] {
  const statuses = LINK_STATUSES.map((status) => say(`status.${status}`));
  return (["nodes", "links"] as const).flatMap((family) => {
    const element = say(`map.one.${family}`);
    const cell = (result: Result, slot: number) => {
      if (result === "statuses")
        return family === "links" ? (statuses[frame.statuses[slot] ?? 0] ?? "") : "";
      const value = RESULTS[result].family === family ? frame[result][slot] : undefined;
      // Seven digits are all that a frame holds.
      return value !== undefined && Number.isFinite(value) ? Number(value.toPrecision(7)) : "";
    };
    return (family === "nodes" ? nodeIds : linkIds).map((id, slot) => [
      frame.time,
      element,
      id,
      ...COLUMNS.map((result) => cell(result, slot)),
    ]);
  });
}
