import type { Section } from "headwork";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { say } from "../../../app/words";
import { DataTable } from "../../../report/DataTable";
import { EquationLine } from "../../../report/Sections";
import { ask } from "../../client";
import type { Progress } from "../progress";
import { firstMistake, type Mistake } from "./marking";
import { type Blank, type Part, partsOf } from "./parts";

const SIGN_ADVICE = {
  gradient: "cross.sign.gradient",
  gradientSum: "cross.sign.gradient",
  loss: "cross.sign.loss",
  lossSum: "cross.sign.lossSum",
  correction: "cross.sign.correction",
  flow: "cross.sign.flow",
} as const;

function adviceOn({ fault }: Mistake, { kind, label }: Blank): string {
  return say(fault === "sign" ? SIGN_ADVICE[kind] : `cross.${fault}`, { cell: label });
}

function PartTable({
  part,
  fill,
}: {
  part: Part;
  fill: (blank: Blank, index: number) => ComponentChildren;
}) {
  const { round, title, table, formula, blanks } = part;
  const filled = (index: number) => blanks[index] && fill(blanks[index], index);
  const correction = blanks.findIndex(({ kind }) => kind === "correction");
  return (
    <>
      <h3>{say("cross.heading", { round, title })}</h3>
      <DataTable
        table={table}
        title={title}
        boxAt={(row, column) =>
          filled(blanks.findIndex((blank) => blank.row === row && blank.column === column))
        }
      />
      {correction >= 0 && (
        <div class="correction">
          {formula.map((equation, i) => (
            <EquationLine key={i} equation={equation} />
          ))}
          <p>
            {blanks[correction]?.label}: {filled(correction)}
          </p>
        </div>
      )}
    </>
  );
}

/** Hardy Cross's rounds, to be filled in one part at a time. */
export function CrossTables({
  sections,
  progress: { parts: done, cells },
  update,
}: {
  sections: Section[];
  progress: Progress;
  update: (change: Partial<Progress>, isDraft?: boolean) => void;
}) {
  const parts = useMemo(() => partsOf(sections), [sections]);
  const [outcome, setOutcome] = useState<Mistake | "right">();
  const [hasFailed, setFailed] = useState(false);
  const holder = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (outcome)
      holder.current?.querySelectorAll("input")[outcome === "right" ? 0 : outcome.index]?.focus();
  }, [outcome]);
  if (!parts.length) return null;

  const part = parts[done];
  const mistake = outcome === "right" ? undefined : outcome;
  const check = async () => {
    if (!part) return;
    const numbers = await ask("readNumbers", cells).catch(() => undefined);
    setFailed(!numbers);
    if (!numbers) return;
    const found = firstMistake(part.blanks, cells, numbers);
    setOutcome(found ?? "right");
    if (!found) update({ parts: done + 1, cells: [] });
  };
  const box = ({ label }: Blank, index: number) => (
    <input
      autocomplete="off"
      maxLength={20}
      aria-label={label}
      aria-invalid={mistake?.index === index}
      aria-describedby={mistake?.index === index ? "cross-verdict" : undefined}
      value={cells[index] ?? ""}
      onInput={({ currentTarget: { value } }) => {
        setOutcome(undefined);
        update(
          { cells: part?.blanks.map((_, i) => (i === index ? value : (cells[i] ?? ""))) ?? [] },
          true,
        );
      }}
      onKeyDown={({ key }) => key === "Enter" && check()}
    />
  );
  const marked = mistake && part?.blanks[mistake.index];
  const praise = part ? outcome && say("cross.right") : say("cross.complete");
  return (
    <section ref={holder} class="cross">
      <h2>{say("cross.title")}</h2>
      <p class="hint">{say("cross.about")}</p>
      {done > 0 && (
        <details>
          <summary>{say("cross.done", { count: done })}</summary>
          {parts.slice(0, done).map((past, i) => (
            <PartTable key={i} part={past} fill={({ text }) => text} />
          ))}
        </details>
      )}
      {part && <PartTable key={done} part={part} fill={box} />}
      <button type="button" aria-disabled={!part} onClick={check}>
        {say("cross.check")}
      </button>
      <p
        id="cross-verdict"
        class={`verdict ${marked || hasFailed ? "wrong" : "right"}`}
        role="status"
      >
        {hasFailed ? say("page.solverFailed") : marked ? adviceOn(mistake, marked) : praise}
      </p>
    </section>
  );
}
