import type { Problem } from "headwork";
import { isObject } from "headwork/document";
import { words } from "./words";

const files = import.meta.glob<Problem>("../examples/*.json", { eager: true, import: "default" });
const examples = new Map(
  Object.entries(files).map(([file, problem]) => [file.replace(/^.*\/|\.json$/g, ""), problem]),
);

const NAMING_KEYS = ["id", "after", "input", "result", "path", "asked"];

function localText(key: string, text: string): string {
  if (key === "inp") return text;
  // "1,450" would have two readings, but "1,4500" has one.
  const marked = text.replace(/(\d+)\.(\d+)/g, (_, whole: string, fraction: string) => {
    const isDoubtful = words.decimalMark === "," && fraction.length === 3 && Number(whole) > 0;
    return whole + words.decimalMark + fraction + (isDoubtful ? "0" : "");
  });
  if (!NAMING_KEYS.includes(key)) return marked;
  return text.replace(/[^/]+/g, (part) =>
    words.has(`id.${part}`) ? words.lookUp(`id.${part}`) : part,
  );
}

export function localised(value: unknown, key = ""): unknown {
  if (typeof value === "string") return localText(key, value);
  if (Array.isArray(value)) return value.map((element) => localised(element, key));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, localised(member, name)]),
  );
}

/** An example's ids are translated. An embed's address names them as in its file, to suit every language. */
export function untranslated(id = ""): Problem | undefined {
  return examples.get(id);
}

/** With its names and its decimal marks in the page's language. */
export function exampleNamed(id: string): Problem | undefined {
  return localised(examples.get(id)) as Problem | undefined;
}
