/** How an embed's address names the inputs that can be changed. */

import type { Problem } from "headwork";
import { itemNames, keysOf, valueAt } from "headwork/document";
import { joinPath, pathParts } from "headwork/words";

/** A comma in an id is `~2`, after JSON Pointer's `~0` and `~1`. */
export function listOf(paths: string[]): string {
  return paths.map((path) => path.replaceAll(",", "~2")).join(",") || "none";
}

export function pathsIn(list: string): string[] {
  const paths = list.split(",").map((path) => path.trim().replaceAll("~2", ","));
  return list === "none" ? [] : [...new Set(paths.filter(Boolean))];
}

/** The same place in a document that differs only in its names. */
export function samePlace(
  path: string,
  from: Problem | undefined,
  to: Problem | undefined,
): string {
  if (!from || !to) return path;
  const keys = keysOf(from, path);
  return pathParts(path).reduce((joined, part, depth) => {
    const [list, key] = [valueAt(to, keys.slice(0, depth)), keys[depth]];
    const name = Array.isArray(list) && typeof key === "number" && itemNames(list)[key];
    return joinPath(joined, name || part);
  }, "");
}
