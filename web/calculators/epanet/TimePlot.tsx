/** One result of one element, over the period. */

import { computed } from "@preact/signals";
import type { Axis, Plot, Series } from "headwork";
import { useEffect, useMemo, useState } from "preact/hooks";
import { say, words } from "../../app/words";
import { PlotFigure } from "../../plot/PlotFigure";
import { network, selected } from "./file";
import { labelOf, nameOf, readingsOf, rounded, slots, unitOf } from "./readings";
import {
  chore,
  isOutOfDate,
  isRunning,
  reached,
  runner,
  shown,
  summary,
  timeCount,
  timeIndex,
  wantedIndex,
} from "./results";
import type { Result } from "./run/frame";
import type { Element } from "./text/network";

const HOUR = 3600;

/** Until something is selected, a tank tells most about the day. */
const subject = computed(
  () =>
    selected.value ??
    network.value.nodes.find(({ kind }) => kind === "tank") ??
    network.value.nodes[0],
);
const slot = computed(() =>
  subject.value ? (slots[subject.value.family].value[subject.value.index] ?? -1) : -1,
);
/** How many times can be plotted, once the run is over and the slots are those of its model. */
const count = computed(() =>
  isRunning.value || shown.value?.summary !== summary.value ? 0 : reached.value,
);

function axisOf(name: string, unit: string, from: number, to: number): Axis {
  return { name, symbol: "", unit, from, to, logarithmic: false };
}

/** The curve breaks where there is no result. A state holds until the next, so it is drawn in steps. */
function piecesOf(values: number[], step: number, inSteps: boolean): Pick<Series, "x" | "y">[] {
  const pieces: Pick<Series, "x" | "y">[] = [];
  values.forEach((value, index) => {
    if (!Number.isFinite(value)) return;
    const before = values[index - 1] ?? Number.NaN;
    if (!Number.isFinite(before)) pieces.push({ x: [], y: [] });
    for (const y of inSteps && Number.isFinite(before) ? [before, value] : [value]) {
      pieces.at(-1)?.x.push((index * step) / HOUR);
      pieces.at(-1)?.y.push(Number(y.toPrecision(7)));
    }
  });
  return pieces;
}

function plotOf(element: Element, result: Result, values: number[]): Plot {
  const { reportStep = 0, duration = 0 } = summary.value ?? {};
  const known = new Float64Array(values.filter(Number.isFinite)).sort();
  const [low = 0, high = 0] = [known[0], known.at(-1)];
  const margin = Math.max(0.08 * (high - low), 1e-3 * Math.abs(high), 1e-3);
  const name = result === "statuses" ? say("map.stateAxis") : labelOf(result, element.kind);
  return {
    title: say("map.plotTitle", { result: labelOf(result, element.kind), name: nameOf(element) }),
    x: axisOf(
      say("map.time"),
      say("map.hours"),
      0,
      Math.max(duration, (values.length - 1) * reportStep) / HOUR,
    ),
    y: axisOf(
      name,
      unitOf(result),
      low >= 0 ? Math.max(0, low - margin) : low - margin,
      high + margin,
    ),
    series: piecesOf(values, reportStep, result === "statuses").map((piece, index) => ({
      ...piece,
      label: index ? "" : element.id,
      role: piece.x.length > 1 ? "main" : "dots",
      stage: 0,
      scaffold: false,
    })),
    markers: [],
    stages: [],
  };
}

function Figure({ plot, values }: { plot: Plot; values: number[] }) {
  const step = summary.value?.reportStep ?? 1;
  const [time, value = Number.NaN] = [timeIndex.value * step, values[timeIndex.value]];
  const now = {
    label: words.elapsed(time),
    principal: true,
    named: true,
    stage: 0,
    x: time / HOUR,
    y: rounded(value),
  };
  const choose = (hours: number) => {
    wantedIndex.value = Math.max(0, Math.round((hours * HOUR) / step));
  };
  return (
    <PlotFigure
      plot={{ ...plot, markers: Number.isFinite(value) ? [now] : [] }}
      stale={isOutOfDate.value}
      onDrag={choose}
    />
  );
}

export function TimePlot() {
  const [picked, setPicked] = useState<Record<string, Result>>({
    tank: "levels",
    nodes: "pressures",
    links: "flows",
  });
  const [series, setSeries] = useState<{ element: Element; result: Result; values: number[] }>();
  const element = subject.value;
  const group = element?.kind === "tank" ? "tank" : (element?.family ?? "");
  const result = picked[group];
  useEffect(() => {
    if (!element || !result || count.value < 2 || slot.value < 0) return undefined;
    const call = chore((onProgress) =>
      runner.call("series", [result, slot.value, count.value], onProgress),
    );
    call.outcome.then(({ value: values }) => {
      if (values) setSeries({ element, result, values });
    });
    return call.stop;
  }, [element?.id, result, slot.value, count.value, summary.value]);
  const plot = useMemo(
    () => series && plotOf(series.element, series.result, series.values),
    [series],
  );
  if (!element || timeCount.value < 2) return null;
  const isCurrent = series?.element.id === element.id && series.result === result;
  return (
    <div class="time-plot">
      <fieldset class="tools" aria-label={say("map.plotted")}>
        {readingsOf(element.kind).map((one) => (
          <button
            key={one}
            type="button"
            aria-pressed={one === result}
            onClick={() => setPicked({ ...picked, [group]: one })}
          >
            {labelOf(one, element.kind)}
          </button>
        ))}
      </fieldset>
      {plot && series ? (
        <div class={isCurrent ? undefined : "waiting"}>
          <Figure plot={plot} values={series.values} />
        </div>
      ) : (
        <p class="hint">{say("map.plotWaits")}</p>
      )}
    </div>
  );
}
