/** What the drawing shows of a network's results. */

import { computed } from "@preact/signals";
import { joinPath } from "headwork/words";
import { attempt, errors, outputs, warnings } from "../../app/state";
import { linkStart } from "../../board/tools";
import type { Element, GraphNode } from "./graph";
import { selected } from "./tools";

export function resultOf(list: "nodes" | "links", id: string, key: string) {
  return outputs.value.get(`${joinPath(list, id)}/${key}`);
}

/** The pressure head or, where no head is known, the relative head. */
export function levelOf({ id }: GraphNode) {
  return resultOf("nodes", id, "pressureHead") ?? resultOf("nodes", id, "head");
}

/** The sizes that a design gives to the pipes. They follow a drag, so they come from the brief answers. */
export const sizes = computed(
  () => new Map(attempt.value?.report?.captions.map(({ path, text }) => [path, text])),
);

export function scaleOf(nodes: GraphNode[]) {
  const levels = nodes
    .flatMap((node) => (node.isReservoir ? [] : (levelOf(node) ?? [])))
    .sort((a, b) => a.value - b.value);
  const [lowest, highest] = [levels[0], levels.at(-1)];
  return lowest && highest && { lowest, highest };
}

export function classOf(element: Element): string {
  const concerns = ({ path = "", nodes }: { path?: string; nodes?: string[] }) =>
    `${path}/`.startsWith(`${element.path}/`) ||
    (element.list === "nodes" && nodes?.includes(element.id));
  const faulty = errors.value.some(concerns) || warnings.value.some(concerns);
  const chosen =
    selected.value?.path === element.path ||
    (element.list === "nodes" && linkStart.value === element.id);
  return [faulty && "faulty", chosen && "chosen"].filter(Boolean).join(" ");
}
