import { respell } from "../document.js";
import { HeadworkError } from "../error.js";
import { ownFinding } from "../render/answer.js";
import type { Fillers } from "../words/speaker.js";
import type { Bench } from "./bench.js";
import { resultAt } from "./key.js";
import { slipsOf } from "./slips.js";
import type { Question, Verdict } from "./types.js";

/** A slip is claimed only on a close match, or one of so many would match by chance. */
const LOOSEST_MATCH = 0.005;
/** Of the distance to the right answer. */
const MOST_UNEXPLAINED = 0.1;
const SEARCH_MS = 1500;

function agrees(value: number, expected: number, tolerance: number): boolean {
  return Math.abs(value - expected) <= tolerance * Math.abs(expected) * (1 + 1e-9) + 1e-12;
}

export function checkAnswer(
  bench: Bench,
  { problem, path, tolerance }: Question,
  typed: string,
): Verdict {
  const { solver, words } = bench;
  const { sheet, errors, results } = solver.attempt(problem, { decimalMark: words.decimalMark });
  const output = results && sheet?.outputs.find((one) => one.path === path);
  if (!sheet || !output)
    throw new HeadworkError(
      errors.length ? errors : [ownFinding("unknown-result", words, { text: path })],
    );
  const { measure, shown, value: expected } = output;

  const { quantity, errors: faults } = bench.read(typed, measure, sheet);
  if (!quantity) return { outcome: "unreadable", message: faults[0]?.detail ?? "" };
  const unit = quantity.unit || shown.unit;
  const value = bench.toSi(quantity.number, unit, measure, sheet);
  if (agrees(value, expected, tolerance))
    return { outcome: "right", message: words.say("verdict.right") };

  const match = Math.min(tolerance, LOOSEST_MATCH);
  const wrong = (slip: string, fillers?: Fillers): Verdict => ({
    outcome: "wrong",
    slip,
    message: words.lookUp(`slip.${slip}`, fillers),
  });
  if (agrees(-value, expected, tolerance)) return wrong("sign");
  const { base = "", choices = [] } = sheet.units[measure] ?? {};
  const meant = [base, ...choices].find((other) =>
    agrees(bench.toSi(quantity.number, other, measure, sheet), expected, match),
  );
  if (meant !== undefined)
    return wrong("answer-unit", { meant: words.unit(meant) || "1", unit: words.unit(unit) || "1" });

  const isClose = agrees(value, expected, 3 * tolerance);
  const deadline = Date.now() + SEARCH_MS;
  for (const slip of slipsOf(bench, respell(problem, sheet.respellings), sheet)) {
    // Of a network's many inputs, one in some other unit is sure to give a near miss.
    if (isClose && slip.code === "input-unit") break;
    const slipped = resultAt(bench.solveWith(slip.problem, slip.law ?? "none").results, path);
    const explainsMost = Math.abs(value - slipped) <= MOST_UNEXPLAINED * Math.abs(value - expected);
    if (agrees(value, slipped, match) && explainsMost && !agrees(slipped, expected, tolerance))
      return wrong(slip.code, slip.fillers);
    if (Date.now() > deadline) break;
  }
  const powerOfTen = Math.round(Math.log10(value / expected));
  if (powerOfTen && agrees(value / 10 ** powerOfTen, expected, match))
    return wrong("power-of-ten", { factor: 10 ** Math.abs(powerOfTen) });
  return {
    outcome: "wrong",
    message: words.say(isClose ? "verdict.close" : "verdict.wrong"),
  };
}
