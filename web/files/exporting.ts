/** Saves the network in hand, drawn or opened, as an .inp file. */

import { effect } from "@preact/signals";
import type { Finding, Problem } from "headwork";
import { textOf } from "headwork/document";
import { save } from "../app/save";
import { problem, saved } from "../app/state";
import { say, words } from "../app/words";
import type { Tasks } from "../calculators/epanet/run/tasks";
import { spelledOut } from "../keep/spelling";
import { inFiles } from "../keep/work";
import { Runner } from "../worker/runner";
import { notices, tell } from "./notices";

const MOST_TOLD = 100;

function tellOf(heading: string, findings: Finding[]): void {
  const messages = findings.slice(0, MOST_TOLD).map(({ message }) => message);
  const count = findings.length - messages.length;
  tell(heading, ...messages, ...(count ? [say("file.more", { count })] : []));
}

async function exportDocument(document: Problem): Promise<void> {
  const { inp, title } = document;
  const runner = new Runner<Tasks>("period");
  const { value, errors } = await (typeof inp === "string"
    ? runner.call("exportText", [inp])
    : runner.call("exportDrawing", [await spelledOut(document, words.decimalMark)])
  ).outcome;
  runner.close();

  // A file with faults is saved as it stands, or the work done on it would be lost.
  const text = value?.text ?? inp;
  if (typeof text !== "string")
    return errors ? tellOf(say("file.notExported"), errors) : tell(say("page.solverFailed"));
  save(
    new Blob([text], { type: "application/octet-stream" }),
    textOf(title) || say("file.name"),
    "inp",
  );
  saved.value = document;
  // A drawing loses its loops and its units in an .inp file.
  if (inp) inFiles.add(document);
  if (!value) tell(say("file.exportedAsItStands"));
  else if (value.warnings.length) tellOf(say("file.exportedWithWarnings"), value.warnings);
  else tell();
}

let stopWatching: (() => void) | undefined;

export async function exportInp(): Promise<void> {
  const document = problem.value;
  if (!document) return;
  await exportDocument(document).catch(() => tell(say("page.solverFailed")));
  // What was said is about the network as it stood, so it goes with the next edit.
  const [told, then] = [notices.value, problem.value];
  stopWatching?.();
  stopWatching = effect(() => {
    if (notices.value === told && problem.value !== then) tell();
  });
}
