import type { Speaker } from "../words/speaker.js";
import type { AnswerKey } from "./types.js";

const DIGITS = 5;

/** The key as rows of cells, headings first. A variant with no solution has its reason in the last. */
export function keyTable({ asked, variants }: AnswerKey, words: Speaker): (string | number)[][] {
  const heading = (name: string, unit: string) => (unit ? `${name} [${words.unit(unit)}]` : name);
  const hasNotes = variants.some(({ errors, warnings }) => errors.length + warnings.length > 0);
  const headings = [
    words.say("key.variant"),
    ...(variants[0]?.givens ?? []).map(({ id, unit }) => heading(id, unit)),
    ...asked.map(({ label, unit }) => heading(label, unit)),
    ...(hasNotes ? [words.say("key.note")] : []),
  ];
  const rows = variants.map(({ name, givens, answers, errors, warnings }) => [
    name,
    ...givens.map(({ value }) => value),
    ...asked.map((_, i) =>
      answers[i] === undefined ? "" : Number(answers[i].toPrecision(DIGITS)),
    ),
    ...(hasNotes ? [[...errors, ...warnings].map(({ message }) => message).join(" ")] : []),
  ]);
  return [headings, ...rows];
}

export function inPercent(tolerance: number): number {
  return Number((100 * tolerance).toPrecision(6));
}
