import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { pack } from "../../web/keep/link.ts";
import { expectFitForAll, LIFT, pick, question, tryAnswer } from "./student.js";
import { box, button, linkTo, PHONE, site, textOf } from "./support.js";

const practise = (assignment) => site.open(`?practice${linkTo(assignment)}`, PHONE);

test("a student picks a variant, is told of a slip, takes hints, and finds it all after a reload", async () => {
  const page = await site.open(`?practice${pack(LIFT)}`, PHONE);
  await pick(page, "2047");
  await textOf(page.getByRole("alert")).toContain("Enter one of these: 1, 2, 3");
  await pick(page, "2041");
  await page.locator(".schematic").waitFor();
  await textOf(page.locator(".statement")).toContain("Hst = 30 m. Find its <b>flow</b> & head.");
  await textOf(page.locator(".values sub")).toBe("st");
  await textOf(page.locator(".set")).toContain("70 - 0.09 Q^2");
  await textOf(page.locator(".schematic text")).not.toMatch(/20|34/);

  await tryAnswer(page, 0, "20 kg").gives(/kg/);
  expect(await page.locator(".tries").count()).toBe(0);
  await tryAnswer(page, 0, String(Math.sqrt(700))).gives(/static head/);
  await tryAnswer(page, 0, "72 m3/h").gives("Right.");

  await button(page, "Show a step").click();
  await button(page, "Show its numbers").waitFor();
  expect(await page.locator('[data-role="numbers"], [data-role="result"]').count()).toBe(0);
  await button(page, "Show its numbers").click();
  await textOf(page.locator(".next [role=status]")).toContain("Hint 2 of");
  await question(page, 1).getByRole("textbox").fill("3");
  await expectFitForAll(page);

  await page.reload();
  await page.locator(".step").waitFor();
  await textOf(question(page, 0)).toMatch(/Tries: 2.*Right\./);
  expect(await question(page, 1).getByRole("textbox").inputValue()).toBe("3");
  const keys = await page.evaluate(() => Object.keys(localStorage));
  expect(keys.filter((key) => !key.startsWith("headwork.practice."))).toEqual([]);

  await button(page, "Another variant").click();
  await pick(page, "2");
  await textOf(page.getByRole("alert")).toContain("This variant has no solution");
});

test("Hardy Cross's table marks the first wrong cell, and bears rounding and cancellation", async () => {
  const pipe = (id, resistance) => ({ id, from: "A", to: "B", resistance, initialFlow: "45 l/s" });
  const page = await practise({
    headwork: 1,
    kind: "assignment",
    asked: ["links/1/flow"],
    problem: {
      headwork: 1,
      kind: "network",
      method: "hardy-cross",
      corrections: "sequential",
      nodes: [
        { id: "A", head: "50 m" },
        { id: "B", demand: "90 l/s" },
      ],
      pipes: [pipe("1", "1000 s2/m5"), pipe("2", "4000 s2/m5")],
      loops: [{ id: "I", with: ["1"], against: ["2"] }],
    },
  });
  const fill = async (cells, verdict) => {
    for (const [i, cell] of cells.split(" ").entries())
      await page.locator(".cross input").nth(i).fill(cell);
    await page.keyboard.press("Enter");
    await textOf(page.locator("#cross-verdict")).toMatch(verdict);
  };
  await page.locator(".network svg").waitFor();
  // R·|Q| and B·R·Q² for each pipe, their sums, and ΔQ = −ΣB·Δh/(2·ΣR·|Q|).
  await fill("45 2.03 180 8.1 225 10.1 -22.5", /link 2: check the sign/);
  expect(await box(page, "B·Δh [m], link 2").getAttribute("aria-invalid")).toBe("true");
  expect(await page.locator('.cross [aria-invalid="true"]').count()).toBe(1);
  await expectFitForAll(page);
  await fill("45 2.03 180 −8,1 225 -6.07 20", /^ΔQ.*not right/);
  await fill("45 2.03 180 −8,1 225 -6.07 27", /^ΔQ.*twice too large/);
  await fill("45 2.03 180 −8,1 225 -6.07 13.5", /was right/);
  await fill("58.5 58.5", /link 2: check the signs/);
  await fill("58.5 31.5", /was right/);
  await fill("58.5 3.42 126 -3.97 185 -0.6 1.49", /^Sum of B·Δh.*not right/);
  await fill("58.5 3.42 126 -3.97 185 -0.55 1.49", /was right/);
  await fill("60 30", /was right/);
  // The losses are 3.598 and −3.604 m, which cancel at three digits.
  await fill("60 3.60 120 -3.60 180 0 0", /was right/);
});

test.each([
  ["a cut link", linkTo(LIFT).slice(0, -40), "The link was cut short"],
  ["a cut short link", pack(LIFT).slice(0, -40), "The link was cut short"],
  ["no assignment", "", "This link holds no assignment"],
  ["a faulty assignment", linkTo({ ...LIFT, asked: [] }), "This assignment has a fault"],
])("%s gets a plain message", async (_, hash, message) => {
  const page = await site.open(`?practice${hash}`);
  await page.getByRole("alert").waitFor();
  await textOf(page.getByRole("alert")).toContain(message);
});

test("it works from headwork.html, and in a sandbox keeps its progress in another language", async () => {
  const page = await site.open("?practice");
  await page.goto(
    `${pathToFileURL(path.resolve("dist/site/headwork.html"))}?practice${pack(LIFT)}`,
  );
  await pick(page, "3");
  await tryAnswer(page, 0, "10").gives("Right.");

  await page.goto(`${site.url}?practice`);
  await page.setContent(
    `<iframe sandbox="allow-scripts" height="700" src="${site.url}?practice${pack(LIFT)}"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await pick(frame, "3");
  await tryAnswer(frame, 1, "61").gives("Right.");
  await frame.getByRole("combobox").selectOption("hu");
  await frame.locator("html[lang=hu] .question .verdict.right").waitFor();
  expect(await question(frame, 1).getByRole("textbox").inputValue()).toBe("61");
});

test("an embedded assignment opens as practice, and not as the teacher's page with its key", async () => {
  const page = await site.open(`?embed${linkTo(LIFT)}`, PHONE);
  await pick(page, "1");
  await tryAnswer(page, 0, "20").gives("Right.");
});

test("a drawing marks what is to be found, and gives no answer away", async () => {
  const problem = {
    headwork: 1,
    kind: "pipe-loss",
    flow: "10 l/s",
    loss: "2 m",
    length: "100 m",
    frictionFactor: 0.02,
  };
  const page = await practise({ headwork: 1, kind: "assignment", problem, asked: ["diameter"] });
  await textOf(page.locator(".schematic")).toContain("L = 100 m, D = ?");
});
