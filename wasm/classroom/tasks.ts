/** Variants as they are set on paper or in a quiz, where there is no form to look the givens up in. */

import { keysOf, storedText, withValue } from "../document.js";
import { givenTables } from "../render/givens.js";
import type { Problem, SheetInput } from "../types.js";
import type { Bench } from "./bench.js";
import { resultAt } from "./key.js";
import type { AnswerKey, KeyRow, Task } from "./types.js";

function withInput(problem: Problem, { path, exact }: SheetInput, scale = 1): Problem {
  return withValue(
    problem,
    keysOf(problem, path),
    storedText({ ...exact, value: exact.value * scale }),
  );
}

/** Gravity and the liquid's properties, where they are left to their defaults and change an answer. */
function defaultsThatMatter({ solver, words }: Bench, { asked }: AnswerKey, row: KeyRow) {
  const options = { decimalMark: words.decimalMark };
  return (solver.attempt(row.problem, options).sheet?.inputs ?? []).filter((input) => {
    if (input.source !== "assumed" || !/^(gravity$|liquid\/)/.test(input.path)) return false;
    const { results } = solver.attempt(withInput(row.problem, input, 1.01), {
      ...options,
      report: false,
    });
    return asked.some(
      ({ path }) => Math.abs(resultAt(results, path) / resultAt(row.results, path) - 1) > 1e-7,
    );
  });
}

export function tasksOf(bench: Bench, key: AnswerKey): Task[] {
  const { solver, words } = bench;
  const solved = key.variants.filter(({ answers }) => answers.length);
  const defaults = solved[0] ? defaultsThatMatter(bench, key, solved[0]) : [];
  return solved.map((row) => {
    const stated = defaults.reduce((problem, input) => withInput(problem, input), row.problem);
    const { sheet } = solver.attempt(stated, { decimalMark: words.decimalMark });
    return { ...row, tables: sheet ? givenTables(stated, sheet, words) : [] };
  });
}
