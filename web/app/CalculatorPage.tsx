import { useComputed } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Calculator, Parts, Standalone } from "../calculators/calculator";
import { Place } from "../form/place";
import { UnitChoices } from "../form/UnitChoices";
import { PlotFigure } from "../plot/PlotFigure";
import { WorkedSolution } from "../report/WorkedSolution";
import { AnswerPanel } from "./AnswerPanel";
import { Findings } from "./Findings";
import { Heading } from "./Heading";
import { attempt, isOutOfDate, laterPlots, opening, report, settled, solverFailed } from "./state";
import { say } from "./words";

function Inputs({ parts: { Form, Board, explainsItself } }: { parts: Parts }) {
  return (
    <form
      id="inputs"
      class="inputs"
      aria-label={say("page.inputs")}
      onSubmit={(event) => event.preventDefault()}
    >
      {!Board && !explainsItself && <p class="hint">{say("form.hint")}</p>}
      <Form top={Place.top} />
      <UnitChoices />
    </form>
  );
}

function LeadingPlot({ parts: { Controls, onDrag } }: { parts: Parts }) {
  const plot = report.value?.plots[0];
  const controls = useMemo(() => Controls && <Controls />, [Controls]);
  return plot ? (
    <PlotFigure plot={plot} stale={isOutOfDate.value} onDrag={onDrag}>
      {controls}
    </PlotFigure>
  ) : null;
}

function Figures({ parts }: { parts: Parts }) {
  if (!settled.value) return null;
  return (
    <div id="figures" class="figures">
      <div class={isOutOfDate.value ? "stale" : undefined}>
        {parts.Schematic && <parts.Schematic />}
      </div>
      <LeadingPlot parts={parts} />
      {laterPlots.value.map((plot) => (
        <PlotFigure key={plot.title} plot={plot} stale={isOutOfDate.value} />
      ))}
    </div>
  );
}

function Workspace({ parts, showsSteps }: { parts: Parts; showsSteps: boolean }) {
  return (
    <div class={parts.Board ? "workspace with-board" : "workspace"}>
      <AnswerPanel />
      {parts.Board && <parts.Board />}
      <Inputs parts={parts} />
      <div class="outputs">
        {!parts.Board && <Findings />}
        <Figures parts={parts} />
        {showsSteps && <WorkedSolution />}
      </div>
    </div>
  );
}

/** All that stands under the heading, on the full page and in an embed. */
export function Calculation({
  load,
  showsSteps,
}: Pick<Calculator, "load"> & { showsSteps: boolean }) {
  const [parts, setParts] = useState<Parts | Standalone | "failed">();
  useEffect(() => {
    load().then(setParts, () => setParts("failed"));
  }, [load]);
  // The core tells each field what it measures, so the form waits for the first answer.
  const answered = useComputed(() => attempt.value !== undefined || solverFailed.value).value;
  if (typeof parts === "object" && "Workspace" in parts) return <parts.Workspace />;
  if (typeof parts === "object" && answered)
    return <Workspace parts={parts} showsSteps={showsSteps} />;
  return <p class="loading">{say(parts === "failed" ? "page.notLoaded" : "page.loading")}</p>;
}

/** The heading outlasts a change of example, so that its menu keeps the focus. */
export function CalculatorPage({ calculator }: { calculator: Calculator }) {
  return (
    <>
      <Heading calculator={calculator} />
      <Calculation key={opening.value} load={calculator.load} showsSteps />
    </>
  );
}
