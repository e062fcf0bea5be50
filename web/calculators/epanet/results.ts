/** What the solver has said about the file in hand. */

import { batch, computed, effect, signal } from "@preact/signals";
import type { Finding } from "headwork";
import { type Call, Runner } from "../../worker/runner";
import type { Outcome } from "../../worker/serving";
import { lines, text } from "./file";
import type { Progress } from "./run/digest";
import type { Frame } from "./run/frame";
import type { Summary, Tasks } from "./run/tasks";
import type { Lines } from "./text/lines";

export const runner = new Runner<Tasks>("period", "open");

/** Of the last text that could be read. */
export const summary = signal<Summary | undefined>(undefined);
export const progress = signal<Progress | undefined>(undefined);
export const isRunning = signal(false);
export const hasCrashed = signal(false);
/** The errors, with the lines that their numbers count. */
export const refusal = signal<{ errors: Finding[]; lines: Lines } | undefined>(undefined);
/** The results on show. They outlive an edit until the next are there. */
export const shown = signal<{ frame: Frame; summary: Summary } | undefined>(undefined);
/** The reporting time asked for, which the run may not have reached. */
export const wantedIndex = signal(0);
/** Work beside the run, with the share of it that is done. */
export const chores = signal<ReadonlyMap<Call<unknown>, number>>(new Map());

export const isOutOfDate = computed(() => hasCrashed.value || refusal.value !== undefined);
/** The frame on show, if it is of the text as it stands. */
export const currentFrame = computed(() =>
  shown.value?.summary === summary.value && !isOutOfDate.value ? shown.value?.frame : undefined,
);
export const reached = computed(() => progress.value?.reached ?? 0);
export const timeCount = computed(() => {
  const { duration = 0, reportStep = 0 } = summary.value ?? {};
  // The last step is not cut short, and may reach one more reporting time.
  return Math.max(reached.value, reportStep > 0 ? Math.floor(duration / reportStep) + 1 : 1);
});
export const lastIndex = computed(
  () => Math.max(1, isRunning.value ? timeCount.value : reached.value) - 1,
);
export const timeIndex = computed(() => Math.min(wantedIndex.value, lastIndex.value));
const readyIndex = computed(() => (timeIndex.value < reached.value ? timeIndex.value : undefined));

/** Runs `work` one at a time. However often it is asked for meanwhile, it runs once more. */
function latestOnly(work: () => Promise<void>): () => Promise<void> {
  let [isBusy, isAsked] = [false, false];
  return async () => {
    isAsked = true;
    if (isBusy) return;
    isBusy = true;
    // Out of the caller's effect, which must not follow all that the work reads.
    await undefined;
    while (isAsked) {
      isAsked = false;
      await work();
    }
    isBusy = false;
  };
}

/** Shows a call's progress for as long as it lasts, and lets Cancel end it. */
export function chore<Value>(
  start: (onProgress: (share: number) => void) => Call<Value>,
): Call<Value> {
  const call: Call<Value> = start((share) => {
    chores.value = new Map(chores.value).set(call, share);
  });
  call.outcome.then(({ crash }) => {
    if (crash) hasCrashed.value = true;
    if (chores.value.has(call))
      chores.value = new Map([...chores.value].filter(([other]) => other !== call));
  });
  return call;
}

let run: Call<unknown> | undefined;
let isFollowing = false;

function noteEnd({ errors, crash }: Outcome<unknown>, about: Lines): void {
  if (errors) refusal.value = { errors, lines: about };
  if (crash) hasCrashed.value = true;
  isRunning.value = false;
}

async function runPeriod(about: Lines, opened: Summary): Promise<void> {
  const call = runner.call("run", [], (latest) => {
    if (latest.start && timeIndex.value === 0)
      shown.value = { frame: latest.start, summary: opened };
    progress.value = latest;
  });
  run = call;
  const outcome = await call.outcome;
  if (run !== call) return;
  batch(() => {
    if (outcome.value) progress.value = outcome.value;
    noteEnd(outcome, about);
  });
}

export const solve = latestOnly(async () => {
  if (!isFollowing) return;
  const about = lines.value;
  // The next run follows at once, so this one is not shown as cut short.
  run?.stop();
  run = undefined;
  const outcome = await runner.call("open", [text.value]).outcome;
  if (!outcome.value) return noteEnd(outcome, about);
  const opened = outcome.value;
  batch(() => {
    summary.value = opened;
    progress.value = refusal.value = undefined;
    hasCrashed.value = false;
    isRunning.value = true;
  });
  runPeriod(about, opened);
});

const fetchFrame = latestOnly(async () => {
  const [index, about] = [readyIndex.value, summary.value];
  if (index === undefined || !about || hasCrashed.value) return;
  if (currentFrame.value?.time === index * about.reportStep) return;
  const { value: frame } = await chore((onProgress) => runner.call("frame", [index], onProgress))
    .outcome;
  if (frame && about === summary.value) shown.value = { frame, summary: about };
});

/** Goes to the first reporting time that is not before `seconds`. */
export function showTime(seconds: number): void {
  wantedIndex.value = Math.ceil(seconds / (summary.value?.reportStep || 1));
}

export function cancel(): void {
  run?.stop();
  for (const call of chores.value.keys()) call.stop();
  // A time that was not reached leaves the slider at the results on show.
  const { frame, summary: about } = shown.value ?? {};
  if (frame && about?.reportStep) wantedIndex.value = Math.round(frame.time / about.reportStep);
}

/** Keeps the results in step with the text, until the function returned is called. */
export function followText(): () => void {
  isFollowing = true;
  const stops = [
    text.subscribe(solve),
    effect(() => {
      if (summary.value && readyIndex.value !== undefined) fetchFrame();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    isFollowing = false;
    run = undefined;
    runner.close();
    batch(() => {
      summary.value = progress.value = refusal.value = shown.value = undefined;
      isRunning.value = hasCrashed.value = false;
      wantedIndex.value = 0;
    });
  };
}
