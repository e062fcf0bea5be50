/** Changes to a problem document. Each returns a new document, and takes any shape in its stride. */

import type { Figure, Problem, Sheet } from "./types.js";
import { pathParts } from "./words/speaker.js";

export type Keys = readonly (string | number)[];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

export function valueAt(root: unknown, keys: Keys): unknown {
  return keys.reduce<unknown>((node, key) => {
    if (typeof key === "number") return Array.isArray(node) ? node[key] : undefined;
    return isObject(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  }, root);
}

/** Setting `undefined` removes the key, or the element of a list. */
export function withValue<T>(root: T, keys: Keys, value: unknown): T {
  const [key, ...rest] = keys;
  if (key === undefined) return value as T;
  const child = withValue(valueAt(root, [key]), rest, value);
  if (typeof key === "number") {
    const list: unknown[] = Array.isArray(root) ? [...root] : [];
    list.splice(key, 1, ...(child === undefined ? [] : [child]));
    return list as T;
  }
  const entries = Object.entries({ ...(isObject(root) && root), [key]: child });
  return Object.fromEntries(entries.filter(([, member]) => member !== undefined)) as T;
}

/** What the core calls each item of a list: its id or, if that is missing or taken, its position. */
export function itemNames(list: unknown[]): string[] {
  const taken = new Set<string>();
  return list.map((item, index) => {
    const id = textOf(valueAt(item, ["id"]));
    if (!id.trim() || taken.has(id)) return String(index);
    taken.add(id);
    return id;
  });
}

export function keysOf(root: unknown, path: string): Keys {
  const keys: (string | number)[] = [];
  for (const part of pathParts(path)) {
    const node = valueAt(root, keys);
    const index = Array.isArray(node) ? itemNames(node).indexOf(part) : -1;
    keys.push(index < 0 ? part : index);
  }
  return keys;
}

export function removeAt(problem: Problem, path: string): Problem {
  return withValue(problem, keysOf(problem, path), undefined);
}

export function respell(problem: Problem, respellings: Sheet["respellings"]): Problem {
  return respellings.reduce((document, { path, written, plain }) => {
    const keys = keysOf(document, path);
    const text = valueAt(document, keys);
    const whole = new RegExp(`(^|[^\\d.,])${written.replace(".", "\\.")}(?![\\d.,])`);
    return typeof text === "string"
      ? withValue(document, keys, text.replace(whole, `$1${plain}`))
      : document;
  }, problem);
}

/** A numbered name, such as "line3", that no item of the list has. */
export function freshId(list: unknown[], stem: string): string {
  const taken = new Set(itemNames(list));
  let number = list.length + 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** A figure as it is stored in a document, where it must read the same in any language. */
export function storedText({ value, unit }: Figure): string {
  return `${value} ${unit}`.trim();
}
