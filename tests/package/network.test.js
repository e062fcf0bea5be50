import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layOut } from "../../web/board/layout";
import { NODE_COLUMNS, PIPE_COLUMNS } from "../../web/calculators/network/columns";
import { importTable } from "../../web/tables/importing";
import { solveByEpanet } from "./epanet.js";
import { anyPipe, networkOf, sized } from "./problems.js";
import { changed, examples, expectNear, headwork, places, SEEDED, stepsOf } from "./support.js";

const course = examples["network-cross-table"];
const byNewton = examples["network-three-loops"];
const solve = (parts, report = false) =>
  headwork.attempt({ headwork: 1, kind: "network", ...parts }, { report });
const pipe = (id, from, to, more) => ({ id, from, to, resistance: 1e4, ...more });
const pair = [
  { id: "R", head: 50 },
  { id: "A", demand: 0.03 },
];

describe("closed forms", () => {
  test.each(["newton", "hardy-cross"])("by %s", (method) => {
    const flowsOf = (parts) =>
      Object.values(solve({ method, ...parts }).results.links).map(({ flow }) => flow);
    const expectFlows = (parts, expected) => {
      for (const [i, flow] of flowsOf(parts).entries()) expect(flow).toBeCloseTo(expected[i], 10);
    };
    // Parallel pipes share as 1/√R, or as R^(−1/n).
    expectFlows(
      { nodes: pair, pipes: [pipe("1", "R", "A"), pipe("2", "A", "R", { resistance: 4e4 })] },
      [0.02, -0.01],
    );
    expectFlows(
      {
        nodes: pair,
        pipes: [
          pipe("1", "R", "A", { exponent: 1.5 }),
          pipe("2", "R", "A", { exponent: 1.5, resistance: 8e4 }),
        ],
      },
      [0.024, 0.006],
    );
    // Two reservoirs and nothing else; and with a pump between them.
    const lakes = [
      { id: "R", head: 50 },
      { id: "S", head: 41 },
    ];
    expectFlows({ nodes: lakes, pipes: [pipe("1", "R", "S")] }, [0.03]);
    const pumps = [{ id: "P", from: "S", to: "A", curve: { formula: "25 - 3e4 Q^2" } }];
    expectFlows(
      { nodes: [...lakes, { id: "A" }], pipes: [pipe("1", "A", "R")], pumps },
      [0.02, 0.02],
    );
    // A bridge in balance carries nothing.
    const bridge = [
      pipe("1", "R", "B"),
      pipe("2", "R", "C"),
      pipe("3", "B", "A"),
      pipe("4", "C", "A"),
      pipe("5", "B", "C"),
    ];
    expectFlows(
      { nodes: [...pair, { id: "B" }, { id: "C" }], pipes: bridge },
      [0.015, 0.015, 0.015, 0.015, 0],
    );
    // Half of a spread demand is carried to the far end.
    expectFlows({ nodes: pair, pipes: [pipe("1", "R", "A", { demand: 0.02 })] }, [0.04]);
  });

  test("a resistance with an exponent is in the document's units", () => {
    const { results } = solve({
      flowUnit: "l/s",
      headUnit: "ft",
      nodes: pair,
      pipes: [pipe("1", "R", "A", { resistance: 0.01, exponent: 1.85 })],
    });
    expectNear(results.links[1].loss, 0.3048 * 0.01 * 30 ** 1.85);
  });

  test("a diameter can be found for a pressure", () => {
    const pipes = [{ id: "1", from: "R", to: "A", length: 100, frictionFactor: 0.02 }];
    const { results } = solve({
      nodes: pair,
      pipes,
      find: { input: "pipes/1/diameter", result: "nodes/A/pressureHead", equals: 45 },
    });
    expectNear(results.found, ((8 * 2 * 0.03 ** 2) / (Math.PI ** 2 * 9.81 * 5)) ** 0.2);
  });
});

describe("the course's example", () => {
  const steps = stepsOf(headwork.solve(course).report);
  const tableOf = (code) => steps.find((step) => step.code.startsWith(code)).table;

  test("has the course's matrices", () => {
    expect(tableOf("nodeMatrix").values[1]).toEqual(["2", -1, 1, 0, 0, -1, 0, 0, 0]);
    expect(tableOf("loopMatrix").values).toEqual([
      ["I", 1, 0, 0, -1, -1, 0, 0, 0],
      ["II", 0, 1, 0, 0, 1, 1, 1, 0],
      ["III", 0, 0, 1, 0, 0, 0, -1, -1],
    ]);
  });

  test("has the course's first table, which was computed with π = 3.14", () => {
    const { values, sumRows } = tableOf("round");
    const printed = [
      [1, 1940, 80, 155.08, 12.4, 19.54, 99.54],
      [-1, 1292, 120, 155.08, -18.6, 19.54, 100.45],
      [-1, 1292, 90, 116.31, -10.46, 19.54, 70.45],
    ];
    for (const [row, cells] of printed.entries()) {
      for (const [column, value] of cells.entries())
        expectNear(values[row][column + 2], value, 2e-3);
    }
    expect(sumRows).toEqual([3, 8, 12]);
    expectNear(values[8][5], 685.53, 2e-3);
  });

  test("unaided, it finds the course's loops, clockwise", () => {
    const { loops } = headwork.solve(changed(byNewton, { method: "hardy-cross" })).results;
    const sides = loops.map((loop) => [loop.with.sort().join(""), loop.against.sort().join("")]);
    expect(sides).toEqual([
      ["1", "45"],
      ["2567", ""],
      ["3", "78"],
    ]);
  });

  test("one starting flow to a loop is enough", () => {
    const rest = Object.fromEntries(
      [4, 5, 6, 7, 8].map((id) => [`pipes/${id}/initialFlow`, undefined]),
    );
    const { initialFlows } = headwork.solve(changed(course, rest)).results;
    for (const { id, initialFlow } of course.pipes)
      expectNear(initialFlows[id], Number.parseFloat(initialFlow) / 1000);
  });

  test("corrections all at once start from the same flows", () => {
    const { iterations } = headwork.solve(changed(course, { corrections: "simultaneous" })).results;
    // Loop II, with R in proportion to length: 5·70² + 2·90² + 5·60² + 3·90² over twice 5·70 + 2·90 + 5·60 + 3·90.
    expectNear(iterations[0].corrections.II, -83000 / 2200 / 1000);
  });
});

describe("diagnosis", () => {
  test.each([
    [{ "pipes/5/initialFlow": "95 l/s" }, /^out-of-balance at nodes\/[25]$/, "5\u00a0l/s"],
    [{ "loops/I/against": ["4"] }, /^loop-not-closed at loops\/I$/, "at node 2"],
    [
      { "loops/2": { id: "III", with: ["1", "2", "6", "7"], against: ["4"] } },
      /^loop-not-independent at loops\/III$/,
      "",
    ],
    [{ loops: course.loops.slice(1) }, /^too-few at loops$/, "3 independent loops"],
    [{ "loops/I/with": ["11"] }, /^unknown-link at loops\/I\/with\/0$/, "“1”"],
    [
      { "pipes/5/status": "closed", "pipes/5/initialFlow": undefined },
      /^idle-link at loops\/I$/,
      "“5”",
    ],
    [{ "pipes/8/to": "33" }, /^unknown-node at pipes\/8\/to$/, "“3”"],
    [{ "pipes/8/to": "4" }, /^same-ends at pipes\/8\/to$/, ""],
    [{ nodes: [...course.nodes, { id: "2" }] }, /^duplicate-id at nodes\/6\/id$/, "“2”"],
    [
      { "nodes/1/head": undefined, "nodes/1/demand": "-180 l/s" },
      /^unbalanced at nodes$/,
      "difference of 20\u00a0l/s",
    ],
    [
      { "nodes/1/head": undefined, "nodes/4/demand": 0 },
      /^no-known-head at nodes$/,
      "400\u00a0l/s",
    ],
  ])("%j", (changes, place, words) => {
    const { errors } = headwork.attempt(changed(course, changes));
    expect(places(errors)).toEqual([expect.stringMatching(place)]);
    expect(errors[0].message).toContain(words);
  });

  test("balanced flows with no known head are solved, with relative heads", () => {
    const { results, warnings } = headwork.solve(
      changed(byNewton, { "nodes/1/head": undefined, "nodes/1/demand": "-200 l/s" }),
    );
    expect(places(warnings)).toEqual(["no-known-head"]);
    expectNear(results.nodes[2].head, 84.315316 - 100, 1e-6);
  });

  test("nodes that are cut off are named, and the rest is solved", () => {
    const nodes = [...pair, { id: "X", demand: 0.01 }, { id: "Y" }];
    const { results, warnings } = solve({
      nodes,
      pipes: [
        pipe("1", "R", "A"),
        pipe("2", "X", "A", { status: "check-valve" }),
        pipe("3", "X", "Y"),
      ],
    });
    expect(warnings).toEqual([
      expect.objectContaining({ code: "disconnected", nodes: ["X", "Y"] }),
    ]);
    expect(results.nodes.X.head).toBeNaN();
    expectNear(results.nodes.A.head, 41);
  });

  test("a head that a cut-off node does not have can't be aimed at", () => {
    const find = { input: "nodes/R/head", result: "nodes/X/head", equals: 5 };
    const { errors } = solve({ nodes: [...pair, { id: "X" }], pipes: [pipe("1", "R", "A")], find });
    expect(places(errors)).toEqual(["unknown-path at find/result"]);
  });

  test("negative pressure and a shut valve are told", () => {
    const nodes = [
      { id: "R", head: 50 },
      { id: "A", demand: 0.03, elevation: 45 },
      { id: "S", head: 10 },
    ];
    const { warnings } = solve({
      nodes,
      pipes: [pipe("1", "R", "A"), pipe("2", "S", "A", { status: "check-valve" })],
    });
    expect(places(warnings)).toEqual(["negative-pressure", "valve-shut at pipes/2"]);
    expect(warnings[0].message).toContain("−4\u00a0m");
  });

  test("corrections that do not settle are said not to, and Newton answers", () => {
    // Four loops share one stiff pipe, and each corrects it in full.
    const pipes = [
      pipe("0", "R", "A", { resistance: 1e8 }),
      ...[1, 2, 3, 4].map((id) => pipe(`${id}`, "R", "A")),
    ];
    const loops = [1, 2, 3, 4].map((id) => ({ id: `L${id}`, with: [`${id}`], against: ["0"] }));
    const { results, warnings } = solve(
      { nodes: pair, pipes, loops, method: "hardy-cross", corrections: "simultaneous" },
      true,
    );
    expect(places(warnings)).toEqual(["not-converged"]);
    expectNear(results.links[0].flow, 0.03 / 401, 1e-9);
  });
});

describe("random networks", () => {
  test("Hardy Cross agrees with Newton where it converges, and both keep continuity", () => {
    let converged = 0;
    fc.assert(
      fc.property(
        networkOf(anyPipe, 12),
        fc.constantFrom("sequential", "simultaneous"),
        (network, corrections) => {
          const newton = solve(network).results;
          const cross = solve({ ...network, method: "hardy-cross", corrections }).results;
          converged += cross.converged;
          for (const [id, { flow }] of Object.entries(newton.links))
            expect(cross.links[id].flow).toBeCloseTo(flow, 7);
          for (const { id } of network.nodes) {
            expect(cross.nodes[id].head).toBeCloseTo(newton.nodes[id].head, 5);
            const links = [...network.pipes, ...network.pumps];
            const arriving = links.reduce(
              (sum, link) =>
                sum + ((link.to === id) - (link.from === id)) * cross.links[link.id].flow,
              0,
            );
            expect(arriving).toBeCloseTo(cross.nodes[id].outflow, 11);
          }
        },
      ),
      { ...SEEDED, numRuns: 150 },
    );
    expect(converged).toBeGreaterThan(110);
  });

  test("Newton agrees with EPANET", () => {
    const hazenWilliams = fc.record({
      length: sized(100, 900),
      diameter: sized(0.1, 0.3),
      hazenWilliams: sized(90, 140),
      lossCoefficient: fc.constantFrom(0, 5),
    });
    fc.assert(
      fc.property(networkOf(hazenWilliams, 30), (network) => {
        // EPANET's gravity is 32.2 ft/s².
        const { results } = solve({ ...network, gravity: "32.2 ft/s2" });
        const { heads, flows } = solveByEpanet(network);
        for (const [id, head] of heads)
          expect(Math.abs(results.nodes[id].head - head), `head at ${id}`).toBeLessThan(
            0.005 + 1e-4 * Math.abs(head - 65),
          );
        for (const [id, flow] of flows)
          expect(Math.abs(results.links[id].flow - flow), `flow in ${id}`).toBeLessThan(
            2e-5 + 2e-4 * Math.abs(flow),
          );
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });
});

describe("tables", () => {
  const target = (known, items = []) => ({
    items,
    known,
    shown: ["id", "from", "to", "length"],
    unitOf: (key) => ({ length: "m", diameter: "mm", demand: "l/s" })[key] ?? "",
  });
  const PIPES = [{ id: "1", from: "A", to: "B", length: "1.25 km", diameter: "200 mm" }];

  test.each([
    "id,from,to,length [km],diameter\n1,A,B,1.25,200",
    "Pipes of the village\n\nPIPE;FROM;TO;L;D\n;;;km;mm\n1;A;B;1.25;200\n",
    "D\tNode1\tNode2\tLength (km)\n200\tA\tB\t1.25",
    "```\n| id | from | to | L [km] | D |\n|---|---|---|---|---|\n| 1 | A | B | １.25 | 200 |\n| Total | | | 1.25 | |\n```",
    "id\t1\nfrom\tA\nto\tB\nlength, km\t1.25\ndiameter\t200",
  ])("%j is read by its headings", (text) => {
    expect(importTable(text, target(PIPE_COLUMNS))).toEqual({ items: PIPES, ignored: [] });
  });

  test("a table's own decimal mark settles its numbers with two readings", () => {
    const { items } = importTable("id;length;λ\n1;1,250;0,02\n2;1.250;0,03", target(PIPE_COLUMNS));
    expect(items.map(({ length }) => length)).toEqual(["1.250 m", "1250 m"]);
  });

  test("a node keeps its place, and an unknown column is named", () => {
    const imported = importTable(
      "node,demand,owner\nA,5,me",
      target(NODE_COLUMNS, [{ id: "A", x: 1, y: 2, head: 9 }]),
    );
    expect(imported).toEqual({
      items: [{ id: "A", demand: "5 l/s", x: 1, y: 2 }],
      ignored: ["owner"],
    });
  });

  test("cells without headings fill from where they are pasted, if they fit", () => {
    const start = { row: 0, column: 3 };
    expect(importTable("70\n80", target(PIPE_COLUMNS, PIPES), start).items).toEqual([
      { ...PIPES[0], length: "70 m" },
      { id: "2", length: "80 m" },
    ]);
    expect(importTable("70\t1\n80\t2", target(PIPE_COLUMNS, PIPES), start)).toBeUndefined();
  });
});

test("a grid without coordinates is laid out as a grid", () => {
  const links = Array.from({ length: 20 }, (_, i) => [
    ...(i % 5 ? [[i - 1, i]] : []),
    ...(i >= 5 ? [[i - 5, i]] : []),
  ]).flat();
  const spots = layOut(Array(20).fill(undefined), links);
  const distance = (a, b) => Math.hypot(spots[a].x - spots[b].x, spots[a].y - spots[b].y);
  for (const [a, b] of links) expect(distance(a, b)).toBeLessThan(140);
  for (let a = 0; a < 20; a++)
    for (let b = 0; b < a; b++) expect(distance(a, b)).toBeGreaterThan(85);
});

test.each(["newton", "hardy-cross"])("nothing flows in a loop without demands, by %s", (method) => {
  const pipes = ["AB", "BC", "CD", "DB", "BC"].map(([from, to], id) => ({
    id,
    from,
    to,
    length: 100,
    diameter: 0.15,
    frictionFactor: 0.02,
  }));
  const nodes = [{ id: "A", head: 50 }, { id: "B" }, { id: "C" }, { id: "D" }];
  const { links } = headwork.solve({ headwork: 1, kind: "network", method, nodes, pipes }).results;
  expect(Object.values(links).map(({ flow }) => flow)).toEqual([0, 0, 0, 0, 0]);
});

test("a large network's tables list its first elements and say so, and its results hold them all", () => {
  const count = 1200;
  const nodes = Array.from({ length: count }, (_, i) => ({ id: `n${i + 1}` }));
  nodes[count - 1].demand = 0.1;
  const { results, report } = headwork.solve({
    headwork: 1,
    kind: "network",
    nodes: [{ id: "n0", head: 50 }, ...nodes],
    pipes: nodes.map(({ id }, i) => ({ id: `p${i}`, from: `n${i}`, to: id, resistance: 1 })),
  });
  expectNear(results.nodes[`n${count}`].head, 50 - count * 0.1 ** 2);
  const [notice, ...tables] = report.sections.at(-1).steps;
  expect(notice.text).toContain("the first 1000 links and nodes");
  expect(tables.map(({ table }) => table.rows.length)).toEqual([1000, 1000]);
});
