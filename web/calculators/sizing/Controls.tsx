import type { Plot } from "headwork";
import { storedText, valueAt } from "headwork/document";
import { columnTitle } from "headwork/words";
import { problemLink } from "../../app/links";
import { save } from "../../app/save";
import { attempt, settled } from "../../app/state";
import { say } from "../../app/words";
import { Place } from "../../form/place";
import { Slider } from "../../form/Slider";
import { toCsv } from "../../tables/csv";
import { graph } from "../network/graph";
import { entryAt } from "../symbols";
import { asNetwork, type Segments } from "./design";
import { limitOf } from "./Form";

/** Keeps to round values, and to those for which there is a design. */
export function dragLimit(x: number, { x: axis, series }: Plot): void {
  const limit = limitOf(Place.top);
  const step = 10 ** Math.floor(Math.log10((axis.to - axis.from) / 100));
  const steps = Math.max(Math.round(x / step), Math.ceil((series[0]?.x[0] ?? 0) / step));
  if (!limit.isUnknown)
    limit.type(storedText({ value: Number((steps * step).toPrecision(12)), unit: axis.unit }));
}

function saveBill(): void {
  const bills = settled.value?.report.sections.flatMap(({ title, steps }) =>
    steps.flatMap(({ code, table }) => (code === "bill" && table ? { title, table } : [])),
  );
  const headings = [say("form.design"), ...(bills?.[0]?.table.columns.map(columnTitle) ?? [])];
  const rows = bills?.flatMap(({ title, table }) => table.values.map((row) => [title, ...row]));
  save(
    new Blob([toCsv([headings, ...(rows ?? [])])], { type: "text/csv" }),
    say("step.bill.title"),
    "csv",
  );
}

function OpenDesign({ design }: { design: "split" | "whole" }) {
  const segments = valueAt(attempt.value?.results, [design, "pipes"]) as Segments | undefined;
  const open = () => {
    const { problem, sheet } = settled.value ?? {};
    if (problem && sheet && segments)
      location.hash = problemLink(asNetwork(problem, sheet, segments, graph.value));
  };
  return segments ? (
    <button type="button" class="link" onClick={open}>
      {say(`form.openDesign.${design}`)}
    </button>
  ) : null;
}

export function Controls() {
  const limit = limitOf(Place.top);
  const figure = entryAt(limit.path)?.shown;
  const corners = settled.value?.report.plots[0]?.series[0]?.x ?? [];
  return (
    <>
      {figure && !limit.isUnknown && (
        <div class="sliders">
          <Slider place={limit} figure={figure} from={corners[0] ?? 0} to={corners.at(-1) ?? 0} />
          <p class="hint">{say("form.dragHint")}</p>
        </div>
      )}
      {attempt.value?.results && (
        <p class="table-actions">
          <button type="button" class="link" onClick={saveBill}>
            {say("form.bill")}
          </button>
          <OpenDesign design="split" />
          <OpenDesign design="whole" />
        </p>
      )}
    </>
  );
}
