/** 70 − 0.09·Q² = H + 0.01·Q², so Q = √(10·(70 − H)) l/s. */
export const LIFT_PROBLEM = {
  headwork: 1,
  kind: "pump-system",
  pumps: [{ id: "P", curve: { formula: "70 - 0.09 Q^2", flowUnit: "l/s" } }],
  lines: [{ id: "main", resistance: "0.01 m/(l/s)^2", level: "30 m" }],
};
