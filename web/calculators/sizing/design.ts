/** A finished design as a problem for the network calculator. */

import type { Problem, Sheet } from "headwork";
import { keysOf, textOf, valueAt } from "headwork/document";
import { joinPath } from "headwork/words";
import { FRICTION_KEYS } from "../../form/PipeFields";
import type { GraphLink, GraphNode } from "../network/graph";

type Item = Record<string, unknown>;
export type Segments = Record<string, { diameter: number; length: number }[]>;

const picked = (item: unknown, keys: readonly string[]): Item =>
  Object.fromEntries(
    keys.map((key) => [key, valueAt(item, [key])]).filter(([, value]) => value !== undefined),
  );

const short = (value: number) => Number(value.toPrecision(12));

/** Each pipe with its upper and its lower node, whichever way it was drawn. */
function downstream(source: GraphNode, links: GraphLink[]) {
  const linksAt = new Map<GraphNode | undefined, GraphLink[]>();
  for (const link of links) {
    for (const end of [link.from, link.to]) linksAt.set(end, [...(linksAt.get(end) ?? []), link]);
  }
  const ends = new Map<GraphLink, [GraphNode, GraphNode]>();
  const reached = [source];
  for (const upper of reached) {
    for (const link of linksAt.get(upper) ?? []) {
      const lower = link.from === upper ? link.to : link.from;
      if (!lower || ends.has(link)) continue;
      ends.set(link, [upper, lower]);
      reached.push(lower);
    }
  }
  return ends;
}

/** A pipe of two sizes becomes two pipes, with a node between them. */
export function asNetwork(
  problem: Problem,
  sheet: Sheet,
  segments: Segments,
  graph: { nodes: GraphNode[]; links: GraphLink[] },
): Problem {
  const byHead = valueAt(problem, ["sourceHead"]) !== undefined;
  const values = new Map(sheet.inputs.map(({ path, value }) => [path, value]));
  // Each size is written as the catalogue, or its existing pipe, has it.
  const sizes = new Map(
    sheet.inputs
      .filter(({ path, source }) => path.endsWith("/diameter") && source === "typed")
      .map(({ path, value }) => [value, valueAt(problem, keysOf(problem, path))]),
  );
  const elevationOf = ({ path }: GraphNode) => values.get(joinPath(path, "elevation")) ?? 0;
  const head = `${short(values.get(byHead ? "sourceHead" : "allowedLoss") ?? 0)} m`;
  const nodes: Item[] = graph.nodes.map(({ id, index, isReservoir, x, y }) => ({
    id,
    ...(isReservoir && { head }),
    ...picked(valueAt(problem, ["nodes", index]), [
      ...(isReservoir ? [] : ["demand"]),
      ...(byHead ? ["elevation"] : []),
    ]),
    x,
    y,
  }));
  const taken = new Set([...graph.nodes, ...graph.links].map(({ id }) => id));
  const unused = (id: string): string => (taken.has(id) ? unused(`${id}′`) : id);
  const source = graph.nodes.find(({ id }) => id === textOf(valueAt(problem, ["source"])));
  const pipes = [...(source ? downstream(source, graph.links) : [])].flatMap(
    ([link, [upper, lower]]) => {
      const friction = {
        ...picked(problem, FRICTION_KEYS),
        ...picked(valueAt(problem, ["pipes", link.index]), FRICTION_KEYS),
      };
      const parts = (segments[link.id] ?? []).map(({ diameter, length }) => ({
        length: `${short(length)} m`,
        diameter: sizes.get(diameter) ?? diameter,
        ...friction,
      }));
      const [first, second] = segments[link.id] ?? [];
      if (!first || !second) return [{ id: link.id, from: upper.id, to: lower.id, ...parts[0] }];
      const share = first.length / (first.length + second.length);
      const joint = unused(`${link.id}′`);
      const elevation = elevationOf(upper) + share * (elevationOf(lower) - elevationOf(upper));
      nodes.push({
        id: joint,
        ...(byHead && { elevation: `${short(elevation)} m` }),
        x: (upper.x + lower.x) / 2,
        y: (upper.y + lower.y) / 2,
      });
      return [
        { id: unused(`${link.id}a`), from: upper.id, to: joint, ...parts[0] },
        { id: unused(`${link.id}b`), from: joint, to: lower.id, ...parts[1] },
      ];
    },
  );
  return {
    headwork: 1,
    kind: "network",
    ...picked(problem, ["title", "liquid", "gravity", "units"]),
    nodes,
    pipes,
  };
}
