// What the tests of practice and of SCORM share.

import axe from "axe-core";
import { expect } from "vitest";
import { LIFT_PROBLEM } from "../package/lift.js";
import { box, button, textOf } from "./support.js";

/** Its flows are 20 l/s, none for a lift of 80 m, and 10 l/s. */
export const LIFT = {
  headwork: 1,
  kind: "assignment",
  title: "A lift",
  statement: "A pump lifts water by H_st = {H_st}. Find its <b>flow</b> & head.",
  problem: LIFT_PROBLEM,
  asked: ["flow", "head"],
  pick: "last-digit",
  columns: [{ id: "H_st", unit: "m" }],
  inputs: [{ path: "lines/main/level", equals: "H_st" }],
  variants: [
    { id: "1", values: [30] },
    { id: "2", values: [80] },
    { id: "3", values: [60] },
  ],
};

export const question = (page, index) => page.locator(".worksheet .question").nth(index);

export async function pick(page, entry) {
  await box(page, "The last digit of your record book’s number").fill(entry);
  await button(page, "Start").click();
}

/** `gives` types the answer, has it checked, and expects a verdict. */
export function tryAnswer(page, index, typed) {
  const input = question(page, index).getByRole("textbox");
  return {
    async gives(verdict) {
      await input.fill(typed);
      await input.press("Enter");
      await question(page, index).locator(".verdict:not(:empty)").waitFor();
      await textOf(question(page, index).getByRole("status")).toMatch(verdict);
    },
  };
}

/** On a phone, in both themes. */
export async function expectFitForAll(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme="${colorScheme}"]`).waitFor();
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}
