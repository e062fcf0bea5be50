import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { load } from "headwork";
import { pickVariant, variantOfLearner } from "headwork/classroom";
import { describe, expect, test } from "vitest";
import { assignments, changed, examples, expectNear, headwork, places } from "./support.js";

const key = (args, input) =>
  spawnSync(process.execPath, ["dist/package/command/main.js", "key", ...args], {
    input,
    encoding: "utf8",
  });

describe("the ready assignments agree with the closed form", () => {
  /** The flows in l/s at which 84.49 − 0.00098·Q² = lift + Σ S·(Q − drawn)². */
  const limits = ({ H_t, H_7 }, parts) =>
    [H_7 + 2 * H_t, H_7].map((lift) => {
      const sum = (term) => parts.reduce((total, [s, drawn]) => total + 1e-4 * s * term(drawn), 0);
      const [a, b, c] = [
        0.00098 + sum(() => 1),
        sum((drawn) => drawn),
        sum((drawn) => drawn ** 2) + lift - 84.49,
      ];
      return (b + Math.sqrt(b * b - a * c)) / a;
    });
  const CLOSED_FORMS = {
    "two-tanks": [10, (v) => limits(v, [[v.S_s + v.S_d, 0]])],
    "draw-offs": [
      10,
      (v) =>
        limits(v, [
          [v.S_s + v.S_1, 0],
          [v.S_2, v.Q_1],
          [v.S_d - v.S_1 - v.S_2, v.Q_1 + v.Q_2],
        ]),
    ],
    "operating-point": [
      14,
      (v) => {
        const k = (v.H_1 - v.H_2) / (v.Q_2 ** 2 - v.Q_1 ** 2);
        const square = (v.H_1 + k * v.Q_1 ** 2 - v.H_st) / (k + v.S / 1e6);
        return [Math.sqrt(square), v.H_st + (v.S / 1e6) * square];
      },
    ],
    "speed-and-trim": [
      14,
      (v) => {
        const ratio = (v.n_2 * v.D_2) / (v.n_1 * v.D_1);
        return [v.Q_1 * ratio, v.H_1 * ratio ** 2];
      },
    ],
  };

  test.each(Object.entries(assignments))("%s", (name, assignment) => {
    const [count, closedForm] = CLOSED_FORMS[name];
    const { variants, asked } = headwork.answerKey(assignment);
    expect([variants.length, asked[0].unit]).toEqual([count, "l/s"]);
    for (const [k, { values }] of assignment.variants.entries()) {
      const expected = closedForm(
        Object.fromEntries(assignment.columns.map(({ id }, c) => [id, values[c]])),
      );
      for (const [i, value] of expected.entries()) expectNear(variants[k].answers[i], value, 1e-9);
    }
  });
});

const ranged = {
  headwork: 1,
  kind: "assignment",
  statement: "Lift {H} and {other}.",
  problem: examples["pump-one-line"],
  asked: ["flow"],
  columns: [{ id: "H", unit: "m", from: 60, to: 75, step: "2,5" }],
  inputs: [{ path: "lines/main/level", equals: "H" }],
  count: 60,
  seed: 7,
};

describe("variants from ranges", () => {
  const levelsOf = (assignment) =>
    headwork.variantsOf(assignment).map(({ givens }) => givens[0].value);

  test("take each step of the range, by a rule that stored assignments can rely on", () => {
    const mask = 2n ** 64n - 1n;
    const splitMix = (variant) => {
      let z = (((7n << 32n) + (BigInt(variant) << 12n) + 1n) * 0x9e3779b97f4a7c15n) & mask;
      z = ((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n) & mask;
      z = ((z ^ (z >> 27n)) * 0x94d049bb133111ebn) & mask;
      return z ^ (z >> 31n);
    };
    expect(levelsOf(ranged)).toEqual(
      Array.from({ length: 60 }, (_, k) => 60 + 2.5 * Number(splitMix(k) % 7n)),
    );
    expect(new Set(levelsOf(ranged)).size).toBe(7);
    expect(headwork.variantsOf(ranged)[0].statement).toMatch(
      /^Lift [\d.]+\u00a0m and \{other\}\.$/,
    );
  });

  test("show which have no solution: those at or above the shut-off head of 70 m", () => {
    for (const { givens, answers, errors } of headwork.answerKey(ranged).variants) {
      const level = givens[0].value;
      if (level > 70) expect([answers, errors[0].code]).toEqual([[], "no-operating-point"]);
      if (level < 70) expectNear(answers[0], 6e4 * Math.sqrt((70 - level) / 19e4));
    }
  });
});

test.each([
  [{ asked: [] }, "missing at asked"],
  [{ asked: ["flwo"] }, "unknown-result at asked/0"],
  [{ problem: undefined }, "missing at problem"],
  [{ tolerance: "60 %" }, "out-of-range at tolerance"],
  [{ count: 5000 }, "out-of-range at count"],
  [{ "columns/H/to": 5 }, "out-of-range at columns/H/to"],
  [{ "inputs/0/equals": "H + Z" }, "unknown-column at inputs/0/equals"],
  [
    { count: undefined, variants: [{ id: "A", values: ["tall"] }] },
    "not-a-number at variants/A/values/0",
  ],
  [{ sead: 3 }, "unknown-key at sead"],
])("a faulty assignment is refused at its place: %j", (changes, place) => {
  expect(() => headwork.answerKey(changed(ranged, changes))).toThrow(
    expect.objectContaining({
      errors: expect.toSatisfy((errors) => places(errors).join() === place),
    }),
  );
});

test("a variant is picked by its number, a record book's last digit, or a learner's id", () => {
  const [digits, counted] = [0, 1].map((first) =>
    Array.from({ length: 10 }, (_, k) => String(first + k)),
  );
  expect(
    ["КБ-2041", "17/20 ", "abc"].map((entry) => pickVariant(digits, "last-digit", entry)),
  ).toEqual([1, 0, -1]);
  expect(pickVariant(counted, "last-digit", "120")).toBe(9);
  expect(["07", "11", ""].map((entry) => pickVariant(counted, "number", entry))).toEqual([
    6, -1, -1,
  ]);
  const learners = Array.from({ length: 10 }, (_, k) => `student${100 + k}`);
  expect(new Set(learners.map((id) => variantOfLearner(counted, "number", id))).size).toBe(10);
  expect(variantOfLearner(digits, "last-digit", "no.digits")).toBeGreaterThanOrEqual(0);
});

describe("practice", () => {
  const system = (pump, line, more) => ({
    headwork: 1,
    kind: "pump-system",
    pumps: [{ id: "P", curve: { formula: "70 - 0.09 Q^2", flowUnit: "l/s" }, ...pump }],
    lines: [{ id: "main", resistance: "0.1 m/(l/s)^2", level: "30 m", ...line }],
    ...more,
  });
  const judge = (problem, path, typed) =>
    headwork.checkAnswer({ problem, path, tolerance: 0.01 }, String(typed));
  const flow = (head, resistance) => Math.sqrt(head / resistance).toPrecision(4);
  const similar = (law) => ({
    headwork: 1,
    kind: "similarity",
    law,
    first: { flow: "100 l/s", head: "50 m" },
    diameterRatio: 0.9,
    speedRatio: 1.2,
  });

  test.each([
    ["14.51", "right"],
    ["14,4 l/s", "right"],
    ["52.2 m3/h", "right"],
    ["0,87 м3/хв", "right"],
    ["14.7", "wrong"],
    ["14.51 m", "unreadable"],
    ["", "unreadable"],
    ["about 14", "unreadable"],
  ])("%j for √(40/0.19) l/s is %s", (typed, outcome) => {
    expect(judge(system(), "flow", typed)).toEqual({
      outcome,
      message: expect.stringMatching(/\w/),
    });
  });

  test.each([
    ["sign", system(), "flow", -14.51],
    ["answer-unit", system(), "flow", 52.23],
    ["power-of-ten", system(), "flow", 145.1],
    ["static-head", system(), "flow", flow(70, 0.19)],
    ["input-sign", system({}, {}, { sourceLevel: "-4 m" }), "flow", flow(44, 0.19)],
    [
      "input-unit",
      system(
        {},
        { level: "100 ft" },
        {
          pumps: [{ id: "P", curve: { formula: "170 - 0.09 Q^2", flowUnit: "l/s" } }],
          units: { flow: "l/s" },
        },
      ),
      "flow",
      flow(70, 0.19),
    ],
    ["speed-not-squared", system({ speedRatio: 0.8 }), "flow", flow(56 - 30, 0.1 + 0.09 / 0.8)],
    [
      "trim-as-scaling",
      system({ diameterRatio: 0.9 }),
      "flow",
      flow(56.7 - 30, 0.1 + 0.09 / 0.9 ** 4),
    ],
    // 70·r − 0.09·Q²/r = 30 + 0.1·Q² at 10 l/s.
    [
      "speed-not-squared",
      system({}, {}, { find: { input: "pumps/P/speedRatio", result: "flow", equals: "10 l/s" } }),
      "found",
      (40 + Math.sqrt(1600 + 4 * 70 * 9)) / 140,
    ],
    ["as-series", system({ count: 2 }), "flow", flow(110, 0.28)],
    ["as-parallel", system({ count: 2 }, {}, { arrangement: "series" }), "flow", flow(40, 0.1225)],
    ["speed-not-squared", similar("similar"), "second/head", 50 * 1.2 * 0.81],
    ["scaling-as-trim", similar("similar"), "second/flow", 108],
    ["trim-as-scaling", similar("trim"), "second/flow", 120 * 0.729],
  ])("the slip %s is recognised (%#)", (slip, problem, path, typed) => {
    expect(judge(problem, path, typed)).toMatchObject({ outcome: "wrong", slip });
  });

  test("a near miss in a network is called close, and is put down to no chance slip", () => {
    const problem = examples["network-cross-table"];
    // The course's table has 110 l/s.
    for (const typed of [107.5, 108, 108.5, 111.5, 112, 112.5]) {
      const { slip, message } = judge(problem, "links/4/flow", typed);
      expect([slip, message]).toEqual([undefined, expect.stringMatching(/close/i)]);
    }
  });

  test("bare numbers are read as everywhere else, with the worth of their last digit", () => {
    const read = headwork.readNumbers(["2,50", "−1.2·10⁻³", "12 000", "3 m", "x", ""]);
    expect(read).toEqual([
      { value: 2.5, lastPlace: 0.01 },
      { value: -0.0012, lastPlace: 0.0001 },
      { value: 12000, lastPlace: 1 },
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("a forgotten draw-off is named", () => {
    const verdict = judge(examples["pump-draw-offs"], "maximum/flow", flow(34.49, 0.00148));
    expect(verdict).toMatchObject({ slip: "draw-off", message: expect.stringContaining("part1") });
  });

  test("in Hungarian, 1,450 is a little under one and a half", async () => {
    const problem = system({}, { level: `${70 - 0.19 * 1.45 ** 2} m` });
    const hungarian = await load({ language: "hu" });
    expect(hungarian.checkAnswer({ problem, path: "flow", tolerance: 0.01 }, "1,450").outcome).toBe(
      "right",
    );
  });
});

test("the command prints the key as JSON, and as CSV that is safe and in the language's separators", () => {
  const file = "web/examples/assignments/two-tanks.json";
  const first = Math.sqrt((84.49 - 49) / (0.00098 + 4.1e-4));
  const { variants } = JSON.parse(key([file, "--json"]).stdout);
  expect(variants.map(({ name }) => name).join("")).toBe("0123456789");
  expectNear(variants[0].results.maximum.flow, first / 1000);

  const text = readFileSync(file, "utf8").replace('"id": "0"', '"id": "=1+1"');
  const [, row] = key(["-", "--lang", "hu"], text).stdout.split("\n");
  expect(row).toMatch(new RegExp(`^'=1\\+1;3,4;49;.*;${first.toFixed(2).replace(".", ",")}$`));
  expect(key(["web/examples/pump-one-line.json"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not an assignment"),
  });
});
