import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answer, box, button, LAPTOP, linkTo, PHONE, site, textOf } from "./support.js";

test.each([
  ["a phone", PHONE],
  ["a laptop", LAPTOP],
])("the tap problem is typed into an empty form on %s", async (_, device) => {
  const page = await site.open("", device);
  await page.getByRole("heading", { name: "Pump system" }).click();
  await page.getByRole("combobox", { name: "Examples" }).selectOption("blank");
  await textOf(page.locator(".status")).toContain("needs attention");

  await box(page, "Head curve (P)").pressSequentially("70 − 9·10^4 Q²");
  await page.getByRole("combobox", { name: "Q in" }).selectOption("m³/s");
  await box(page, "Resistance (main)").pressSequentially("1·10^5 s2/m5");
  await box(page, "Tank level (main)").pressSequentially("30");
  await answer(page, "flow").toBe("0.01451 m³/s");

  await button(page, "Add a line").click();
  await box(page, "Line").last().fill("tap");
  await box(page, "Tank level (tap)").pressSequentially("25 m");
  await textOf(page.locator(".schematic")).toContain("25 m");
  await button(page, "Find Resistance (tap)").click();
  const aim = page.getByRole("combobox", { name: "so that" });
  expect(await aim.inputValue()).toBe("lines/tap/flow");
  await aim.selectOption({ label: "Flow (main)" });
  await textOf(page.locator("#findings")).toContain("Wanted value");
  const levelUnit = page.getByRole("combobox", { name: "Unit of Tank level (main)" });
  expect(await levelUnit.inputValue()).toBe("m");
  await box(page, "Wanted value").pressSequentially("480 dm3/min");

  await answer(page, "found").toBe("88 935 s²/m⁵");
  await answer(page, "flow").toBe("1159 dm³/min");
  await expect(
    page.locator(".answer").evaluate((panel) => panel.getBoundingClientRect().top),
  ).resolves.toBeGreaterThanOrEqual(0);

  const plot = page.getByRole("img", { name: "Pump and system curves" });
  for (const label of [
    "Flow Q [dm³/min]",
    "Head H [m]",
    "Pump P",
    "main",
    "tap",
    "System",
    "1159 dm³/min",
    "36.4 m",
    "480 dm³/min",
  ]) {
    await textOf(plot).toContain(label);
  }
  await textOf(page.getByRole("img", { name: "Schematic" })).toContain("679.3");

  const derivation = page.locator(".step").filter({
    hasText: /Head that main needs|Flow of pump P|Flows after the pumps|Resistance of tap/,
  });
  await textOf(derivation.locator("h4")).toBe(
    "Head that main needs Flow of pump P Flows after the pumps Resistance of tap",
  );
  await textOf(derivation.locator('[data-role="result"] annotation')).toMatch(
    /36\.4.*0\.019322.*1159\.3.*0\.011322.*679\.31.*88\\,935/,
  );
});

test("ending a search leaves the found value in its field", async () => {
  const page = await site.open("#example=pump-find-speed");
  await answer(page, "found").toBe("2656 rpm");
  await button(page, "Find Speed (P)").click();
  await expect(box(page, "Speed (P)").inputValue()).resolves.toBe("2655.91");
  await answer(page, "found").toBe("");
  await answer(page, "flow").toBe("40 l/s");
});

test("points are pasted from a spreadsheet, with their units and efficiencies", async () => {
  const page = await site.open("#example=pump-one-line");
  await button(page, "Points").click();
  await box(page, "Flow, row 1").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "Q [l/s]\tH [m]\tη [%]\r\n0\t70\t50\r\n10\t61,0\t50\r\n20\t34\t50\r\n",
    );
    cell.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await textOf(page.locator(".caption").first()).toContain("H = 70 − 0.09·Q²");
  // 9.81 · 0.0145095 · 51.0526 / 0.5
  await answer(page, "power").toBe("14.53 kW");
});

test("switching between forms of an input loses nothing", async () => {
  const page = await site.open("#example=pump-one-line");
  for (const name of ["Points", "Formula", "Pipe", "Resistance", "Junction", "Tank"])
    await button(page, name).first().click();
  await textOf(page.locator(".status")).toBe("");
  await answer(page, "flow").toBe("870.6 dm³/min");
  await expect(box(page, "Resistance (main)").inputValue()).resolves.toBe("1e5");
});

test("renaming a line keeps what refers to it", async () => {
  const page = await site.open("#example=pump-draw-offs");
  await box(page, "Line").nth(1).fill("");
  await box(page, "Line").nth(1).pressSequentially("part2a");
  await textOf(page.getByRole("img", { name: "Schematic" })).toContain("part2a");
  await answer(page, "maximum/flow").toBe("156.8 l/s");
});

test("sliders move the operating point, and bring a stalled pump to life", async () => {
  const page = await site.open("#example=pump-too-weak");
  await textOf(page.locator(".findings")).toMatch(/28\.38 m.*75 m/);
  await expect(page.locator('[data-series="Pump P"]').count()).resolves.toBe(1);
  await page.getByRole("slider", { name: "Speed (P)" }).fill("2950");
  await answer(page, "flow").toBe("57.99 l/s");
  await page.getByRole("slider", { name: "Tank level (main)" }).fill("100");
  // √((117.451 − 100)/(0.0076253 + 0.005))
  await answer(page, "flow").toBe("37.18 l/s");
});

test("the plot builds up in stages", async () => {
  const page = await site.open("#example=pump-weak-partner");
  const drawn = () =>
    page
      .locator("[data-series], [data-marker]")
      .evaluateAll((all) => all.map(({ dataset }) => dataset.series ?? dataset.marker));
  await button(page, "1. Each pump").click();
  await expect.poll(drawn).toEqual(["Pump P", "Pump W"]);
  await button(page, "4. Operating point").click();
  await expect
    .poll(drawn)
    .toEqual(["Pump P", "Pump W", "In parallel", "System", "Operating point"]);
});

test("a finger reads values off the curves", async () => {
  const page = await site.open("#example=pump-parallel", PHONE);
  await page
    .getByRole("img", { name: "Pump and system curves" })
    .tap({ position: { x: 120, y: 150 } });
  const [flow, one, both, system] = (await page.locator(".read-out dd").allTextContents()).map(
    Number.parseFloat,
  );
  expect(one).toBeCloseTo(70 - 0.09 * flow ** 2, 0);
  expect(both).toBeCloseTo(70 - 0.0225 * flow ** 2, 0);
  expect(system).toBeCloseTo(30 + 0.1 * flow ** 2, 0);
});

test("the arrow keys read values off the curves too", async () => {
  const page = await site.open("#example=pump-one-line");
  await button(page, "Download as CSV").focus();
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  await textOf(page.locator(".read-out dt")).toBe("Flow Pump P System");
});

test("the plot downloads as SVG, PNG and CSV, with users' text kept as text", async () => {
  const page = await site.open("#example=pump-find-tap");
  await box(page, "Line").first().fill("=<b>&");
  await textOf(page.getByRole("img", { name: "Pump and system curves" })).toContain("=<b>&");
  const download = async (format) => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      button(page, `Download as ${format}`).click(),
    ]);
    return readFileSync(await file.path());
  };
  const svg = String(await download("SVG"));
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*=&lt;b&gt;&amp;/);
  expect(svg).not.toContain("var(");
  const png = await download("PNG");
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(2000);
  const csv = String(await download("CSV"));
  expect(csv).toContain("Curve,Flow Q [dm³/min],Head H [m]\r\nPump P,0,70\r\n");
  expect(csv).toContain("'=<b>&,0,30");
});

test("Find on a field of an unfinished form asks for the result first, and then has its unit", async () => {
  const page = await site.open(
    linkTo({
      headwork: 1,
      kind: "pump-system",
      pumps: [{ id: "P", curve: { formula: "", flowUnit: "l/s" } }],
      lines: [{ id: "main", level: "30 m" }],
    }),
    PHONE,
  );
  await button(page, "Find Resistance (main)").click();
  await textOf(page.locator(".condition")).toContain("Fill in the other inputs");
  expect(await box(page, "Wanted value").isVisible()).toBe(false);
  await page.locator(".formula input").fill("70 - 0.09 Q^2");
  await page.getByRole("combobox", { name: "so that" }).selectOption("flow");
  await box(page, "Wanted value").fill("10");
  // 70 − 9 = 30 + R·10².
  await answer(page, "found").toBe("0.31 m/(l/s)²");
});
