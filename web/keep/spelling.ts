/** "1,450" is one number in English and another in Hungarian. What leaves the page has one reading. */

import type { Attempt, Problem } from "headwork";
import { isObject, respell } from "headwork/document";
import { assignment, calculatorOf } from "../calculators";
import { Solver } from "../solver/client";

/** The core is asked afresh, since the page's last answer may be an edit behind. */
export async function spelledOut(document: Problem, decimalMark: "." | ","): Promise<Problem> {
  const calculator = calculatorOf(document.kind);
  if (!/\d,\d{3}(?!\d)/.test(JSON.stringify(document))) return document;
  if (calculator === assignment && isObject(document.problem)) {
    const { ask } = await import("../classroom/client");
    const { sheet } = await ask("attempt", document, { decimalMark });
    const problem = await spelledOut(document.problem as Problem, decimalMark);
    return { ...respell(document, sheet?.respellings ?? []), problem };
  }
  if (calculator?.isStandalone) return document;
  const attempt = await new Promise<Attempt | undefined>((resolve) => {
    const solver = new Solver((_, answer) => {
      solver.stop();
      resolve(answer);
    });
    solver.submit({ problem: document, options: { decimalMark } });
  });
  if (!attempt) throw new Error("The solver failed");
  return respell(document, attempt.sheet?.respellings ?? []);
}
