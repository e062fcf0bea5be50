import { keysOf, storedText, withValue } from "../document.js";
import { HeadworkError } from "../error.js";
import { ownFinding } from "../render/answer.js";
import type { Figure } from "../types.js";
import type { Bench } from "./bench.js";
import type { Assignment, Variant } from "./types.js";

interface Expansion {
  tolerance: number;
  variants: { name: string; givens: Figure[]; inputs: Figure[] }[];
}

/** Has the core check the assignment, and work out its variants' values. */
export function expand({ solver, words }: Bench, document: Assignment | string) {
  const { results } = solver.solve(document, { report: false, decimalMark: words.decimalMark });
  const assignment = (typeof document === "string" ? JSON.parse(document) : document) as Assignment;
  if (!Array.isArray(results.variants))
    throw new HeadworkError([ownFinding("not-an-assignment", words)]);
  const { variants, tolerance } = results as unknown as Expansion;
  const { columns = [], inputs = [], problem: base } = assignment;
  const places = inputs.map(({ path }) => keysOf(base, path));

  const variantOf = ({
    name,
    givens: figures,
    inputs: values,
  }: Expansion["variants"][number]): Variant => {
    const givens = figures.map((figure, c) => ({ id: String(columns[c]?.id), ...figure }));
    const statement = String(assignment.statement ?? "").replace(/\{([^{}]+)\}/g, (braced, id) => {
      const given = givens.find((one) => one.id === id);
      return given ? words.figure(given) : braced;
    });
    const problem = places.reduce(
      (changed, keys, i) => withValue(changed, keys, storedText(values[i] as Figure)),
      base,
    );
    return { name, statement, givens, problem };
  };
  return { assignment, tolerance, variants: variants.map(variantOf) };
}
