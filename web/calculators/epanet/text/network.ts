/** The elements that a file's lines define, whatever state the file is in. */

import type { Position } from "../../../board/view";
import type { Line, Lines, Section } from "./lines";

export const KINDS = {
  junction: { family: "nodes", section: "JUNCTIONS" },
  reservoir: { family: "nodes", section: "RESERVOIRS" },
  tank: { family: "nodes", section: "TANKS" },
  pipe: { family: "links", section: "PIPES" },
  pump: { family: "links", section: "PUMPS" },
  valve: { family: "links", section: "VALVES" },
} as const;
export type Kind = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as Kind[];

export type Family = "nodes" | "links";

/** A node and a link may have the same id. */
export interface Name {
  family: Family;
  id: string;
}

export interface Element extends Name {
  kind: Kind;
  /** In its family's list. */
  index: number;
  /** The index of its line. */
  line: number;
}

export interface Network extends Record<Family, Element[]> {
  byId: Record<Family, Map<string, Element>>;
  /** By the id in capitals. Made only if some line misspells an id. */
  byAnyCase?: Record<Family, Map<string, Element>>;
  /** The nodes of each link, by index: −1 for one that is not there. */
  ends: [number, number][];
  coordinates: (Position | undefined)[];
  vertices: (Position[] | undefined)[];
}

const KIND_IN = new Map<Section | undefined, Kind>(
  KIND_NAMES.map((kind) => [KINDS[kind].section, kind]),
);

export function kindOf({ section, tokens }: Line): Kind | undefined {
  if (!tokens.length) return undefined;
  return section === "TANKS" && tokens.length <= 3 ? "reservoir" : KIND_IN.get(section);
}

type Directory = Pick<Network, Family | "byId" | "byAnyCase">;

/** What a line means by an id. As in the solver, one that differs only in letter case will do. */
export function lookUp(directory: Directory, family: Family, id = ""): Element | undefined {
  const exact = directory.byId[family].get(id);
  if (exact) return exact;
  const inCapitals = (elements: Element[]) =>
    new Map(elements.map((one) => [one.id.toUpperCase(), one] as const).reverse());
  directory.byAnyCase ??= {
    nodes: inCapitals(directory.nodes),
    links: inCapitals(directory.links),
  };
  return directory.byAnyCase[family].get(id.toUpperCase());
}

function numberIn(token: string | undefined): number {
  return Number(token) || Number(token?.replace(",", "."));
}

function positionOf({ tokens }: Line): Position | undefined {
  const x = numberIn(tokens[1]);
  const y = numberIn(tokens[2]);
  return Math.abs(x) <= 1e12 && Math.abs(y) <= 1e12 ? { x, y } : undefined;
}

export function networkOf(lines: Lines): Network {
  const lists: Record<Family, Element[]> = { nodes: [], links: [] };
  const byId: Network["byId"] = { nodes: new Map(), links: new Map() };
  lines.forEach((line, at) => {
    const kind = kindOf(line);
    if (!kind) return;
    const { family } = KINDS[kind];
    const element = {
      family,
      id: line.tokens[0] ?? "",
      kind,
      index: lists[family].length,
      line: at,
    };
    lists[family].push(element);
    if (!byId[family].has(element.id)) byId[family].set(element.id, element);
  });

  const directory = { ...lists, byId };
  const indexOf = (family: Family, id?: string) => lookUp(directory, family, id)?.index ?? -1;
  const ends = lists.links.map(({ line }): [number, number] => [
    indexOf("nodes", lines[line]?.tokens[1]),
    indexOf("nodes", lines[line]?.tokens[2]),
  ]);
  const coordinates = lists.nodes.map((): Position | undefined => undefined);
  const vertices = lists.links.map((): Position[] | undefined => undefined);
  for (const line of lines) {
    if (line.section !== "COORDINATES" && line.section !== "VERTICES") continue;
    const position = positionOf(line);
    if (!position) continue;
    const index = indexOf(line.section === "VERTICES" ? "links" : "nodes", line.tokens[0]);
    if (index < 0) continue;
    if (line.section === "COORDINATES") coordinates[index] = position;
    else if (vertices[index]) vertices[index].push(position);
    else vertices[index] = [position];
  }
  return { ...lists, byId, ends, coordinates, vertices };
}

/** True if the two give the same `Network`, as they do after most edits. Much quicker than building it. */
export function haveOneShape(before: Lines, after: Lines): boolean {
  const shapeOf = (line: Line) => {
    const kind = kindOf(line);
    if (kind)
      return [kind, ...line.tokens.slice(0, KINDS[kind].family === "nodes" ? 1 : 3)].join("\n");
    return line.section === "COORDINATES" || line.section === "VERTICES"
      ? line.section + line.text
      : "";
  };
  return (
    before.length === after.length &&
    before.every((line, index) => {
      const other = after[index] as Line;
      return (
        line === other ||
        (line.text === other.text && line.section === other.section) ||
        shapeOf(line) === shapeOf(other)
      );
    })
  );
}
