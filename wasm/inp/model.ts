import type { InpFile, InpRun } from "#core";
import { HeadworkError } from "../error.js";
import { ownFinding, readAnswer } from "../render/answer.js";
import type { Finding } from "../types.js";
import type { Speaker } from "../words/speaker.js";
import type { Details, InpExport, Model, RunOptions, State } from "./types.js";

/** In the order of the core's gauges. */
const GAUGES = [
  "heads",
  "pressures",
  "levels",
  "outflows",
  "flows",
  "velocities",
  "losses",
  "statuses",
] as const satisfies (keyof Details)[];

type Description = Pick<Model, "duration" | "reportStep" | "startClock" | "units"> & {
  nodeCount: number;
};

export function readExport(answer: Uint8Array, words: Speaker): InpExport {
  const { results, errors, warnings } = readAnswer(answer, words);
  if (!results) throw new HeadworkError(errors);
  return { text: results.text as string, warnings };
}

/** Takes the file over, and deletes it if it has errors. */
export function modelOf(file: InpFile, earlierWarnings: Finding[], words: Speaker): Model {
  const { results, errors, warnings } = readAnswer(file.describe(), words);
  if (!results) {
    file.delete();
    throw new HeadworkError(errors);
  }
  const { nodeCount, ...description } = results as unknown as Description;
  const fileWarnings = [...earlierWarnings, ...warnings];
  const idBytes = file.ids();
  let ids: { nodes: string[]; links: string[] } | undefined;
  /** The runs under way; none once the model is disposed of. */
  let runs: Set<InpRun> | undefined = new Set();

  function decodedIds() {
    if (!ids) {
      const all = new TextDecoder("utf-8", { ignoreBOM: true }).decode(idBytes).split("\n");
      ids = { nodes: all.slice(0, nodeCount), links: all.slice(nodeCount, -1) };
    }
    return ids;
  }

  function liveRuns(): Set<InpRun> {
    if (!runs) throw new HeadworkError([ownFinding("disposed", words)]);
    return runs;
  }

  function stateOf(run: InpRun, { details }: RunOptions): State {
    const read = (name: keyof Details, inFileUnits: boolean) =>
      run.read(GAUGES.indexOf(name), inFileUnits).slice();
    const time = run.time();
    const alarms = run.warnings();
    const state: State = {
      time,
      heads: read("heads", false),
      flows: read("flows", false),
      warnings: alarms ? readAnswer(alarms, words).warnings : [],
    };
    if (time === 0) state.warnings.push(...fileWarnings);
    if (details) {
      const entries = GAUGES.map((name) => [name, read(name, true)]);
      state.details = Object.fromEntries(entries) as Details;
    }
    return state;
  }

  function* simulate(options: RunOptions = {}): Generator<State, void, void> {
    const live = liveRuns();
    const run = file.start();
    live.add(run);
    try {
      do yield stateOf(run, options);
      while (liveRuns() && run.advance());
    } finally {
      if (runs?.delete(run)) run.delete();
    }
  }

  return {
    ...description,
    warnings: fileWarnings,
    get nodeIds() {
      return decodedIds().nodes;
    },
    get linkIds() {
      return decodedIds().links;
    },
    simulate,
    solve(options) {
      const [first] = simulate(options);
      return first as State;
    },
    toInp() {
      liveRuns();
      return readExport(file.toInp(), words);
    },
    dispose() {
      if (!runs) return;
      for (const run of runs) run.delete();
      runs = undefined;
      file.delete();
    },
  };
}
