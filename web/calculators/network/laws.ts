/** One law of loss for all the pipes. */

import { FRICTION_KEYS } from "../../form/PipeFields";
import { change, itemsOf } from "./edits";

export const LAWS = [...FRICTION_KEYS, "resistance", "exponent"] as const;

type Law = (typeof LAWS)[number];

export type Shelf = Map<string, unknown>;

/** Gives every pipe the law. What the law has no use for is shelved, and comes back with its own. */
export function applyLaw(law: Law, shelf: Shelf): void {
  const bySize = law !== "resistance" && law !== "exponent";
  const sizes = ["length", "diameter", "lossCoefficient"];
  const needed = {
    ...(bySize && { length: "", diameter: "", lossCoefficient: undefined }),
    ...(law === "exponent" ? { resistance: "", exponent: 2 } : { [law]: law === "blasius" || "" }),
  };
  const relawed = (pipe: Record<string, unknown>) => {
    // A resistance with an exponent is in other units than one without.
    const slot = (key: string, isPowerLaw: boolean) =>
      JSON.stringify([pipe.id, key, key === "resistance" && isPowerLaw]);
    const own = Object.keys(pipe).filter((key) => [...LAWS, ...sizes].includes(key));
    for (const key of own) shelf.set(slot(key, "exponent" in pipe), pipe[key]);
    const entries = [
      ...Object.entries(pipe).filter(([key]) => !own.includes(key)),
      ...Object.entries(needed).map(([key, fresh]) => [
        key,
        shelf.get(slot(key, law === "exponent")) ?? fresh,
      ]),
    ];
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
  change({ pipes: itemsOf("pipes").map(relawed) });
}
