/** An assignment in Moodle's XML format, as questions of the built-in type "Embedded answers (Cloze)". */

import { textOf } from "../document.js";
import { HeadworkError } from "../error.js";
import type { Speaker } from "../words/speaker.js";
import type { Bench } from "./bench.js";
import { answerKey } from "./key.js";
import { element, escaped, plain, solutionHtml, tableHtml } from "./moodleHtml.js";
import { inPercent } from "./table.js";
import { tasksOf } from "./tasks.js";
import type { AnswerKey, Assignment, Task } from "./types.js";

/** Moodle's names hold 255 characters, and the variant's must fit after the title. */
const LONGEST_TITLE = 200;
/** A share of an answer of nought would leave no room for rounding. */
const LEAST_MARGIN = 1e-9;

/** Moodle's tolerance is absolute, and its box takes a bare number. */
function answerBox(answer: number, tolerance: number): string {
  const margin = Math.max(Math.abs(answer) * tolerance, LEAST_MARGIN);
  return `{1:NUMERICAL:=${Number(answer.toPrecision(10))}:${Number(margin.toPrecision(6))}}`;
}

function questionHtml(task: Task, { asked, tolerance }: AnswerKey, words: Speaker): string[] {
  const givens = task.givens.map((given) => `${given.id} = ${words.figure(given)}`);
  const percent = words.figure({ value: inPercent(tolerance), unit: "%" });
  return [
    element("p", plain(task.statement)),
    element("p", plain(givens.join("; "))),
    ...task.tables.flatMap(({ title, table }) => [element("h5", plain(title)), tableHtml(table)]),
    element("p", plain(words.say("teacher.find", { tolerance: percent }))),
    ...asked.map(({ label, unit }, i) =>
      element(
        "p",
        `${plain(label)} = ${answerBox(task.answers[i] ?? 0, tolerance)} ${plain(words.unit(unit))}`.trim(),
      ),
    ),
  ];
}

function textField(name: string, text: string): string {
  return element(name, element("text", escaped(text)));
}

/** No "]]>" can end it early, since every ">" outside a tag is escaped. */
function htmlField(name: string, blocks: string[]): string {
  return `<${name} format="html"><text><![CDATA[${blocks.filter(Boolean).join("\n")}]]></text></${name}>`;
}

function question(type: string, fields: string[]): string {
  return `<question type="${type}">\n${fields.join("\n")}\n</question>`;
}

export function moodleXml(bench: Bench, document: Assignment | string): string {
  const { solver, words } = bench;
  const key = answerKey(bench, document);
  const tasks = tasksOf(bench, key);
  const unsolved = key.variants.filter(({ answers }) => !answers.length);
  if (!tasks.length) throw new HeadworkError(unsolved[0]?.errors ?? []);

  const assignment: Assignment = typeof document === "string" ? JSON.parse(document) : document;
  const title =
    textOf(assignment.title).slice(0, LONGEST_TITLE).trim() || words.say("kind.assignment");
  const names = unsolved.map(({ name }) => name).join(words.say("list.separator"));
  const category = question("category", [
    // A single slash would start a subcategory.
    textField("category", `$course$/${title.replaceAll("/", "//").replace(/^\//, " /")}`),
    htmlField("info", [names && element("p", plain(words.say("teacher.leftOut", { names })))]),
  ]);
  const questions = tasks.map((task) => {
    const { report } = solver.solve(task.problem, { decimalMark: words.decimalMark });
    return question("cloze", [
      textField("name", words.say("teacher.question", { title, name: task.name })),
      htmlField("questiontext", questionHtml(task, key, words)),
      htmlField("generalfeedback", report ? solutionHtml(report) : []),
    ]);
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<quiz>",
    category,
    ...questions,
    "</quiz>\n",
  ].join("\n");
}
