/** One moment's results, packed small. Shared by the page and its worker. */

import type { State } from "headwork";
import type { Family } from "../text/network";

export const RESULTS = {
  pressures: { family: "nodes", unit: "pressure", name: "name.pressure" },
  heads: { family: "nodes", unit: "head", name: "name.nodes.head" },
  outflows: { family: "nodes", unit: "flow", name: "name.outflow" },
  levels: { family: "nodes", unit: "head", name: "map.level" },
  flows: { family: "links", unit: "flow", name: "name.flow" },
  velocities: { family: "links", unit: "velocity", name: "name.velocity" },
  losses: { family: "links", unit: "head", name: "name.loss" },
} as const;
export type Measure = keyof typeof RESULTS;
export const MEASURES = Object.keys(RESULTS) as Measure[];

export type Result = Measure | "statuses";

export interface Frame extends Record<Measure, Float32Array> {
  time: number;
  statuses: Uint8Array;
}

/** Those that all of a family have, which a level is not. */
export function measuresOf(family: Family): Measure[] {
  return MEASURES.filter((measure) => RESULTS[measure].family === family && measure !== "levels");
}

export function resultsOf(family: Family): Result[] {
  return family === "links" ? [...measuresOf(family), "statuses"] : measuresOf(family);
}

export function frameOf({ time, details }: State): Frame {
  const measures = MEASURES.map((measure) => [measure, new Float32Array(details?.[measure] ?? [])]);
  return {
    time,
    statuses: new Uint8Array(details?.statuses ?? []),
    ...Object.fromEntries(measures),
  };
}

/** With what its objects take, which counts when a small network runs for a year. */
export function bytesOf(frame: Frame): number {
  return MEASURES.reduce(
    (sum, measure) => sum + frame[measure].byteLength,
    frame.statuses.length + 1500,
  );
}
