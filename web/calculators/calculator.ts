import type { Plot, Problem } from "headwork";
import type { FunctionComponent } from "preact";
import type { Place } from "../form/place";

/** What the gallery and the heading need to know of one kind of problem. */
export interface Calculator {
  kind: string;
  /** The names of files in web/examples. The gallery opens the first. */
  examples: readonly [string, ...string[]];
  blank: Problem;
  /** The gallery's picture, in a box of 240 by 110. */
  Drawing?: FunctionComponent;
  load: () => Promise<Parts | Standalone>;
  /** True if `load` gives a Standalone. */
  isStandalone?: true;
  /** False for a problem too large for the address. */
  fitsLink?: (problem: Problem) => boolean;
}

/** A calculator that solves its problems, and lays them out, by itself. */
export interface Standalone {
  Workspace: FunctionComponent;
}

/** A calculator whose problems go to the page's solver, and come back as a report. */
export interface Parts {
  Form: FunctionComponent<{ top: Place }>;
  /** True if the form says how it is used, in place of the usual hint. */
  explainsItself?: boolean;
  /** Drawn from the last answer. */
  Schematic?: FunctionComponent;
  /** A drawing that edits the problem, and so is there with or without an answer. */
  Board?: FunctionComponent;
  /** Stands under the first plot. */
  Controls?: FunctionComponent;
  /** The first plot's principal marker has been dragged to `x`. */
  onDrag?: (x: number, plot: Plot) => void;
}
