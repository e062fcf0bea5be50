/** What the core writes (core/problem/json/writer.cpp): codes and values, with no words yet. */

import type { Figure, Frame, PlotRole, Results, Sheet, SheetEntry } from "./types.js";

export type RawValue =
  | { figure: Figure }
  | { text: string }
  | { word: string }
  | { name: string }
  | { moment: number }
  | { list: RawValue[] };

export interface RawMessage {
  key: string;
  values: Record<string, RawValue>;
  path: string;
}

export interface RawSymbol {
  letter: string;
  subscript: string;
}

export type RawExpr =
  | ["constant", number]
  | ["pi"]
  | ["known" | "unknown", value: number, letter: string, subscript: string]
  | ["add" | "subtract" | "multiply" | "divide" | "power", RawExpr, RawExpr]
  | ["negate" | "sqrt" | "abs" | "log10", RawExpr];

export interface RawEquation {
  left: RawExpr;
  right?: RawExpr;
  result: Figure[];
  converted: { symbol: RawSymbol; figure: Figure }[];
}

export interface RawTable {
  columns: { heading: RawValue; symbol?: RawSymbol }[];
  rows: RawValue[][];
  mixed: boolean;
  sumRows: number[];
}

export interface RawStep {
  why: RawMessage;
  checks: boolean;
  equations: RawEquation[];
  table?: RawTable;
  plot?: RawPlot;
}

export interface RawAxis {
  name: string;
  symbol: RawSymbol;
  unit: string;
  from: number;
  to: number;
  logarithmic: boolean;
}

export interface RawPlot {
  title: RawMessage;
  x: RawAxis;
  y: RawAxis;
  series: {
    label: RawMessage;
    role: PlotRole;
    stage: number;
    scaffold: boolean;
    x: number[];
    y: number[];
  }[];
  markers: {
    label: RawMessage;
    principal: boolean;
    named: boolean;
    stage: number;
    x: number;
    y: number;
  }[];
  stages: string[];
}

export interface RawReport {
  answers: SheetEntry[];
  answerLabels: RawMessage[];
  sections: { title: RawMessage; steps: RawStep[] }[];
  plots: RawPlot[];
  frames: (Omit<Frame, "caption"> & { caption: RawMessage })[];
  captions: { text: RawMessage; equation?: RawEquation }[];
}

export interface RawAnswer {
  errors: RawMessage[];
  warnings: RawMessage[];
  results?: Results;
  report?: RawReport;
  sheet?: Sheet;
  /** The path of the input that `find` made the unknown. */
  unknown?: string;
}
