/** How a problem is written in an address. docs/keeping.md has the forms of link. */

import { computed } from "@preact/signals";
import type { Problem } from "headwork";
import { calculatorOf } from "../calculators";
import { problem } from "./state";

/** Stands in the address for a problem too large for it. */
export const UNLINKED = "#file";
/** Chromium drops an address of twice this length. */
const LONGEST_ADDRESS = 1e6;

export function fitsLink(document: Problem): boolean {
  return calculatorOf(document.kind)?.fitsLink?.(document) ?? true;
}

export const isLinkable = computed(() => !problem.value || fitsLink(problem.value));

export function exampleLink(id: string): string {
  return `#example=${id}`;
}

export function problemLink(document: Problem): string {
  return fitsLink(document) ? `#json=${encodeURIComponent(JSON.stringify(document))}` : UNLINKED;
}

export function addressOf(document: Problem): string {
  const hash = problemLink(document);
  return new URL(hash.length > LONGEST_ADDRESS ? UNLINKED : hash, location.href).href;
}

/** Unlike decodeURIComponent, this bears a bare per cent sign, as in a tolerance typed by hand. */
export function keysOfLink(hash: string): URLSearchParams {
  // In a query, unlike here, these two signs have meanings of their own.
  return new URLSearchParams(hash.slice(1).replace(/[+&]/g, encodeURIComponent));
}
