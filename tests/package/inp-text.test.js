import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Period } from "../../web/calculators/epanet/run/period";
import {
  addElement,
  freshId,
  placeNodes,
  removeElement,
  renameElement,
} from "../../web/calculators/epanet/text/edits";
import { FIELDS, readField, withField } from "../../web/calculators/epanet/text/fields";
import {
  append,
  readLines,
  splice,
  textAfterEdit,
  textOfLines,
} from "../../web/calculators/epanet/text/lines";
import { haveOneShape, kindOf, networkOf } from "../../web/calculators/epanet/text/network";
import { overrideOf, rulersOf } from "../../web/calculators/epanet/text/overrides";
import { withBlock } from "../../web/calculators/epanet/text/paste";
import { SAMPLES } from "../../web/calculators/epanet/text/samples";
import { settingOf, withSetting } from "../../web/calculators/epanet/text/settings";
import { headwork, SEEDED } from "./support.js";

// Node 1 and link 1 are namesakes, and so are a pattern, a rule and many a value.
const TOWN = `[Title]
1 is the first node
[junctions]
 1   10   1   1   ;the square
 "a b"\t1,5
[TANKS]
 R 50
 T 40 1 0 6 10 0
[PIPES]
 1 R 1 100 150 130
 2 1 T 100 150 130 CV
 3 "a b" T 100 150 130
[DEMANDS]
 1 1 1
[STATUS]
 1 Open
[CONTROLS]
 LINK 1 CLOSED IF NODE T ABOVE 1
 LINK 3 OPEN IF NODE 1 BELOW 1
 LINK 3 CLOSED AT TIME 1
[RULES]
RULE 1
IF JUNCTION 1 PRESSURE BELOW 1
THEN PIPE 3 STATUS IS OPEN
;at night
RULE 2
IF SYSTEM TIME = 1
THEN PIPE 3 STATUS IS CLOSED
[REPORT]
 NODES T 1
 LINKS 1
[LABELS]
 1 1 "The square" 1
[COORDINATES]
 1 0,5 1 ;surveyed
[VERTICES]
 1 1 1
[END]
[JUNCTIONS]
 1 notes
`;
const town = readLines(TOWN);
const network = networkOf(town);

/** The texts of the lines that are only in the one or only in the other. */
function difference(edited) {
  const only = (some, others) =>
    some.filter((line) => !others.includes(line)).map(({ text }) => text);
  return { gone: only(town, edited), come: only(edited, town) };
}

const pieces = [
  "[PIPES]",
  "[tanks]",
  "[END]",
  "[?]",
  "a",
  " ",
  "\t",
  ";",
  '"',
  "1",
  "\n",
  "\r\n",
  "\r",
];
const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40 });

test("any text is written back as it was read", () => {
  fc.assert(
    fc.property(anyText, (text) => textOfLines(readLines(text)) === text),
    SEEDED,
  );
});

test("edited lines mean what they would if the file were read afresh", () => {
  const anyLine = anyText.map((text) => `${text.replace(/[\r\n]/g, "")} `);
  fc.assert(
    fc.property(
      fc.nat(town.length),
      fc.nat(3),
      fc.array(anyLine, { maxLength: 3 }),
      (start, count, texts) => {
        const edited = splice(town, start, Math.min(town.length, start + count), texts);
        expect(edited).toEqual(readLines(textAfterEdit(TOWN, town, edited)));
        if (haveOneShape(town, edited)) expect(networkOf(edited)).toEqual(networkOf(town));
      },
    ),
    SEEDED,
  );
});

test("elements are found in any letter case, with quotes and decimal commas, up to [END]", () => {
  const { nodes, ends, coordinates, vertices } = network;
  expect(nodes.map(({ kind, id }) => `${kind} ${id}`)).toEqual([
    "junction 1",
    "junction a b",
    "reservoir R",
    "tank T",
  ]);
  expect(ends).toEqual([
    [2, 0],
    [0, 3],
    [1, 3],
  ]);
  expect([coordinates[0], vertices[0]]).toEqual([{ x: 0.5, y: 1 }, [{ x: 1, y: 1 }]]);
});

test.each([
  ["JUNCTIONS", " J   10   2  ;mine", "demand", "3,5", " J   10   3,5  ;mine"],
  ["JUNCTIONS", " J 10 ;mine", "pattern", "Day", " J 10\t0\tDay ;mine"],
  ["JUNCTIONS", " J 10 2 Day", "pattern", "", " J 10 2"],
  ["JUNCTIONS", " J 10 2 Day", "demand", "", " J 10 0 Day"],
  ["JUNCTIONS", " J 10 2", "elevation", "", " J ? 2"],
  ["JUNCTIONS", " J 10 2", "elevation", "1 0;", ' J "1 0；" 2'],
  ["TANKS", "T 40 1 0 6 10", "overflow", "Yes", "T 40 1 0 6 10\t0\t*\tYes"],
  ["PIPES", "P A B 1 2 3 CV", "minorLoss", "4", "P A B 1 2 3 4\tCV"],
  ["PUMPS", "P A B head C", "speed", "0.9", "P A B head C\tSPEED\t0.9"],
  ["PUMPS", "P A B HEAD SPEED speed 1", "speed", "2", "P A B HEAD SPEED speed 2"],
  ["PUMPS", "P A B HEAD C SPEED 2", "headCurve", "", "P A B SPEED 2"],
])("in [%s], %j with its %s typed as %j becomes %j", (section, text, key, typed, expected) => {
  const [, line] = readLines(`[${section}]\n${text}`);
  const field = FIELDS[kindOf(line)].find((one) => one.key === key);
  expect(withField(line, kindOf(line), field, typed)).toBe(expected);
});

test("a pipe's status is read where it stands in the place of the minor loss", () => {
  const line = town.find(({ text }) => text.endsWith("CV"));
  expect(FIELDS.pipe.slice(-2).map((field) => readField(line, field))).toEqual(["0", "CV"]);
});

test("a node's new name reaches every line that names it, and no namesake", () => {
  expect(difference(renameElement(town, network, network.nodes[0], "X")).come).toEqual([
    " X   10   1   1   ;the square",
    " 1 R X 100 150 130",
    " 2 X T 100 150 130 CV",
    " X 1 1",
    " LINK 3 OPEN IF NODE X BELOW 1",
    "IF JUNCTION X PRESSURE BELOW 1",
    " NODES T X",
    ' 1 1 "The square" X',
    " X 0,5 1 ;surveyed",
  ]);
});

test("a link's new name does too", () => {
  expect(difference(renameElement(town, network, network.links[0], "X")).come).toEqual([
    " X R 1 100 150 130",
    " X Open",
    " LINK X CLOSED IF NODE T ABOVE 1",
    " LINKS X",
    " X 1 1",
  ]);
});

test("an id in another letter case follows a new name, and a duplicate is renamed alone", () => {
  const lines = readLines("[ Junctions ]\nHill 1\nHill 2\n[PIPES]\nP\u00a0HILL\u00a0R\n");
  const renamed = (index) => {
    const twins = networkOf(lines);
    return textOfLines(renameElement(lines, twins, twins.nodes[index], "X"));
  };
  expect(renamed(0)).toBe("[ Junctions ]\nX 1\nHill 2\n[PIPES]\nP\u00a0X\u00a0R\n");
  expect(renamed(1)).toBe("[ Junctions ]\nHill 1\nX 2\n[PIPES]\nP\u00a0HILL\u00a0R\n");
});

test("a node takes its links, their controls and its whole rule with it", () => {
  const { gone, come } = difference(removeElement(town, network, network.nodes[0]));
  expect(come).toEqual([" NODES T", ' 1 1 "The square"']);
  expect(gone).toEqual([
    " 1   10   1   1   ;the square",
    " 1 R 1 100 150 130",
    " 2 1 T 100 150 130 CV",
    " 1 1 1",
    " 1 Open",
    " LINK 1 CLOSED IF NODE T ABOVE 1",
    " LINK 3 OPEN IF NODE 1 BELOW 1",
    "RULE 1",
    "IF JUNCTION 1 PRESSURE BELOW 1",
    "THEN PIPE 3 STATUS IS OPEN",
    " NODES T 1",
    " LINKS 1",
    ' 1 1 "The square" 1',
    " 1 0,5 1 ;surveyed",
    " 1 1 1",
  ]);
});

test("a moved node's line is rewritten, and one with none gets one", () => {
  const places = new Map([
    ["1", { x: 7, y: 1 }],
    ["a b", { x: -2, y: 3 }],
  ]);
  expect(textOfLines(placeNodes(town, places))).toBe(
    TOWN.replace(" 1 0,5 1 ;surveyed\n", ' 1 7 1 ;surveyed\n "a b"\t-2\t3\n'),
  );
});

test("a new element is like the last of its kind, and is defined before anything can name it", () => {
  const id = freshId(network, "pipe");
  const edited = addElement(addElement(town, "pipe", [id, "R", "T"]), "valve", ["V", "R", "T"]);
  expect(textOfLines(edited)).toBe(
    TOWN.replace(
      "[DEMANDS]",
      " P1\tR\tT\t100\t150\t130\n[VALVES]\n V\tR\tT\t6\tPRV\t40\t0\n\n[DEMANDS]",
    ),
  );
});

test("new lines end as the file's do, and follow a last line that has no end", () => {
  const edited = append(readLines("[PIPES]\r\nP A B"), "PIPES", ["Q B C"]);
  expect(textOfLines(edited)).toBe("[PIPES]\r\nP A B\r\nQ B C\r\n");
});

test("a pump keeps only the last given of its curve and its power", () => {
  const give = (text, key, value) =>
    withField(
      readLines(`[PUMPS]\n${text}`)[1],
      "pump",
      FIELDS.pump.find((field) => field.key === key),
      value,
    )
      .split(/\s+/)
      .join(" ");
  expect(give("U A B POWER 5 SPEED 2", "headCurve", "C")).toBe("U A B SPEED 2 HEAD C");
  expect(give("U A B HEAD C", "power", "5")).toBe("U A B POWER 5");
  expect(give("U A B HEAD C", "power", "")).toBe("U A B HEAD C");
});

test.each([
  ["[DEMANDS]\nj 3", { "J demand": "DEMANDS", "J pattern": "DEMANDS" }],
  ["[STATUS]\nU Open\nV 20", { "U speed": "STATUS", "V setting": "STATUS" }],
  ["[STATUS]\n2 10 Closed", { "9 status": "STATUS" }],
  ["[CONTROLS]\nLINK U OPEN AT TIME 1", { "U speed": "CONTROLS" }],
  ["[CONTROLS]\nLINK U CLOSED AT TIME 1\nLINK 9 CLOSED AT TIME 0", { "9 status": "CONTROLS" }],
  [
    "[RULES]\nRULE 1\nIF SYSTEM TIME = 1\nAND LINK 9 STATUS IS OPEN\nTHEN PUMP U STATUS IS CLOSED\nAND VALVE V SETTING IS 5",
    { "V setting": "RULES" },
  ],
  ["[PUMPS]\nW J K HEAD C POWER 5 PATTERN Day", { "W speed": "pattern", "W power": "headCurve" }],
  [
    "[TANKS]\nT 0 1 0 2 5 0 C\nS 0 1 0 2 5 0 * Yes",
    { "T tankDiameter": "volumeCurve", "T leastVolume": "volumeCurve" },
  ],
])("the values that %j overrules are found", (more, expected) => {
  const lines = readLines(
    `[JUNCTIONS]\nJ 0 1\nK 0 1\n[PIPES]\n9 J K 1 1 1\n[PUMPS]\nU J K HEAD C\n[VALVES]\nV J K 1 PRV 1\n${more}`,
  );
  const network = networkOf(lines);
  const rulers = rulersOf(lines, network);
  const found = [...network.nodes, ...network.links].flatMap((element) =>
    FIELDS[element.kind].map((field) => [
      `${element.id} ${field.key}`,
      overrideOf(rulers, element, lines[element.line], field),
    ]),
  );
  expect(Object.fromEntries(found)).toEqual(expected);
});

test.each([
  ["a column, with a gap", 0, 2, "7\r\n\r\n9\r\n", ["A 1 7", "B 2", "C 3 9"], 0],
  ["a block that is too large", 1, 2, "0,5\tx,1\t8\n6\t\n7", ["A 1 1", "B 2 0.5 x,1", "C 3 6"], 2],
  ["rows with their names", 0, 0, "ID\tLevel\nC\t30\nA\t10", ["A 10 1", "B 2 2", "C 30 3"], 2],
])("a paste of %s reaches its cells", (_, row, column, text, rows, leftOut) => {
  const lines = readLines("[JUNCTIONS]\nA 1 1\nB 2 2\nC 3 3");
  const pasted = withBlock(lines, { elements: networkOf(lines).nodes, row, column }, text, ",");
  expect(pasted.edited.slice(1).map(({ tokens }) => tokens.join(" "))).toEqual(rows);
  expect(pasted.leftOut).toBe(leftOut);
});

test("a setting is changed in the line that counts, or else added", () => {
  const lines = readLines("[OPTIONS]\nUnits CFS\nunits lps ;ours\n[END]\n");
  expect([settingOf(lines, "units"), settingOf(lines, "formula")]).toEqual(["LPS", "H-W"]);
  expect(textOfLines(withSetting(withSetting(lines, "units", "CMH"), "duration", "2 days"))).toBe(
    "[OPTIONS]\nUnits CFS\nunits CMH ;ours\n[TIMES]\n Duration\t2\tdays\n\n[END]\n",
  );
});

test("the sample lines of the sections make a file that can be solved", () => {
  const model = headwork.openInp(
    Object.entries(SAMPLES)
      .map(([section, sample]) => `[${section}]\n${sample}\n`)
      .join(""),
  );
  expect(model.solve().heads.every(Number.isFinite)).toBe(true);
  model.dispose();
});

describe("a period too long for its budget", () => {
  const [NODES, TIMES, FITTING] = [10_000, 50, 5];

  function runPeriod() {
    const model = {
      steps: 0,
      *simulate() {
        for (let time = 0; time < TIMES; time++) {
          model.steps++;
          yield { time, warnings: [], details: { heads: new Float64Array(NODES).fill(time) } };
        }
      },
    };
    const period = new Period(model, (FITTING + 0.5) * 4 * NODES);
    expect(finish(period.run()).reached).toBe(TIMES);
    model.steps = 0;
    return { model, period };
  }

  function finish(steps) {
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
    }
  }

  test("gives any time, and never keeps more than fits", () => {
    const { period } = runPeriod();
    fc.assert(
      fc.property(fc.nat(TIMES - 1), (index) => {
        expect(finish(period.frameAt(index)).heads[0]).toBe(index);
        expect(period.kept.size).toBeLessThanOrEqual(FITTING);
      }),
      SEEDED,
    );
  });

  test("plays through in one further run", () => {
    const { model, period } = runPeriod();
    for (let index = 0; index < TIMES; index++) finish(period.frameAt(index));
    expect(model.steps).toBe(TIMES);
  });

  test("gives a series with no time left out", () => {
    const heads = [];
    finish(runPeriod().period.visit(TIMES, (frame) => heads.push(frame.heads[0])));
    expect(heads).toEqual([...Array(TIMES).keys()]);
  });
});

test("the page finds the same ids in a file as the core does, however its lines are written", () => {
  const gap = fc.constantFrom(" ", "\t", "  \t ");
  const row = fc.record({
    lead: fc.constantFrom("", " ", "\t", "\u00a0"),
    id: fc.constantFrom("J", "вузол", "a[1]", "a,b", "a\u00a0b", '"a b"', "−J", "'"),
    gap: fc.oneof(gap, fc.constant("\u00a0")),
    tail: fc.constantFrom("", " ", ";x y", ' ; "q', "\t;[TANKS]"),
    ending: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
  });
  const heading = fc.constantFrom("[JUNCTIONS]", " [junctions] ;x", "[ Junctions ]");
  const agree = (top, rows) => {
    const lines = rows.map(({ lead, id, gap, tail, ending }, i) => {
      const apart = id.includes("\u00a0") || id.includes(" ") ? " " : gap;
      return `${lead}${id.replace(/"?$/, `${i}$&`)}${apart}1${apart}0${tail}${ending}`;
    });
    const text = `${top}\n${lines.join("")}[RESERVOIRS]\nR 9\n`;
    const model = headwork.openInp(text);
    expect(networkOf(readLines(text)).nodes.map(({ id }) => id)).toEqual(model.nodeIds);
    model.dispose();
  };
  fc.assert(fc.property(heading, fc.array(row, { maxLength: 5 }), agree), {
    ...SEEDED,
    numRuns: 300,
  });
});
