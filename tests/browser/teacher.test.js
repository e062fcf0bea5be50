import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { unpack } from "../../web/keep/link";
import { LIFT_PROBLEM } from "../package/lift.js";
import { expectFitForAll, tryAnswer } from "./student.js";
import { box, button, linkTo, PHONE, site, textOf } from "./support.js";

const TABLE = String.raw`Вид;Одиниця;1;2;3
$Z_1$;м;35;65;95
$Z_2$;м;5;x;5
$S \times 10^4$;(для Q в л/с);100;100;100
$L$;км;1;2;3`;

const standing = (page) => textOf(page.locator(".standing p"));
const keyRows = (page) =>
  page
    .locator("#key tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
const flows = (page) => expect.poll(async () => (await keyRows(page)).map((row) => row[1]));
const menu = (page, name) => page.getByRole("combobox", { name, exact: true });

async function made(device) {
  const page = await site.open(linkTo(LIFT_PROBLEM), device);
  await button(page, "File").click();
  await button(page, "Make an assignment").click();
  await standing(page).toContain("No input varies yet");
  return page;
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

test("from a pasted table to the key, the exports and a student's checked answer, on a phone", async () => {
  const page = await made({ ...PHONE, permissions: ["clipboard-read", "clipboard-write"] });
  await button(page, "A table").click();
  await box(page, "Paste a table of variants").fill(TABLE);
  expect(await button(page, "Columns").getAttribute("aria-pressed")).toBe("true");
  // The columns that are not yet in use are still there afterwards.
  await button(page, "Edit the problem").click();
  await button(page, "Back to the assignment").click();
  await menu(page, "Resistance (main)").selectOption("S");
  await menu(page, "Tank level (main)").selectOption("Z_1");
  await button(page, "Add a column to the sum: Tank level (main)").click();
  await button(page, "Subtract Z_2: Tank level (main)").click();
  await textOf(page.locator("#key .fault")).toContain("Variant 2, Z_2: “x” is not a number");
  await box(page, "Variant 2, Z_2").fill("5");
  await flows(page).toEqual(["20", "10", "—"]);
  await standing(page).toContain("1 of 3");
  await textOf(page.locator("#key .fault")).toContain("No solution (3)");
  await expectFitForAll(page);

  expect(await download(page, "Key as CSV")).toContain("\r\n1,35,5,0.01,20,34,");
  expect(await download(page, "Moodle XML")).toContain("{1:NUMERICAL:=10:0.1} l/s");
  await textOf(page.locator("#key")).toContain("left out: 3.");

  await page.evaluate(() => {
    window.print = () => window.dispatchEvent(new Event("beforeprint"));
  });
  await button(page, "Print sheets").click();
  const sheets = page.locator(".task-sheets article");
  await textOf(sheets.first()).toMatch(/variant 1.*Z_1 = 35.*70 - 0.09 Q\^2.*Flow = l\/s/);
  expect(await sheets.count()).toBe(3);

  await button(page, "Link for students").click();
  await textOf(page.locator(".exports")).toContain("Link copied");
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(link.search).toBe("?practice");
  expect(JSON.parse(unpack(link.hash.slice(3)).text).columns.map(({ id }) => id)).toEqual([
    "Z_1",
    "Z_2",
    "S",
  ]);

  const [zip] = await Promise.all([
    page.waitForEvent("download"),
    page.locator(".scorm button").click(),
  ]);
  expect(Object.keys(unzipSync(readFileSync(await zip.path())))).toContain("imsmanifest.xml");

  // Variant 2 lifts by 65 − 5 m, so Q = √(10/0.1) l/s.
  const student = await site.open(link.search + link.hash, PHONE);
  await student.getByRole("textbox").fill("2");
  await button(student, "Start").click();
  await tryAnswer(student, 0, String(Math.sqrt(700))).gives(/static head/);
  await tryAnswer(student, 0, "36 m3/h").gives("Right.");
});

test("a file's guessed encoding is shown and can be changed, and its unused columns outlast a reload", async () => {
  const page = await made(PHONE);
  await button(page, "A table").click();
  // "Υψος" in Windows-1253, which is as good a word of Windows-1251.
  const buffer = Buffer.from("No.;\xd5\xf8\xef\xf2 (m);L (km)\n1;30;1\n2;60;2\n", "latin1");
  await page
    .locator(".teacher input[type=file]")
    .setInputFiles({ name: "t.csv", mimeType: "text/csv", buffer });
  await textOf(page.locator(".encoding")).toContain("This is a guess");
  await page.getByRole("combobox", { name: "Read as" }).selectOption("windows-1253");
  await textOf(page.locator(".encoding")).not.toContain("This is a guess");
  await menu(page, "Tank level (main)").selectOption("Υψος");
  await flows(page).toEqual(["20", "10"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await page.reload();
  await textOf(menu(page, "Tank level (main)")).toContain("L [km]: 1; 2");
});

test("ranges follow an edit of the problem, which outlasts a reload and can be undone", async () => {
  const page = await made();
  await box(page, "How many").fill("2");
  await page.getByRole("checkbox", { name: "Tank level (main)" }).check();
  expect(await box(page, "From: H").inputValue()).toBe("27");
  await box(page, "From: H").fill("30");
  await box(page, "To: H").fill("30");
  await flows(page).toEqual(["20", "20"]);

  const setResistance = async (text) => {
    await button(page, "Edit the problem").click();
    await page.locator('[id="field:lines%2Fmain%2Fresistance"]').fill(text);
  };
  await setResistance("0.31");
  await button(page, "Back to the assignment").click();
  await flows(page).toEqual(["10", "10"]);
  await button(page, "Undo").click();
  await flows(page).toEqual(["20", "20"]);
  await setResistance("1.51");
  await page.reload();
  await flows(page).toEqual(["5", "5"]);
});

test("a ready assignment opens from the gallery, in the page's language", async () => {
  const page = await site.open("?lang=uk");
  await page.locator('.for-teachers a[href$="draw-offs"]').click();
  await expect.poll(async () => (await keyRows(page)).length).toBe(10);
  expect(await page.locator(".teacher .fault").count()).toBe(0);
  await textOf(page.locator(".varied")).toContain("напірна");
  await expect
    .poll(() => page.locator(".exports a").getAttribute("href"))
    .toContain("?practice&lang=uk#z=");
});

test("a malformed assignment gets its errors", async () => {
  const page = await site.open(
    linkTo({
      headwork: 1,
      kind: "assignment",
      asked: 3,
      columns: [null],
      variants: [7],
      inputs: "x",
    }),
  );
  await textOf(page.locator("#key")).toContain("needs the problem");
});
