// Random problems of every kind, for the property tests.

import fc from "fast-check";

/** Three digits, like a typed value, spread evenly on a logarithmic scale. */
export const sized = (low, high) =>
  fc
    .noBias(fc.integer({ min: 0, max: 999 }))
    .map((i) => Number((low * (high / low) ** (i / 999)).toPrecision(3)));
export const inUnit = (low, high, unit) => sized(low, high).map((value) => `${value} ${unit}`);
export const sometimes = (arbitrary) => fc.oneof(fc.constant({}), arbitrary);
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));

const curve = fc
  .tuple(
    sized(40, 90),
    sized(30, 150),
    fc.constantFrom(0, 0, -0.2, 0.3),
    fc.constantFrom("formula", "formula", "cubic", "two", "parabola", "quadratic", "segments"),
  )
  .map(([head, runOut, hump, form]) => {
    const [b, c] = [(hump * head) / runOut, ((1 + hump) * head) / runOut ** 2].map((x) =>
      Number(x.toPrecision(3)),
    );
    if (form === "formula") return { formula: `${head} + ${b} Q - ${c} Q^2`, flowUnit: "l/s" };
    if (form === "cubic")
      return { formula: `${head} - ${c / 2} Q^2 - ${c / runOut / 2} Q^3`, flowUnit: "l/s" };
    const shares = form === "two" ? [0.3, 0.7] : [0, 0.25, 0.5, 0.7, 0.9];
    const points = shares
      .map((share) => Math.round(share * runOut))
      .map((q) => [3.6 * q, Math.round(head + b * q - c * q * q)]);
    return { points, flowUnit: "m3/h", fit: form === "two" ? "parabola" : form };
  });

const pump = merged(
  fc.record({ curve, count: fc.constantFrom(1, 1, 2) }),
  sometimes(fc.record({ ratedSpeed: fc.constant(2900), speed: sized(2400, 3000) })),
  sometimes(fc.record({ ratedDiameter: fc.constant("250 mm"), diameter: inUnit(215, 250, "mm") })),
  sometimes(
    fc.record({
      efficiency: fc.oneof(
        sized(0.5, 0.9),
        fc.constant({
          points: [
            [0, 0],
            [40, 0.7],
            [80, 0.8],
            [160, 0.4],
          ],
          flowUnit: "l/s",
        }),
      ),
    }),
  ),
);

export const friction = fc.oneof(
  fc.record({ frictionFactor: sized(0.012, 0.04) }),
  fc.record({ roughness: inUnit(0.01, 2, "mm") }),
  fc.record({ hazenWilliams: sized(80, 150) }),
  fc.record({ manning: sized(0.009, 0.015) }),
  fc.constant({ blasius: true }),
);

const conduit = merged(
  fc.oneof(
    fc.record({ resistance: sized(500, 5e4) }),
    merged(
      fc.record({ length: sized(20, 900), diameter: inUnit(80, 300, "mm") }),
      friction,
      sometimes(fc.record({ lossCoefficient: sized(0.5, 20) })),
    ),
  ),
  fc.oneof(fc.constant({}), sometimes(fc.record({ throttle: sized(100, 1e4) }))),
);

const level = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(10, 20, 20, "2.5 bar", "110 ft") },
  { weight: 1, arbitrary: sized(8, 25).map((min) => ({ min, max: min + 4 })) },
);

const lines = fc
  .array(
    fc.record({
      conduit,
      level,
      feeder: fc.nat(9),
      isTank: fc.boolean(),
      drawOff: fc.constantFrom(0, "2 l/s", "9 m3/h"),
    }),
    { minLength: 1, maxLength: 5 },
  )
  .map((drafts) => {
    const junctions = [];
    return drafts.map(({ conduit, level, feeder, isTank, drawOff }, i) => {
      const after = feeder > 1 && junctions[feeder % junctions.length];
      const line = { id: `L${i}`, ...(after && { after }), ...conduit };
      if (isTank || (i === drafts.length - 1 && (feeder < 9 || !drawOff)))
        return { ...line, level };
      junctions.push(line.id);
      return { ...line, drawOff };
    });
  });

const pumpSystem = merged(
  fc.record({
    pumps: fc
      .array(pump, { minLength: 1, maxLength: 2 })
      .map((pumps) => pumps.map((one, i) => ({ id: `P${i}`, ...one }))),
    arrangement: fc.constantFrom("parallel", "series"),
    lines,
  }),
  sometimes(fc.record({ sourceLevel: fc.constantFrom(-3, 2) })),
  sometimes(
    fc.record({ liquid: fc.record({ density: sized(800, 1200), viscosity: sized(1e-6, 3e-4) }) }),
  ),
);

const TRAITS = {
  speed: sized(700, 3000),
  diameter: inUnit(150, 600, "mm"),
  flow: inUnit(10, 900, "l/s"),
  head: sized(10, 90),
};

/** The first pump, and one or two things that tell the second from it. */
const similarity = fc
  .record({
    law: fc.constantFrom("similar", "trim"),
    first: fc.record({ ...TRAITS, efficiency: sized(0.5, 0.9) }, { requiredKeys: [] }),
    changed: fc.shuffledSubarray([...Object.keys(TRAITS), "power"], { minLength: 1, maxLength: 2 }),
    ratios: fc.tuple(sized(0.6, 0.95), sized(1.05, 1.4)),
  })
  .map(({ law, first, changed, ratios }) => ({
    law,
    first,
    ...Object.fromEntries(changed.map((trait, i) => [`${trait}Ratio`, ratios[i]])),
  }));

const tank = merged(
  sometimes(
    fc.oneof(
      fc.record({ altitude: sized(100, 2500) }),
      fc.record({ atmosphericPressure: inUnit(0.9, 1.03, "bar") }),
    ),
  ),
  sometimes(
    fc.oneof(
      fc.record({ tankPressure: inUnit(1, 20, "psig") }),
      fc.record({ tankAbsolutePressure: inUnit(70, 300, "kPa") }),
    ),
  ),
  sometimes(fc.record({ liquid: fc.record({ temperature: inUnit(5, 70, "°C") }) })),
);

const pistonPump = merged(
  tank,
  fc.record({
    action: fc.constantFrom("single", "double"),
    bore: inUnit(90, 250, "mm"),
    rod: inUnit(20, 60, "mm"),
    stroke: inUnit(100, 400, "mm"),
    volumetricEfficiency: sized(0.85, 0.99),
    valveLoss: sized(0.2, 0.9),
    pipe: merged(
      fc.record({ length: sized(4, 20), diameter: inUnit(60, 200, "mm") }),
      sometimes(fc.record({ frictionFactor: sized(0.02, 0.04) })),
    ),
  }),
  sometimes(
    fc.record({
      airVessel: fc.record(
        { distanceFromPump: sized(0.4, 2), lossCoefficient: sized(3, 20) },
        { requiredKeys: ["distanceFromPump"] },
      ),
    }),
  ),
  fc.oneof(
    fc.record({ suctionLift: sized(0.5, 4) }),
    fc.record({ speed: sized(20, 120) }),
    fc.record({ suctionLift: sized(0.5, 4), speed: sized(20, 120) }),
  ),
);

const npsh = merged(
  tank,
  fc.record({
    suctionLift: fc.oneof(sized(0.5, 4), fc.constant("-6 ft")),
    flow: inUnit(3, 15, "l/s"),
  }),
  fc.oneof(fc.record({ loss: sized(0.1, 2) }), fc.record({ line: conduit })),
  sometimes(
    fc.record({
      safetyMargin: sized(0.3, 1),
      required: fc.oneof(
        sized(1, 5),
        fc.constant({ formula: "2.2 - 0.05 Q + 0.006 Q^2", flowUnit: "l/s" }),
        fc.constantFrom("parabola", "segments").map((fit) => ({
          points: [
            [0, 1.5],
            [10, 2],
            [30, 5],
          ],
          flowUnit: "l/s",
          fit,
        })),
      ),
    }),
  ),
);

const pipeLoss = merged(
  fc
    .tuple(
      fc.record({
        flow: inUnit(1, 300, "m3/h"),
        diameter: inUnit(40, 300, "mm"),
        loss: sized(0.5, 40),
      }),
      fc.constantFrom("flow", "diameter", "loss"),
    )
    .map(([all, unknown]) =>
      Object.fromEntries(Object.entries(all).filter(([key]) => key !== unknown)),
    ),
  fc.record({ length: sized(10, 3000) }),
  friction,
  sometimes(
    fc.oneof(
      fc.record({ lossCoefficient: sized(1, 9) }),
      fc.constant({ fittings: { exit: 1, longElbow: 3 }, lossCoefficient: 2 }),
    ),
  ),
  sometimes(fc.record({ liquid: fc.record({ viscosity: sized(1e-6, 5e-4) }) })),
);

/** A connected network: a tree, and some more links. `pipeBy` gives each pipe its law. */
export const networkOf = (pipeBy, mostNodes) =>
  fc
    .record({
      nodes: fc.array(
        fc.record({
          demand: fc.constantFrom(0, 0.002, 0.005, 0.012, -0.004),
          head: sized(55, 75),
          pick: fc.nat(99),
          pipe: pipeBy,
        }),
        { minLength: 2, maxLength: mostNodes, size: "max" },
      ),
      chords: fc.array(
        fc.record({
          a: fc.nat(99),
          b: fc.nat(99),
          pipe: pipeBy,
          status: fc.constantFrom("open", "open", "open", "closed", "check-valve"),
        }),
        { maxLength: mostNodes / 2, size: "max" },
      ),
      pumped: fc.boolean(),
    })
    .map(({ nodes, chords, pumped }) => {
      const name = (index) => `N${index % nodes.length}`;
      const tree = nodes
        .slice(1)
        .map(({ pick, pipe }, i) => ({ from: name(pick % (i + 1)), to: name(i + 1), ...pipe }));
      const more = chords
        .map(({ a, b, pipe, status }) => ({ from: name(a), to: name(b), status, ...pipe }))
        .filter(({ from, to }) => from !== to);
      return {
        nodes: [
          ...nodes.map(({ demand, head, pick }, i) => ({
            id: name(i),
            ...(i === 0 || (i > 1 && pick % 7 === 3) ? { head } : { demand, elevation: pick / 10 }),
          })),
          ...(pumped ? [{ id: "W", head: nodes[1].pick / 2 }] : []),
        ],
        pipes: [...tree, ...more].map((pipe, i) => ({ id: `${i + 1}`, ...pipe })),
        pumps: pumped
          ? [{ id: "P", from: "W", to: name(1), curve: { formula: "50 - 20000 Q^2" } }]
          : [],
      };
    });

export const anyPipe = merged(
  fc.oneof(
    conduit,
    conduit,
    fc.record({ resistance: sized(500, 2e4), exponent: fc.constantFrom(1.75, 1.85, 2) }),
  ),
  fc.oneof(fc.constant({}), sometimes(fc.constant({ demand: "3 l/s" }))),
);

const network = merged(
  networkOf(anyPipe, 6),
  sometimes(
    fc.record({
      method: fc.constant("hardy-cross"),
      corrections: fc.constantFrom("sequential", "simultaneous"),
    }),
  ),
);

const catalogue = fc.array(sized(0.8, 1.25), { minLength: 5, maxLength: 5 }).map((factors) =>
  [80, 100, 150, 200, 300].map((size, k) => ({
    diameter: `${size} mm`,
    cost: Math.round(size * factors[k]),
  })),
);

const tree = fc
  .array(fc.record({ pick: fc.nat(20), length: sized(50, 600), demand: inUnit(2, 15, "l/s") }), {
    minLength: 1,
    maxLength: 4,
  })
  .map((branches) => ({
    source: "N0",
    nodes: [
      { id: "N0" },
      ...branches.map(({ pick, demand }, i) => ({ id: `N${i + 1}`, demand, elevation: pick })),
    ],
    pipes: branches.map(({ pick, length }, i) => ({
      id: `${i + 1}`,
      from: `N${pick % (i + 1)}`,
      to: `N${i + 1}`,
      length,
    })),
  }));

const sizing = merged(
  tree,
  friction,
  fc.record({ catalogue }),
  fc.oneof(
    fc.record({ allowedLoss: sized(3, 30) }),
    fc.record({ sourceHead: sized(36, 60), minPressure: sized(5, 15) }),
  ),
);

const economicDiameter = merged(
  friction,
  fc.record({
    catalogue,
    flow: inUnit(5, 60, "l/s"),
    length: sized(200, 5000),
    lift: sized(2, 60),
    hours: sized(500, 8000),
    energyPrice: sized(0.05, 0.4),
    efficiency: sized(0.5, 0.85),
    interest: sized(0.01, 0.1),
    life: sized(10, 50),
  }),
);

const bodies = {
  sizing,
  "economic-diameter": economicDiameter,
  network,
  "pump-system": pumpSystem,
  similarity,
  "piston-pump": pistonPump,
  npsh,
  "pipe-loss": pipeLoss,
};

export const problems = Object.fromEntries(
  Object.entries(bodies).map(([kind, body]) => [
    kind,
    body.map((rest) => ({ headwork: 1, kind, ...rest })),
  ]),
);

/** The problem with one of its typed inputs made the unknown, and one of its results wanted. */
export function asSearch(problem, sheet, inputPick, outputPick) {
  const inputs = sheet.inputs.filter(
    ({ source, path }) => source === "typed" && !/count|points|fittings/.test(path),
  );
  const input = inputs[inputPick % inputs.length];
  const output = sheet.outputs[outputPick % sheet.outputs.length];
  return (
    input && { ...problem, find: { input: input.path, result: output.path, equals: output.value } }
  );
}
