import { useSignal } from "@preact/signals";
import { inPercent } from "headwork/classroom";
import { useEffect, useMemo } from "preact/hooks";
import { say } from "../../app/words";
import { isUnreported } from "../scorm/runtime";
import { CrossTables } from "./cross/CrossTables";
import type { Exercise } from "./exercise";
import { Givens } from "./Givens";
import { Hints } from "./Hints";
import type { Keeper } from "./keeper";
import { type Entry, freshProgress, isComplete, type Progress, scoreOf } from "./progress";
import { Question } from "./Question";
import { hintsOf } from "./reveal";

function Standing({ progress, isScored }: { progress: Progress; isScored: boolean }) {
  return (
    <div class="standing" role="status">
      {isComplete(progress) && <p class="verdict right">{say("practice.complete")}</p>}
      {isScored && <p>{say("scorm.score", { score: scoreOf(progress) })}</p>}
      {isUnreported.value && <p class="verdict wrong">{say("scorm.unreported")}</p>}
    </div>
  );
}

export function Worksheet({ exercise, keeper }: { exercise: Exercise; keeper: Keeper }) {
  const { variant, asked, tolerance, report } = exercise;
  const first = useMemo(() => {
    const kept = keeper.load(variant.name);
    return kept?.entries.length === asked.length ? kept : freshProgress(variant.name, asked.length);
  }, [keeper, variant, asked]);
  useEffect(() => keeper.save(first, true), [keeper, first]);
  const progress = useSignal(first);
  const hints = useMemo(() => hintsOf(report.sections), [report]);
  const givens = useMemo(() => <Givens exercise={exercise} />, [exercise]);

  const update = (change: Partial<Progress>, isDraft = false) => {
    progress.value = { ...progress.value, ...change };
    keeper.save(progress.value, isDraft);
  };
  const withEntry = (index: number, change: (entry: Entry) => Partial<Entry>) => ({
    entries: progress.value.entries.map((entry, i) =>
      i === index ? { ...entry, ...change(entry) } : entry,
    ),
  });
  const countTry = (index: number, typed: string, isRight: boolean) => {
    const earned = Math.max(0, 1 - progress.value.hints / (hints.length || 1));
    update(
      withEntry(index, ({ tries }) => ({ tries: tries + 1, ...(isRight && { typed, earned }) })),
    );
  };
  const isScored = keeper.learner !== undefined;
  return (
    <div class="worksheet">
      {givens}
      <div>
        <section>
          <h2>{say("practice.answers")}</h2>
          <p class="hint">{say("practice.howToAnswer", { percent: inPercent(tolerance) })}</p>
          {asked.map((one, i) => (
            <Question
              key={i}
              asked={one}
              question={{ problem: variant.problem, path: one.path, tolerance }}
              entry={progress.value.entries[i] as Entry}
              onType={(typed) =>
                update(
                  withEntry(i, () => ({ typed })),
                  true,
                )
              }
              onTry={(typed, isRight) => countTry(i, typed, isRight)}
            />
          ))}
          <Standing progress={progress.value} isScored={isScored} />
        </section>
        <CrossTables sections={report.sections} progress={progress.value} update={update} />
        <Hints
          hints={hints}
          taken={progress.value.hints}
          isScored={isScored}
          onTake={(taken) => update({ hints: taken })}
        />
      </div>
    </div>
  );
}
