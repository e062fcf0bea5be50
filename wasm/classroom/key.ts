import { valueAt } from "../document.js";
import { HeadworkError } from "../error.js";
import { ownFinding } from "../render/answer.js";
import type { Results } from "../types.js";
import { pathParts } from "../words/speaker.js";
import type { Bench } from "./bench.js";
import type { AnswerKey, Assignment, KeyRow } from "./types.js";
import { expand } from "./variants.js";

export function resultAt(results: Results | undefined, path: string): number {
  const value = pathParts(path).reduce<unknown>(
    (node, part) => valueAt(node, [Array.isArray(node) ? Number(part) : part]),
    results,
  );
  return typeof value === "number" ? value : Number.NaN;
}

export function answerKey(bench: Bench, document: Assignment | string, only?: string): AnswerKey {
  const { solver, words } = bench;
  const { assignment, tolerance, variants } = expand(bench, document);
  const options = { decimalMark: words.decimalMark };
  const rows = variants
    .filter(({ name }) => only === undefined || name === only)
    .map((variant) => ({
      ...variant,
      ...solver.attempt(variant.problem, { ...options, report: false }),
    }));

  // One variant that has a solution tells the measures and the units of all.
  const solved = rows.find(({ results }) => results);
  const sheet = solved && solver.attempt(solved.problem, options).sheet;
  const unknown = valueAt(assignment.problem, ["find", "input"]);
  const asked = assignment.asked.map((path, i) => {
    const output = sheet?.outputs.find((one) => one.path === path);
    if (sheet && !output)
      throw new HeadworkError([
        { ...ownFinding("unknown-result", words, { text: path }), path: `asked/${i}` },
      ]);
    const [unit, measure] = [output?.shown.unit ?? "", output?.measure ?? ""];
    const label = words.name(path === "found" ? String(unknown) : path);
    return {
      path,
      label,
      unit,
      inUnit: (value: number) => bench.fromSi(value, unit, measure, sheet),
    };
  });

  const rowOf = ({ results, ...row }: (typeof rows)[number]): KeyRow => {
    const answers = asked.map(({ path, inUnit }) => inUnit(resultAt(results, path)));
    const lacking = asked[answers.findIndex(Number.isNaN)];
    if (!results) return { ...row, answers: [] };
    if (!lacking) return { ...row, results, answers };
    return {
      ...row,
      answers: [],
      errors: [ownFinding("no-such-result", words, { name: lacking.label })],
    };
  };
  return { asked: asked.map(({ inUnit, ...rest }) => rest), tolerance, variants: rows.map(rowOf) };
}
