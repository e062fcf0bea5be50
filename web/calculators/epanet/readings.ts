/** An element's results on show, and how results, times and names are written. */

import { computed } from "@preact/signals";
import { LINK_STATUSES } from "headwork/model";
import { say, words } from "../../app/words";
import { network } from "./file";
import { shown } from "./results";
import { RESULTS, type Result, resultsOf } from "./run/frame";
import { type Element, type Family, KINDS, type Kind } from "./text/network";

/** Where each element's results are in a frame: −1 for one that the solver has not seen. */
function slotsOf(family: Family) {
  const ids = computed(() => shown.value?.summary.ids[family] ?? "");
  const byId = computed(() => new Map(ids.value.split("\n").map((id, slot) => [id, slot])));
  return computed(
    () => new Int32Array(network.value[family].map(({ id }) => byId.value.get(id) ?? -1)),
  );
}

export const slots = { nodes: slotsOf("nodes"), links: slotsOf("links") };

export function readingsOf(kind: Kind): Result[] {
  const results = resultsOf(KINDS[kind].family);
  return kind === "tank" ? ["levels", ...results] : results;
}

/** NaN where there is none. */
export function resultOf(element: Element, result: Result): number {
  const { family, index } = element;
  return shown.value?.frame[result][slots[family].value[index] ?? -1] ?? Number.NaN;
}

/** In the page's language. */
export function unitOf(result: Result): string {
  if (result === "statuses") return "";
  return words.unit(shown.value?.summary.units[RESULTS[result].unit] ?? "");
}

/** What leaves the network at a tank or a reservoir goes into that. */
export function labelOf(result: Result, kind?: Kind): string {
  if (result === "outflows" && (kind === "tank" || kind === "reservoir"))
    return say("map.netInflow");
  return say(result === "statuses" ? "name.status" : RESULTS[result].name);
}

export function withUnit(label: string, unit: string): string {
  return unit ? `${label} [${unit}]` : label;
}

/** Four digits, but a head keeps its hundredths, and what is left of a zero by rounding goes. */
export function rounded(value: number, digits = 4): number {
  const decimals = digits - 2;
  return Number(
    Math.abs(value) >= 100 ? value.toFixed(decimals) : Number(value.toFixed(5)).toPrecision(digits),
  );
}

export function numberText(value: number, digits?: number): string {
  return Number.isFinite(value) ? words.number(rounded(value, digits)).text : say("map.noValue");
}

export function figureOf(value: number, measure: Result): string {
  return Number.isFinite(value)
    ? words.figure({ value: rounded(value), unit: unitOf(measure) })
    : say("map.noValue");
}

export function resultText(element: Element, result: Result): string {
  const value = resultOf(element, result);
  if (result !== "statuses") return numberText(value);
  const status = LINK_STATUSES[value];
  return say(status ? `status.${status}` : "map.noValue");
}

export function nameOf({ kind, id }: Element): string {
  return say("map.name", { kind: say(`tool.${kind}`), id });
}
