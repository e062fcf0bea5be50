// Held against the pages "Moodle XML format" and "Embedded Answers (Cloze) question type" of
// docs.moodle.org. Chromium lends its XML and HTML parsers.

import katex from "katex";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { findChromium } from "../../.ci/setup.mjs";
import { LIFT_PROBLEM } from "./lift.js";
import { assignments, examples, headwork } from "./support.js";

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
afterAll(() => browser.close());

function parse(xml) {
  const quiz = new DOMParser().parseFromString(xml, "application/xml");
  const fault = quiz.querySelector("parsererror");
  if (fault) throw new Error(fault.textContent);
  const fieldOf = (field) => {
    const source = field.querySelector(":scope > text").textContent;
    const { body } = new DOMParser().parseFromString(source, "text/html");
    const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
    const runs = [];
    while (walker.nextNode()) runs.push(walker.currentNode.data);
    const text = body.textContent.replace(/\s/g, " ");
    return [field.tagName, { format: field.getAttribute("format"), source, runs, text }];
  };
  return [...quiz.querySelectorAll(":root:is(quiz) > question")].map((question) => ({
    type: question.getAttribute("type"),
    ...Object.fromEntries([...question.children].map(fieldOf)),
  }));
}

const exported = (assignment) => page.evaluate(parse, headwork.moodleXml(assignment));
const boxesIn = ({ source }) =>
  [...source.matchAll(/\{\d*:\w+:([^}]*)\}/g)].map(([, answer]) =>
    answer.slice(1).split(":").map(Number),
  );
const formulasIn = ({ runs }) =>
  runs.flatMap((run) => [...run.matchAll(/\\\((.*?)\\\)/g)].map(([, tex]) => tex));

const LIFT = {
  headwork: 1,
  kind: "assignment",
  title: "Lift",
  statement: "Water is lifted by {H}.",
  problem: LIFT_PROBLEM,
  asked: ["flow", "head"],
  tolerance: "2 %",
  columns: [{ id: "H", unit: "m" }],
  inputs: [{ path: "lines/main/level", equals: "H" }],
  variants: [30, 90, 60].map((level, i) => ({ id: `${i + 1}`, values: [level] })),
};

test("a category, and a solved question for each variant that has a solution", async () => {
  expect(headwork.moodleXml(LIFT)).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>\n<quiz>/);
  const [category, ...questions] = await exported(LIFT);
  expect(category).toMatchObject({ type: "category", category: { source: "$course$/Lift" } });
  expect(category.info.text).toContain("left out: 2.");
  expect(questions.map(({ type, name }) => `${type} ${name.source}`)).toEqual([
    "cloze Lift, variant 1",
    "cloze Lift, variant 3",
  ]);
  expect(questions.map(({ questiontext }) => boxesIn(questiontext))).toEqual([
    [
      [20, 0.4],
      [34, 0.68],
    ],
    [
      [10, 0.2],
      [61, 1.22],
    ],
  ]);
  const [{ questiontext, generalfeedback }] = questions;
  expect([questiontext.format, generalfeedback.format]).toEqual(["html", "html"]);
  for (const given of [
    "lifted by 30 m",
    "70 - 0.09 Q^2",
    "0.01 m/(l/s)²",
    "Flow = {1:NUMERICAL:=20:0.4} l/s",
  ])
    expect(questiontext.text).toContain(given);
  expect(formulasIn(generalfeedback).join()).toContain("0.09");
});

test("a default is given only where it bears on an answer", async () => {
  const problem = examples["pipe-loss-steel"];
  const textFor = async (asked) =>
    (await exported({ headwork: 1, kind: "assignment", problem, asked }))[1].questiontext.text;
  expect(await textFor(["loss"])).toContain("9.81 m/s²");
  expect(await textFor(["velocity"])).not.toContain("9.81");
});

test("the teacher's words stay words", async () => {
  const words = String.raw`a<b & <i>c</i> ]]> {1:NUMERICAL:=5} {#1} $$x$$ \(y\) \[z\] &amp;`;
  const hostile = JSON.parse(JSON.stringify(LIFT).replaceAll("main", "]]><b>{1:SA:=x}"));
  const [category, question] = await exported({
    ...hostile,
    title: "A/B <&]]>",
    statement: `${words}\u0001`,
  });
  expect(category.category.source).toBe("$course$/A//B <&]]>");
  expect(question.name.source).toBe("A/B <&]]>, variant 1");
  expect(question.questiontext.text).toContain(words);
  expect(boxesIn(question.questiontext)).toHaveLength(2);
  expect(question.questiontext.runs.filter((run) => /\$\$|\\[([]/.test(run))).toEqual([]);
  expect(question.generalfeedback.source).not.toContain("<b>");
});

test("the feedback's formulas are whole TeX", async () => {
  const [, { generalfeedback }] = await exported(assignments["draw-offs"]);
  const formulas = formulasIn(generalfeedback);
  expect(formulas.length).toBeGreaterThan(10);
  for (const tex of formulas)
    expect(() => katex.renderToString(tex, { strict: false })).not.toThrow();
});

test("an assignment with no solution at all is refused", () => {
  expect(() => headwork.moodleXml({ ...LIFT, variants: [{ id: "1", values: [90] }] })).toThrow(
    /curves never meet/,
  );
});
