import { useEffect, useRef } from "preact/hooks";
import { revealField } from "../form/reveal";
import { Announcer } from "./Announcer";
import { moveFocusTo, recoverFocus } from "./focus";
import {
  errors,
  isOutOfDate,
  opening,
  problem,
  report,
  solve,
  solverFailed,
  warnings,
} from "./state";
import { UndoButtons } from "./UndoButtons";
import { say } from "./words";

function scrollTo(id: string): void {
  const target = document.getElementById(id);
  target?.scrollIntoView();
  moveFocusTo(target);
}

/** Room for a focus ring, and for a label above its field. */
const CLEARANCE = 28;

/** Has the browser scroll what takes the focus clear of the panel, however tall that grows. */
function keepClearOf(panel: HTMLElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => {
    const sticks = getComputedStyle(panel).position === "sticky";
    style.scrollPaddingTop = `${(sticks ? panel.offsetHeight : 0) + CLEARANCE}px`;
  });
  observer.observe(panel);
  return () => {
    observer.disconnect();
    style.scrollPaddingTop = "";
  };
}

function Status() {
  const [first] = errors.value;
  if (solverFailed.value) {
    return (
      <p class="status">
        {say("page.solverFailed")}{" "}
        <button type="button" class="link" onClick={() => problem.value && solve(problem.value)}>
          {say("page.retry")}
        </button>
      </p>
    );
  }
  if (!first) return null;
  const key = !isOutOfDate.value
    ? "page.noAnswer"
    : report.value?.answers.length
      ? "page.outOfDate"
      : "page.incomplete";
  const show = () => {
    if (!isOutOfDate.value || !revealField(first.path ?? "")) scrollTo("findings");
  };
  return (
    <p class="status">
      {say(key)}{" "}
      <button type="button" class="link" onClick={show}>
        {say(isOutOfDate.value ? "page.showField" : "page.showWhy")}
      </button>
    </p>
  );
}

export function AnswerPanel() {
  const count = warnings.value.length;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    if (opening.value > 1) recoverFocus();
    return panel.current ? keepClearOf(panel.current) : undefined;
  }, []);
  return (
    <section ref={panel} class="answer" aria-label={say("page.answer")}>
      <div>
        <dl class={isOutOfDate.value ? "stale" : undefined}>
          {report.value?.answers.map(({ path, label, value }) => (
            <div key={path} data-path={path}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <Status />
      </div>
      <nav class="jumps" aria-label={say("page.jumpTo")}>
        {(["inputs", "figures", "steps"] as const).map((id) => (
          <button key={id} type="button" class="link" onClick={() => scrollTo(id)}>
            {say(`page.${id}`)}
          </button>
        ))}
        {count > 0 && (
          <button type="button" class="link warned" onClick={() => scrollTo("findings")}>
            {say("page.warnings", { count })}
          </button>
        )}
      </nav>
      <UndoButtons />
      <Announcer />
    </section>
  );
}
