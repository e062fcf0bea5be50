/** Keeps the address, the problem and the kept work in step. */

import { effect, signal, untracked } from "@preact/signals";
import type { Problem } from "headwork";
import { respell } from "headwork/document";
import { assignment, calculatorOf } from "../calculators";
import { tell, tellNotLoaded } from "../files/notices";
import { handOver, revisionInHistory, takeOver } from "../keep/handover";
import { jsonOf, problemOf, tooNew } from "../keep/reading";
import type { Entry, Revision } from "../keep/record";
import { flush, guardWork, note, takeUp, waiting, work } from "../keep/work";
import { exampleNamed } from "./examples";
import { addressOf, keysOfLink, UNLINKED } from "./links";
import { attempt, enclosing, open, problem, respellings, solve, whole } from "./state";
import { say } from "./words";

/** Safari refuses more than a hundred changes of address in ten seconds. */
const SETTLE_MS = 400;

/** The text of a link that holds no problem of a known kind. */
export const unreadable = signal<string | undefined>(undefined);
/** True while a problem is unpacked, or fetched from the store. */
export const isOpening = signal(false);

let opened: Problem | undefined;
let openedAt = "";
/** The address as it was last read or written. */
let known = "";
/** The problem as it was opened or last noted. */
let noted: Problem | undefined;
/** Counts what has been shown, so that a slow opening gives way to a later one. */
let turn = 0;

/** Numbers such as "1,450" are spelt out, so that the link means the same in every language. */
export function currentLink(): string {
  if (!problem.value || (whole.value === opened && !respellings.value.length)) return openedAt;
  const plain = respell(problem.value, respellings.value);
  return addressOf(enclosing.value ? { ...enclosing.value, problem: plain } : plain);
}

function setAddress(how: "pushState" | "replaceState", link: string, revision?: Revision): void {
  const { id, writer, changed } = revision ?? {};
  try {
    history[how]({ id, writer, changed }, "", link);
  } catch {
    // A sandbox may forbid it. The work is held all the same.
  }
  known = location.href;
}

/** The first edit gets an entry of its own, so that Back returns to the problem as it was opened. */
function writeAddress(): void {
  // After Back, the address changes a moment before the page is told.
  if (work.value && location.href === known)
    setAddress(revisionInHistory() ? "replaceState" : "pushState", currentLink(), work.value);
}

function show(document?: Problem, example?: string, entry?: Entry): void {
  turn++;
  openedAt = known = location.href;
  opened = noted = document;
  takeUp(entry);
  open(document, example, calculatorOf(document?.kind)?.isStandalone ?? false);
  unreadable.value = undefined;
  isOpening.value = false;
  window.scrollTo(0, 0);
}

function refuse(text: string, message: string): void {
  show();
  unreadable.value = text.slice(0, 2000);
  attempt.value = { errors: [{ code: "link", message, detail: message }], warnings: [] };
}

function showText(text: string): void {
  const value = jsonOf(text);
  const refusal = tooNew(value);
  if (refusal) refuse(text, refusal);
  else show(problemOf(value));
  if (refusal || opened) return;
  unreadable.value = text;
  // The core says what is wrong with it, and where.
  solve(text);
  if (/^(\{|%7B)/i.test(text) && !/(\}|%7D)\s*$/i.test(text)) tell(say("keep.linkCut"));
}

async function showWhenReady<T>(pending: Promise<T>, use: (value: T) => void): Promise<void> {
  show();
  isOpening.value = true;
  const mine = turn;
  try {
    const value = await pending;
    if (mine === turn) use(value);
  } catch {
    if (mine === turn) show();
    tellNotLoaded();
  }
}

function readLink(): void {
  const keys = keysOfLink(location.hash);
  const key = ["json", "z", "example"].find((name) => keys.has(name));
  const text = (key && keys.get(key)) ?? "";
  if (key === "json") showText(text);
  else if (key === "z")
    showWhenReady(
      import("../keep/sharing").then(({ readShortLink }) => readShortLink(text)),
      (link) => ("text" in link ? showText(link.text) : refuse(text, link.refusal)),
    );
  else if (assignment.examples.includes(text))
    showWhenReady(
      import("../classroom/teacher/ready").then(({ readyAssignment }) => readyAssignment(text)),
      (ready) => show(ready, text),
    );
  else {
    const example = exampleNamed(text);
    show(example, example && text);
    if (key && !example) unreadable.value = text;
    if (location.hash === UNLINKED) tell(say("keep.notKept"));
  }
}

function resume(revision: Revision): void {
  const found = import("../keep/shelf").then(({ reopen }) => reopen(revision));
  showWhenReady(found.catch(tellNotLoaded), (reopened) => {
    const { kept, refusal, isDeleted } = reopened ?? {};
    if (refusal) {
      show();
      return tell(refusal);
    }
    // Where the store has fallen behind, the address has the last edit.
    const isBehind = !kept || kept.entry.changed < revision.changed;
    if (!kept || (isBehind && location.hash !== UNLINKED)) {
      setAddress("replaceState", location.href);
      readLink();
      if (opened && !isDeleted) keepNow();
      return;
    }
    setAddress("replaceState", addressOf(kept.document), kept.entry);
    show(kept.document, undefined, kept.entry);
    if (isBehind) tell(say("keep.behind"));
  });
}

function readAddress(): void {
  tell();
  const revision = revisionInHistory();
  if (revision) resume(revision);
  else readLink();
}

export function openKept(entry: Entry): void {
  tell();
  setAddress("pushState", UNLINKED, entry);
  resume(entry);
}

/** Starts to keep the problem in hand, edited or not, and gives its entry. */
export function keepNow(isUntouched = false): Entry | undefined {
  if (whole.value) note(whole.value, isUntouched);
  const how = whole.value === opened || revisionInHistory() ? "replaceState" : "pushState";
  setAddress(how, currentLink(), work.value);
  flush();
  return work.value;
}

/** Opens a problem that did not come by a link. The one in hand stays among the kept work. */
export function openProblem(document: Problem): void {
  tell();
  setAddress("pushState", addressOf(document));
  show(document);
  if (location.hash === UNLINKED) keepNow(true);
}

function followEdit(document: Problem): void {
  const wasStored = !waiting.size;
  noted = document;
  note(document);
  // From the first key on, a reload must find the work, and know if the store is behind.
  if (wasStored || revisionInHistory()?.writer !== work.value?.writer) writeAddress();
}

export function followAddress(): void {
  guardWork();
  takeOver();
  readAddress();
  window.addEventListener("hashchange", readAddress);
  // Two large files have the same address.
  window.addEventListener("popstate", () => location.href === known && readAddress());
  window.addEventListener("pagehide", () => handOver(currentLink()));
  effect(() => {
    // The address is written again once the core has said how the numbers were read.
    const [document] = [whole.value, respellings.value];
    if (document && document !== noted) untracked(() => followEdit(document));
    const timer = setTimeout(() => {
      writeAddress();
      flush();
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  });
}
