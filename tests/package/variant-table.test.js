import { expect, test } from "vitest";
import { rangeAround } from "../../web/classroom/teacher/ranges";
import { readVariantTable } from "../../web/classroom/teacher/table/reading";
import { sumOf, termsOf } from "../../web/classroom/teacher/terms";
import { LIFT_PROBLEM } from "./lift.js";
import { headwork } from "./support.js";

const tabbed = (text) => text.replaceAll(" ¦ ", "\t").replaceAll("¦", "\t");
const columnsOf = ({ columns }) =>
  columns.map(({ id, unit, factor, cells }) => [id, unit, factor, ...cells]);

test("a table as a book prints it, with TeX, captions and page breaks", () => {
  const top = "Показник¦¦Величина показника при останній цифрі¦¦\nВид¦Одиниця виміру¦0¦1¦2";
  const table = readVariantTable(
    tabbed(String.raw`### Вихідні дані
${top}
$H_{рез}$¦м¦3,4¦3,5¦3,6
$n$¦штук¦3¦2¦1
$W_1$¦м <sup>3</sup>¦1,5¦2¦3
$S_{вс} \times 10^4$¦(для Q в л/с)¦1,1¦1,2¦1,3

– Продовження додатку А

${top}
$S_I \times 10^4$¦(для Q¦1,8¦1,9¦2,0

¦в л/с)¦¦¦
$S_{2 \times 10^4}$¦(для Q в л/с)¦1,0¦1,0¦0,9
$\Delta Z_1$¦м¦50¦51¦52
$n$¦шт¦1¦2¦3`),
  );
  expect(table).toMatchObject({ layout: "columns", names: ["0", "1", "2"] });
  expect(columnsOf(table)).toEqual([
    ["H_рез", "м", 1, "3,4", "3,5", "3,6"],
    ["n", "", 1, "3", "2", "1"],
    ["W_1", "м^3", 1, "1,5", "2", "3"],
    ["S_вс", "для Q в л/с", 1e-4, "1,1", "1,2", "1,3"],
    ["S_I", "для Q в л/с", 1e-4, "1,8", "1,9", "2,0"],
    ["S_2", "для Q в л/с", 1e-4, "1,0", "1,0", "0,9"],
    ["ΔZ_1", "м", 1, "50", "51", "52"],
    ["n (2)", "", 1, "1", "2", "3"],
  ]);
  expect(table.remarks.renamed).toEqual(["n (2)"]);
});

test.each([
  ["rows", "Variant,Q (l/s),H [m]\n1,42,104\n2,60,80\n4,70,54"],
  ["rows", "Variant,Q (l/s),H (m)\n-,-,-\n1,42,104\n2,60,80\n4,70,54"],
  ["columns", "<b>Name</b>;Unit;1;2;4\nQ;l/s;42;60;70\nH;m;104;80;54\nTotal;;146;140;124"],
  ["rows", "No.;Q;H\n;l/s;m\n1;42;104\n2;60;80\n4;70;54"],
  ["rows", "Номер¦Марка¦Q,¦H,\nваріанту¦насоса¦l/s¦m\n1¦Д200¦42¦104\n2¦Д320¦60¦80\n4¦Д500¦70¦54"],
  [
    "rows",
    "Task 2\nPrinted;2024-01-02\n№;Q, l/s;H, m\n1;2;3\n1;42;104\n2;60;80\n4;70;54\nTotal;172;238",
  ],
  [
    "rows",
    "| Var | Q | H |\n|---|---|---|\n| 1 | 42 l/s | 104 m |\n| 2 | 60 l/s | 80 m |\n| 4 | 70 l/s | 54 m |",
  ],
  ["columns", "Variant;1;2;4\nQ, l/s;42;60;70\nH, m;104;80;54"],
  ["columns", "¦¦1¦2¦4\nQ¦l/s¦42¦60¦70\nH¦m¦104¦80¦54"],
  ["columns", "Quantity,Unit,Variant 1,Variant 2,Variant 4\nQ,l/s,42,60,70\nH,m,104,80,54"],
])("variants in %s: %j", (layout, text) => {
  const table = readVariantTable(tabbed(text));
  expect(table).toMatchObject({ layout, names: ["1", "2", "4"] });
  expect(columnsOf(table)).toEqual([
    ["Q", "l/s", 1, "42", "60", "70"],
    ["H", "m", 1, "104", "80", "54"],
  ]);
});

test.each([
  ["S × 10^4, m/(l/s)²", "m/(l/s)²", 1e-4],
  ["S·10⁴ [m/(l/s)²]", "m/(l/s)²", 1e-4],
  ["10^4 S (m/(l/s)^2)", "m/(l/s)^2", 1e-4],
  ["S × 104 (для Q в л/с)", "для Q в л/с", 1e-4],
  ["S, 10⁻⁴ s²/m⁵", "s²/m⁵", 1e-4],
  ["S (×1000 s²/m⁵)", "s²/m⁵", 1000],
  ["S, 1/min", "1/min", 1],
])("the heading %s", (heading, unit, factor) => {
  expect(columnsOf(readVariantTable(`Variant\t${heading}\n1\t5\n2\t6`))).toEqual([
    ["S", unit, factor, "5", "6"],
  ]);
});

test("a heading that spans columns gives each its unit", () => {
  const table = readVariantTable(
    "Variant;Flow, l/s;;Level, m;\n;Q1;Q2;min;max\n1;42;60;3;4\n2;60;92;5;6",
  );
  expect(table.columns.map(({ id, unit }) => `${id} ${unit}`)).toEqual([
    "Q1 l/s",
    "Q2 l/s",
    "Level min m",
    "Level max m",
  ]);
});

test("a first column of values is not taken for the variants' numbers", () => {
  expect(columnsOf(readVariantTable("n;H\n1;30\n2;40"))).toEqual([
    ["n", "", 1, "1", "2"],
    ["H", "", 1, "30", "40"],
  ]);
});

test("the guess can be overruled", () => {
  const text = ";a;b\nx;1;2\ny;3;4";
  expect(readVariantTable(text).names).toEqual(["x", "y"]);
  expect(readVariantTable(text, "columns").names).toEqual(["a", "b"]);
});

test("a spoilt cell stays in its place, for the core to refuse", () => {
  const table = readVariantTable("Variant;Q;H\n1;n/a;\n2;60;80\n3;#REF!;#REF!\n4;70;54");
  expect(table.names).toEqual(["1", "2", "3", "4"]);
  expect(table.columns[0].cells).toEqual(["n/a", "60", "#REF!", "70"]);
  expect(table.remarks.blanks).toEqual(["1"]);
});

test.each([
  ["empty", "Only words, here"],
  ["ragged", "Variant,Q,H\n1,42,5,104\n2,60,80"],
  ["large", `Variant;H\n${"1;2\n".repeat(1001)}`],
])("a table that is %s is refused", (fault, text) => {
  expect(readVariantTable(text).fault).toBe(fault);
});

test("a sum is parted at its signs, though a column's name may hold one", () => {
  const ids = ["S", "S_1", "S_1-2"];
  const terms = termsOf("-S_1-2 + S − S_1", ids);
  expect(sumOf(terms)).toBe("-S_1-2 + S - S_1");
  expect(terms.map(({ id }) => id)).toEqual(["S_1-2", "S", "S_1"]);
  expect(termsOf("S + T", ids)).toEqual([]);
});

test.each([
  [30, 27, 33, 0.5],
  [-4, -4.4, -3.6, 0.05],
  [1450, 1300, 1600, 20],
])("the range offered for %d is a tenth either way, in round steps", (value, from, to, step) => {
  expect(rangeAround(value)).toEqual({ from, to, step });
});

test.each([
  ["columns", "Unit;1;2;4\nl/s;42;60;70\nm;104;80;54"],
  ["columns", ";Unit;1;2;4\n;l/s;42;60;70\n;m;104;80;54"],
  ["rows", "No.;l/s;m\n1;42;104\n2;60;80\n4;70;54"],
  ["rows", ";(l/s);[m]\n1;42;104\n2;60;80\n4;70;54"],
])("units with no names are still units, with variants in %s: %j", (layout, text) => {
  const table = readVariantTable(text);
  expect(table).toMatchObject({ layout, names: ["1", "2", "4"] });
  expect(columnsOf(table)).toEqual([
    ["C1", "l/s", 1, "42", "60", "70"],
    ["C2", "m", 1, "104", "80", "54"],
  ]);
});

test.each([
  ["No.;m;Q", ["m", "Q"]],
  ["No.;H/D;S/D", ["H/D", "S/D"]],
  ["No.;Q l/s;H m", ["Q", "H"]],
])("names that look like units stay names: %s", (headings, ids) => {
  expect(readVariantTable(`${headings}\n1;3;4\n2;5;6`).columns.map(({ id }) => id)).toEqual(ids);
});

test.each([
  ["Variant", ["#DIV/0!", "Variant 2a", "3. változat"], ["#DIV/0!", "Variant 2a", "3"]],
  ["Group", ["2nd shift", "Day 👨‍💻", "Night"], ["2nd shift", "Day 👨‍💻", "Night"]],
])("only a plain number is taken out of a name under %s", (heading, written, names) => {
  const rows = written.map((name, r) => `${name};${40 + r}`);
  expect(readVariantTable([`${heading};Q, l/s`, ...rows].join("\n")).names).toEqual(names);
});

test("a column with no values is named as left out", () => {
  expect(readVariantTable("No.;Q;H\n1;42;\n2;60;").remarks.leftOut).toEqual(["H"]);
});

test("capitals and the order of the columns leave the key as it is", () => {
  const flowsOf = (text) => {
    const { names, columns } = readVariantTable(text);
    const idOf = (letter) => columns.find(({ id }) => id.toUpperCase() === letter).id;
    const { variants } = headwork.answerKey({
      headwork: 1,
      kind: "assignment",
      problem: LIFT_PROBLEM,
      asked: ["flow"],
      columns: columns.map(({ cells, ...column }) => column),
      inputs: [
        { path: "lines/main/level", equals: idOf("H") },
        { path: "lines/main/resistance", equals: idOf("S") },
      ],
      variants: names.map((id, r) => ({ id, values: columns.map(({ cells }) => cells[r]) })),
    });
    return variants.map(({ results }) => results.flow);
  };
  const expected = [0.02, 0.01].map((flow) => expect.closeTo(flow, 12));
  expect(flowsOf("No.,h (m),s (s2/m5)\n1,30,10000\n2,30,310000")).toEqual(expected);
  expect(flowsOf("S (S2/M5),H (M),NO.\n10000,30,1\n310000,30,2")).toEqual(expected);
});

test.each(["Group;Q;H\nA;42;104\nB;60;80", "Q;H;Group\n42;104;A\n60;80;B"])(
  "a column of names may stand anywhere: %j",
  (text) => {
    const { names, columns } = readVariantTable(text);
    expect([names, columns.map(({ id }) => id)]).toEqual([
      ["A", "B"],
      ["Q", "H"],
    ]);
  },
);
