/** Why a value in a box is not the one that the solver works with. */

import { computed } from "@preact/signals";
import { say } from "../../app/words";
import { lines, network } from "./file";
import type { Field } from "./text/fields";
import { FIELDS } from "./text/fields";
import type { Element } from "./text/network";
import { type Override, overrideOf, rulersOf } from "./text/overrides";

const rulers = computed(() => rulersOf(lines.value, network.value));

export function overrideAt(element: Element, field: Field): Override | undefined {
  const line = lines.value[element.line];
  return line && overrideOf(rulers.value, element, line, field);
}

/** `elements` are all of one kind. A town's junctions and pipes are not gone through at each keystroke. */
export function isAnyOverruled(elements: Element[]): boolean {
  const kind = elements[0]?.kind;
  const suspects = kind === "pump" || kind === "tank" ? elements : [...rulers.value.keys()];
  return suspects.some(
    (one) => one.kind === kind && FIELDS[one.kind].some((field) => overrideAt(one, field)),
  );
}

/** Empty for a value that holds. */
export function overrideNote(element: Element, field: Field): string {
  const override = overrideAt(element, field);
  if (override === "CONTROLS" || override === "RULES")
    return say(field.key === "speed" ? "map.overruled.speed" : "map.overruled.later", {
      section: override,
    });
  if (override === "STATUS" && field.key === "speed") return say("map.overruled.startSpeed");
  return override ? say(`map.overruled.${override}`) : "";
}
