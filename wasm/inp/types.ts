import type { Finding } from "../types.js";

/** What a link is doing, by its number in `Details.statuses`. "active" is a valve that regulates. */
export const LINK_STATUSES = ["closed", "open", "active"] as const;

/** All the results of one moment, in `Model.units`. Those of a node that is cut off are NaN. */
export interface Details {
  heads: Float64Array;
  pressures: Float64Array;
  /** A tank's head above its floor. NaN for any other node. */
  levels: Float64Array;
  /** What leaves the network at each node: negative where a reservoir or a tank supplies it. */
  outflows: Float64Array;
  flows: Float64Array;
  /** NaN for a pump. */
  velocities: Float64Array;
  /** The fall of head from a link's first node to its second: negative across a running pump. */
  losses: Float64Array;
  statuses: Float64Array;
}

/** The network at one moment. The arrays follow `nodeIds` and `linkIds`, and are the caller's. */
export interface State {
  /** In seconds from the start. */
  time: number;
  /** In m. NaN for a node that is cut off. */
  heads: Float64Array;
  /** In m³/s. */
  flows: Float64Array;
  /** What is amiss now or has been since the last state. At time zero, the file's warnings too. */
  warnings: Finding[];
  details?: Details;
}

export interface RunOptions {
  /** True adds `details` to each state. */
  details?: boolean;
}

export interface InpExport {
  text: string;
  /** What has no exact form in EPANET. */
  warnings: Finding[];
}

export interface OpenOptions {
  /** A label that `TextDecoder` knows, in place of the guess. */
  encoding?: string;
}

/** An opened EPANET file. It holds memory until it is disposed of. */
export interface Model {
  /** Junctions, then reservoirs and tanks, each in the file's order. */
  readonly nodeIds: string[];
  /** Pipes, pumps and valves, in the file's order. */
  readonly linkIds: string[];
  /** In seconds, as are the next two. */
  readonly duration: number;
  readonly reportStep: number;
  /** The time of day at the start. */
  readonly startClock: number;
  /** The symbols of the file's own units. That of a roughness with no unit is empty. */
  readonly units: Record<
    "flow" | "head" | "pressure" | "velocity" | "diameter" | "roughness" | "power",
    string
  >;
  /** About the file itself. */
  readonly warnings: Finding[];
  /** At time zero. */
  solve(options?: RunOptions): State;
  /** At time zero and at each multiple of `reportStep`. Each call is a run of its own. */
  simulate(options?: RunOptions): Generator<State, void, void>;
  /** The file, mended where EPANET would refuse it. */
  toInp(): InpExport;
  dispose(): void;
}
