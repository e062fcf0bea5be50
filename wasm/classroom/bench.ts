/** What the classroom's functions ask of the core. */

import type { Core } from "#core";
import { bytesOf, type Headwork } from "../engine.js";
import { readAnswer } from "../render/answer.js";
import type { Attempt, Finding, Problem, Sheet } from "../types.js";
import type { Speaker } from "../words/speaker.js";

/** In the order of the core's `Slip`. */
const LAW_SLIPS = ["none", "speed-not-squared", "diameter-not-squared", "trim-as-scaling"] as const;
export type LawSlip = (typeof LAW_SLIPS)[number];

export interface Quantity {
  /** In SI. */
  value: number;
  /** As written. */
  number: number;
  lastPlace: number;
  unit: string;
  /** In the unit that was asked for. */
  converted: number;
}

export class Bench {
  constructor(
    private readonly core: Core,
    readonly solver: Headwork,
    readonly words: Speaker,
  ) {}

  /** A pressure becomes a head in the liquid of the problem that `sheet` is of. */
  read(
    text: string,
    measure: string,
    sheet?: Sheet,
    unit?: string,
  ): { quantity?: Quantity; errors: Finding[] } {
    const inputAt = (path: string) =>
      sheet?.inputs.find((input) => input.path === path)?.value || undefined;
    const request = {
      text,
      measure,
      in: unit,
      density: inputAt("liquid/density"),
      gravity: inputAt("gravity"),
    };
    const { results, errors } = readAnswer(
      this.core.readQuantity(bytesOf(request), this.words.decimalMark),
      this.words,
    );
    return { errors, ...(results && { quantity: results as unknown as Quantity }) };
  }

  /** NaN if the unit does not measure that. */
  toSi(number: number, unit: string, measure: string, sheet: Sheet): number {
    return (
      this.read(`${number.toExponential()} ${unit}`, measure, sheet).quantity?.value ?? Number.NaN
    );
  }

  fromSi(value: number, unit: string, measure: string, sheet?: Sheet): number {
    return this.read(value.toExponential(), measure, sheet, unit).quantity?.converted ?? Number.NaN;
  }

  solveWith(problem: Problem, slip: LawSlip): Attempt {
    return readAnswer(
      this.core.solveWithSlip(bytesOf(problem), LAW_SLIPS.indexOf(slip)),
      this.words,
    );
  }
}
