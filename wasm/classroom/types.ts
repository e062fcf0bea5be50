import type { TitledTable } from "../render/givens.js";
import type { Figure, Finding, Problem, Results } from "../types.js";

/** docs/teaching.md describes it. Its numbers may be texts, as in any document. */
export interface Assignment extends Problem {
  kind: "assignment";
  title?: string;
  /** A column's id in braces stands for its value. */
  statement?: string;
  problem: Problem;
  /** Paths of results. */
  asked: string[];
  tolerance?: string | number;
  pick?: "number" | "last-digit";
  columns?: Column[];
  /** Each input equals a column, or a sum or a difference of columns. */
  inputs?: { path: string; equals: string }[];
  /** A table, with a value for each column. Without one, `count` variants are drawn from the ranges. */
  variants?: { id: string; values: (string | number)[] }[];
  count?: string | number;
  seed?: string | number;
}

export interface Column {
  id: string;
  unit?: string;
  /** What the column's numbers are multiplied by. */
  factor?: string | number;
  from?: string | number;
  to?: string | number;
  step?: string | number;
}

export interface Variant {
  name: string;
  /** With the variant's values put in. */
  statement: string;
  givens: (Figure & { id: string })[];
  problem: Problem;
}

export interface Asked {
  path: string;
  label: string;
  /** The unit that the key gives it in, and that an answer with no unit is taken in. */
  unit: string;
}

export interface KeyRow extends Variant {
  /** All the results, in SI. Absent if the variant has no solution. */
  results?: Results;
  /** What is asked, in its units and unrounded. Empty if the variant has no solution. */
  answers: number[];
  errors: Finding[];
  warnings: Finding[];
}

export interface AnswerKey {
  asked: Asked[];
  /** A share of the right answer. */
  tolerance: number;
  variants: KeyRow[];
}

/** A variant that has a solution, with all that it takes to solve it on paper. */
export interface Task extends KeyRow {
  /** Every input that bears on the answers, whether it varies, is fixed or is a default. */
  tables: TitledTable[];
}

export interface Verdict {
  /** "unreadable" is no try: the text is no quantity of the kind that is asked for. */
  outcome: "right" | "wrong" | "unreadable";
  message: string;
  /** The code of the known slip that gives this answer, if one does. */
  slip?: string;
}

export interface WrittenNumber {
  value: number;
  /** What one unit of its last digit is worth. */
  lastPlace: number;
}

export interface Question {
  problem: Problem;
  path: string;
  tolerance: number;
}

/** The functions for teaching. Each throws a HeadworkError for a faulty assignment. */
export interface Classroom {
  variantsOf(assignment: Assignment | string): Variant[];
  /** Solves every variant, or only the one named. */
  answerKey(assignment: Assignment | string, only?: string): AnswerKey;
  /** Judges what a student typed, in any unit, and looks for a slip that explains a wrong answer. */
  checkAnswer(question: Question, typed: string): Verdict;
  /** Bare numbers as a student writes them. Undefined for a text that is none. */
  readNumbers(texts: string[]): (WrittenNumber | undefined)[];
  /** Leaves out the variants with no solution. */
  tasksOf(assignment: Assignment | string): Task[];
  /** A category of Moodle's question bank, with a question for each variant that has a solution. */
  moodleXml(assignment: Assignment | string): string;
}
