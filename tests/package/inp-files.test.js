import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { differences, runEpanet } from "./epanet.js";
import { file, pipeLoss, refusal, run, solve } from "./inp.js";
import { anyPipe, networkOf } from "./problems.js";
import { randomSupply } from "./supplies.js";
import { at, changed, examples, expectNear, headwork, SEEDED } from "./support.js";

const command = (args, input) =>
  spawnSync(process.execPath, ["dist/package/command/main.js", ...args], {
    input,
    encoding: "utf8",
  });
const TOWN = examples["epanet-town"].inp;
const lines = (findings) => findings.map(({ code, line }) => `${code} ${line}`);

test.each(readdirSync("tests/inputs").filter((name) => name.endsWith(".json")))(
  "the command solves %s",
  (name) => {
    const {
      file: input,
      tolerance,
      expect: { warning, ...values },
    } = JSON.parse(readFileSync(`tests/inputs/${name}`, "utf8"));
    const { results, warnings } = JSON.parse(
      command(["solve", `tests/inputs/${input}`, "--json"]).stdout,
    );
    if (warning) expect(warnings.map(({ code }) => code)).toContain(warning);
    for (const [path, value] of Object.entries(values))
      expectNear(at(results, path), value, tolerance);
  },
);

describe("a file as people save it gives the clean one's results", () => {
  const numbersOf = (states) =>
    states.map(({ heads, flows }) => [Object.values(heads), Object.values(flows)]);
  const clean = numbersOf(run(TOWN));
  const sections = TOWN.replace("[END]", "").split(/^(?=\[)/m);
  const FORMS = {
    "UTF-16": Buffer.from(`\ufeff${TOWN}`, "utf16le"),
    "UTF-16, big-endian, with no mark": Buffer.from(TOWN, "utf16le").swap16(),
    "lower case": TOWN.toLowerCase(),
    "ids in another case where they are used": TOWN.replaceAll("NODE Tower", "NODE TOWER"),
    "decimal commas": TOWN.replace(/(\d)\.(\d)/g, "$1,$2"),
    "carriage returns alone": TOWN.replaceAll("\n", "\r"),
    "trailing NULs": Buffer.from(`${TOWN.replace("[END]", "")}\0\0\0\0`),
    "no-break spaces": TOWN.replace(/[ \t]/g, "\u00a0"),
    "nodes after their links": [...sections.slice(4), ...sections.slice(0, 4)].join(""),
    "ids in quotes, with spaces": TOWN.replace(/\bJ(\d+)/g, '"Corner $1"'),
    "long Cyrillic ids": TOWN.replace(/\bJ(\d+)/g, "Перехрестя-біля-водонапірної-вежі-$1"),
    "a pattern on one long line": TOWN.replace(
      /( Day\t.*)\n Day(\t.*)/,
      (_, a, b) => a + b + a.slice(4) + b,
    ),
  };

  test.each(Object.entries(FORMS))("%s", (_, form) => {
    expect(numbersOf(run(form))).toEqual(clean);
  });

  test.each(Object.entries(FORMS))("and EPANET reads its export alike: %s", (_, form) => {
    const { text } = headwork.openInp(form).toInp();
    expect(numbersOf(run(text))).toEqual(clean);
    const heads = (states) => states.map((state) => [...state.heads.values()]);
    expect(heads(runEpanet(text, { period: true }))).toEqual(
      heads(runEpanet(TOWN, { period: true })),
    );
  });
});

test("a code page is guessed, said, and can be chosen", () => {
  const bytes = Buffer.from(file().replaceAll("J ", "\xc2\xe5\xe6\xe0 "), "latin1");
  const [guessed] = run(bytes);
  expect(guessed.heads).toHaveProperty("Вежа");
  expect(guessed.warnings[0].message).toContain("windows-1251");
  expect(run(bytes, { encoding: "windows-1252" })[0]).toMatchObject({
    heads: { Âåæà: expect.any(Number) },
    codes: [],
  });
  const damaged = Buffer.concat([
    Buffer.from(file().replaceAll("J ", "Вежа ")),
    Buffer.of(0x3b, 0xe9),
  ]);
  expect(run(damaged)[0].heads).toHaveProperty("Вежа");
  expect(() => run(bytes, { encoding: "klingon" })).toThrow("“klingon” is not an encoding");
});

describe("refusals", () => {
  test("every bad line is reported at once, in order, and once", () => {
    const text = `[PIPES]\nP R X 100 100 100\nQ R J 100 0 abc\nQ R J 1 1 1\nS R J 5\n[JUNCTIONS]\nJ 1e999\nK 0 1 Day
[RESERVOIRS]\r\nR 20\r[TIMES]\nDURATION soon\n[OPTIONS]\nUNITS BUCKETS\nUNTIS LPS\n[RULES]\nTHEN LINK P STATUS IS OPEN`;
    const errors = refusal(text);
    expect(lines(errors)).toEqual([
      "unknown-node 2",
      "out-of-range 3",
      "duplicate-id 4",
      "too-few 5",
      "out-of-range 7",
      "unknown-pattern 8",
      "not-a-time 12",
      "unknown-choice 14",
      "unknown-option 15",
      "rule-order 17",
    ]);
    expect(errors[1].message).toBe("Line 3 [PIPES]: The diameter is 0, and must be above zero.");
  });

  test.each([
    ["binary-net", Buffer.from("\x06\x09<EPANET2>\x03\xe9\x4e", "latin1")],
    ["not-inp", "id,x,y\n1,2,3"],
    ["not-inp", new Uint8Array()],
    ["no-known-head", file({ RESERVOIRS: [], PIPES: [] })],
    ["ambiguous-number", file({ JUNCTIONS: ["J 0.5 10"], PIPES: ["P R J 1,200 100 100"] })],
    ["bad-levels", file({ TANKS: ["T 0 9 0 5 10"] })],
    ["bad-curve", file({ TANKS: ["T 0 1 0 5 10 0 V"], CURVES: ["V 0 0", "V 3 9"] })],
    ["not-a-pump-curve", file({ PUMPS: ["U R J HEAD C"], CURVES: ["C 0 10", "C 5 12", "C 9 3"] })],
    ["valve-conflict", file({ VALVES: ["V R J 100 PRV 5", "W R J 100 PRV 6"] })],
    ["check-valve-controlled", file({ PIPES: ["P R J 1 100 100 0 CV"], STATUS: ["P CLOSED"] })],
    ["missing", file({ RULES: ["RULE 1", "IF SYSTEM TIME > 1"] })],
    ["too-many", file({ TIMES: ["DURATION 900 DAYS", "HYDRAULIC TIMESTEP 1 SEC"] })],
    ["too-large", " ".repeat(100_000_001)],
  ])("%s", (code, text) => {
    expect(refusal(text).map((error) => error.code)).toEqual([code]);
  });

  test("a disposed model says so, even in the middle of a run", () => {
    const model = headwork.openInp(TOWN);
    const states = model.simulate();
    states.next();
    model.dispose();
    model.dispose();
    expect(() => states.next()).toThrow("disposed");
    expect(() => model.solve()).toThrow("disposed");
    expect(model.nodeIds).toContain("Tower");
  });

  test("damaged files are solved or refused, in words", () => {
    const WORDS = [
      "",
      "0",
      "-1",
      "1e19",
      "1e-19",
      "x",
      "J0",
      "*",
      "[PIPES]",
      '"',
      "\n",
      "1:1",
      "1,000",
      "CLOSED",
    ];
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 999 }),
        fc.array(fc.tuple(fc.nat(), fc.constantFrom(...WORDS)), { maxLength: 3 }),
        (seed, damage) => {
          const words = randomSupply(seed)
            .replace("DURATION 12", "DURATION\t2")
            .split(/( |\n)/);
          for (const [place, word] of damage) words[2 * (place % (words.length >> 1))] = word;
          const text = words.join("");
          const errors = refusal(text);
          expect(errors).toBeDefined();
          for (const { heads, flows, warnings, codes } of errors.length ? [] : run(text)) {
            expect(JSON.stringify(warnings)).not.toMatch(/NaN|Infinity/);
            expect(Object.values(flows).every(Number.isFinite)).toBe(true);
            if (!codes.length)
              expect(Object.values(heads).every((head) => Math.abs(head) < 1e20)).toBe(true);
          }
        },
      ),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});

test("what is not used is named in a warning, kept in the export, and no bar to EPANET", () => {
  const text = file({
    QUALITY: ["Gone 1", "J 0,5"],
    TAGS: ["LINK Gone old"],
    LABELS: ['1,5 2 "Town; centre"'],
    NOTES: ["my own"],
    LEAKAGE: ["P 0 0"],
    ENERGY: ["GLOBAL PRICE 0,2"],
    EMITTERS: ["R 1"],
    OPTIONS: ["QUALITY AGE", "EMITTER BACKFLOW YES"],
  });
  const model = headwork.openInp(text);
  expect(model.warnings.map(({ code }) => code).sort()).toEqual([
    "dangling-reference",
    "dangling-reference",
    "not-modelled",
    "not-modelled",
    "out-of-scope",
    "out-of-scope",
    "unknown-section",
  ]);
  const exported = model.toInp().text;
  for (const kept of [";Gone 1", "J 0.5", '1.5 2 "Town; centre"', "[NOTES]\r\nmy own"])
    expect(exported).toContain(kept);
  expectNear(runEpanet(exported)[0].heads.get("J"), 20 - pipeLoss(10), 1e-7);
});

test.each([
  ["1.34 times", { PUMPS: ["U R J POWER 1"] }],
  ["joined to a link", { JUNCTIONS: ["J 0 10", "K 0"] }],
  ["a pipe parts", { VALVES: ["V R J 100 PRV 5"] }],
])("the export says where EPANET will differ: %s", (words, sections) => {
  expect(solve(sections).heads.J).toBeGreaterThan(0);
  expect(headwork.openInp(file(sections)).toInp().warnings).toMatchObject([
    { code: "no-exact-form", message: expect.stringContaining(words) },
  ]);
});

test.each([
  ["assumed-units", file().replace("UNITS LPS", "")],
  ["dangling-reference", file({ OPTIONS: ["PATTERN Day"] })],
  ["unusual-value", file({ PIPES: ["P R J 100 0.1 100"] })],
  ["unusual-value", file({ PIPES: ["P R J 100 100 0.1"] })],
  ["unusual-value", file({ OPTIONS: ["HEADLOSS D-W"] })],
  ["unusual-value", file({ PIPES: ["P R J 1 200 100 100"] })],
  [
    "not-modelled",
    file({ PUMPS: ["U R J POWER 5 HEAD C"], CURVES: ["C 10 30"], TIMES: ["DURATION 2 h"] }),
  ],
])("a likely slip is named: %s %#", (code, text) => {
  expect(headwork.openInp(text).warnings.map((warning) => warning.code)).toEqual([code]);
});

describe("a drawn network", () => {
  function expectSameInBoth(problem) {
    const { nodes, links } = headwork.solve(problem, { report: false }).results;
    const { text, warnings } = headwork.toInp(problem);
    const byId = (items, key) =>
      new Map(Object.entries(items).map(([id, item]) => [id, item[key]]));
    const drawn = { heads: byId(nodes, "head"), flows: byId(links, "flow") };
    const model = headwork.openInp(text);
    const state = model.solve();
    const span = Math.max(...state.heads.filter(Number.isFinite).map(Math.abs));
    // EPANET draws a demand through the valve that cuts it off.
    const isWhole = !state.heads.some(Number.isNaN);
    for (const expected of isWhole ? [drawn, runEpanet(text)[0]] : [drawn]) {
      const { head, flow } = differences(model, state, expected);
      expect(head.off, head.id).toBeLessThan(1e-3 + 1e-5 * span);
      expect(flow.off, flow.id).toBeLessThan(1e-5);
    }
    model.dispose();
    return warnings;
  }

  test.each(Object.keys(examples).filter((name) => name.startsWith("network-")))(
    "%s keeps its answer in EPANET",
    (name) => {
      expectSameInBoth(examples[name]);
    },
  );

  test("with any mixture of laws keeps its answer in EPANET", () => {
    fc.assert(
      fc.property(
        networkOf(anyPipe, 12),
        (network) => void expectSameInBoth({ headwork: 1, kind: "network", ...network }),
      ),
      { ...SEEDED, numRuns: 150 },
    );
  });

  test("is exported with its unknown found, and with ids that EPANET can take", () => {
    const problem = {
      headwork: 1,
      kind: "network",
      nodes: [{ id: "water tower" }, { id: "water_tower", demand: 0.01 }],
      pipes: [{ id: "a;b", from: "water tower", to: "water_tower", resistance: 1e4 }],
      find: { input: "nodes/water tower/head", result: "nodes/water_tower/head", equals: 30 },
    };
    const { text, warnings } = headwork.toInp(problem);
    expectNear(runEpanet(text)[0].heads.get("water_tower"), 31, 1e-7);
    expect(warnings[0].message).toContain("water tower, water_tower, a;b");
    expect(() => headwork.toInp(examples["pump-one-line"])).toThrow("Only a looped network");
    expect(() => headwork.toInp(changed(problem, { "pipes/a;b/to": "X" }))).toThrow("no node “X”");
  });
});

test("a tank alone has a level, in the file's units", () => {
  const text = file({ TANKS: ["T 30 4.5 0 9 10"], OPTIONS: ["UNITS GPM"] });
  const { levels } = headwork.openInp(text).solve({ details: true }).details;
  expect([...levels]).toEqual([Number.NaN, Number.NaN, expect.closeTo(4.5, 12)]);
});

test("the command prints a run as CSV that is safe in a spreadsheet, a report, and an export", () => {
  const text = file({ TIMES: ["DURATION 1"] }).replaceAll("J ", "=J ");
  const rows = command(["simulate", "-"], text).stdout.trim().split("\n");
  expect(rows).toHaveLength(1 + 2 * 3);
  expect(rows[4]).toContain(`3600,node,'=J,${(20 - pipeLoss(10)).toPrecision(7)},`);
  expect(command(["solve", "-"], text).stdout).toContain("The junctions draw 10\u00a0l/s");
  expect(command(["export", "-"], text).stdout).toContain("[JUNCTIONS]\r\n=J 0 10\r\n");
  const refused = command(["simulate", "-"], text.replace("R 20", "R"));
  expect([refused.status, refused.stderr]).toEqual([
    1,
    expect.stringContaining("Line 4 [RESERVOIRS]"),
  ]);
});
