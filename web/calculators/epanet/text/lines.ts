/** An .inp file as lines. Edits share the lines that they leave alone, so none is read twice. */

export const SECTIONS = [
  "TITLE",
  "JUNCTIONS",
  "RESERVOIRS",
  "TANKS",
  "PIPES",
  "PUMPS",
  "VALVES",
  "DEMANDS",
  "PATTERNS",
  "CURVES",
  "CONTROLS",
  "RULES",
  "STATUS",
  "EMITTERS",
  "LEAKAGE",
  "OPTIONS",
  "TIMES",
  "COORDINATES",
  "VERTICES",
  "LABELS",
  "TAGS",
  "BACKDROP",
  "REPORT",
  "ENERGY",
  "QUALITY",
  "SOURCES",
  "REACTIONS",
  "MIXING",
  "ROUGHNESS",
  "END",
] as const;
export type Section = (typeof SECTIONS)[number];

export interface Line {
  readonly text: string;
  /** Its line break; empty for a last line that has none. */
  readonly ending: string;
  /** Undefined before the first heading, and under one that is not known. */
  readonly section: Section | undefined;
  readonly isHeading: boolean;
  /** Without quotes. A heading has none, and nor has anything after [END]. */
  readonly tokens: readonly string[];
}

export type Lines = readonly Line[];

/** A no-break space is a part of a word only within it. */
const TOKEN = /"[^"]*"?|[^ \t\u00a0]+(?:\u00a0[^ \t\u00a0]+)*/g;
/** A line from a word processor may be parted by no-break spaces alone. */
const TYPESET_TOKEN = /"[^"]*"?|\S+/g;

function tokenPatternFor(data: string): RegExp {
  return data.includes("\u00a0") && !/\S[ \t]+\S/.test(data) ? TYPESET_TOKEN : TOKEN;
}

function dataOf(text: string): string {
  const comment = text.indexOf(";");
  return comment < 0 ? text : text.slice(0, comment);
}

function plain(token: string): string {
  if (token[0] === "−") return `-${token.slice(1)}`;
  return token[0] === '"' ? token.replaceAll('"', "") : token;
}

function lineOf(text: string, ending: string, above: Section | undefined): Line {
  const data = dataOf(text);
  const written = (above !== "END" && data.match(tokenPatternFor(data))) || [];
  const first = written[0];
  if (first?.[0] !== "[")
    return { text, ending, section: above, isHeading: false, tokens: written.map(plain) };
  const heading = /\[([^\]]*)/.exec(data)?.[1]?.trim().toUpperCase();
  const section = SECTIONS.find((name) => name === heading);
  return { text, ending, section, isHeading: true, tokens: [] };
}

export function withText({ ending, section }: Line, text: string): Line {
  return lineOf(text, ending, section);
}

export function readLines(text: string): Lines {
  const pieces = text.split(/(\r\n?|\n)/);
  const lines: Line[] = [];
  for (let i = 0; i < pieces.length; i += 2) {
    const [content = "", ending = ""] = [pieces[i], pieces[i + 1]];
    if (content || ending) lines.push(lineOf(content, ending, lines.at(-1)?.section));
  }
  return lines;
}

export function textOfLines(lines: Lines): string {
  return lines.map(({ text, ending }) => text + ending).join("");
}

/** As `textOfLines(edited)`, but cut from the text before the edit, which is far quicker. */
export function textAfterEdit(text: string, before: Lines, edited: Lines): string {
  const lengthOf = (line?: Line) => (line ? line.text.length + line.ending.length : 0);
  let [start, end, from, to] = [0, edited.length, 0, text.length];
  while (start < end && edited[start] === before[start]) from += lengthOf(edited[start++]);
  const shift = before.length - edited.length;
  while (start < end && edited[end - 1] === before[end - 1 + shift]) to -= lengthOf(edited[--end]);
  return text.slice(0, from) + textOfLines(edited.slice(start, end)) + text.slice(to);
}

/** Each line named by its index gives way to the texts beside it, which may be none. */
export function rewrite(lines: Lines, changes: ReadonlyMap<number, readonly string[]>): Lines {
  const usualEnding = lines[0]?.ending || "\n";
  const indices = new Int32Array(changes.keys()).sort();
  const [first = lines.length, last = 0] = [indices[0], indices.at(-1)];
  const rewritten = lines.slice(0, first);
  let section = rewritten.at(-1)?.section;
  const put = (line: Line) => {
    const above = rewritten[rewritten.length - 1];
    if (above && !above.ending) rewritten[rewritten.length - 1] = { ...above, ending: usualEnding };
    rewritten.push(line);
    section = line.section;
  };
  for (let index = first; index <= lines.length; index++) {
    const line = lines[index];
    const texts = changes.get(index);
    if (texts) {
      for (const text of texts) put(lineOf(text, line?.ending ?? usualEnding, section));
    } else if (line) {
      // A heading that has come or gone changes the meaning of the lines below it.
      const meansTheSame = line.isHeading ? section !== "END" : line.section === section;
      put(meansTheSame ? line : lineOf(line.text, line.ending, section));
      if (meansTheSame && index > last) return rewritten.concat(lines.slice(index + 1));
    }
  }
  return rewritten;
}

/** Replaces the lines from `start` up to `end`. */
export function splice(lines: Lines, start: number, end: number, texts: string[]): Lines {
  const changes = new Map<number, string[]>();
  for (let index = start + 1; index < end; index++) changes.set(index, []);
  const displaced = start === end ? lines[start] : undefined;
  return rewrite(lines, changes.set(start, displaced ? [...texts, displaced.text] : texts));
}

/** The lines under each heading of a section. */
export function blocksOf(lines: Lines, section: Section): { start: number; end: number }[] {
  const blocks = [];
  for (let index = 0; index < lines.length; index++) {
    if (!lines[index]?.isHeading || lines[index]?.section !== section) continue;
    let end = index + 1;
    while (end < lines.length && !lines[end]?.isHeading) end++;
    blocks.push({ start: index + 1, end });
  }
  return blocks;
}

/** Adds to the end of a section. One that is missing goes above the first of those that follow it. */
export function append(lines: Lines, section: Section, texts: string[]): Lines {
  const block = blocksOf(lines, section).at(-1);
  if (block) {
    let at = block.end;
    while (at > block.start && !lines[at - 1]?.text.trim()) at--;
    return splice(lines, at, at, texts);
  }
  // EPANET wants an element defined before any line names it.
  const later: readonly unknown[] = SECTIONS.slice(SECTIONS.indexOf(section));
  const next = lines.findIndex((line) => later.includes(line.section));
  const at = next < 0 ? lines.length : next;
  return splice(lines, at, at, [`[${section}]`, ...texts, ""]);
}

function written(token: string): string {
  return /^$|^\[|\s/.test(token) ? `"${token}"` : token;
}

export function rowOf(tokens: readonly (string | number)[]): string {
  return ` ${tokens.map((token) => written(String(token))).join("\t")}`;
}

/** The line's text with other tokens. Its spacing and its comment stay. */
export function withTokens(line: Line, tokens: readonly string[]): string {
  let [text, read, count] = ["", 0, 0];
  const data = dataOf(line.text);
  for (const { 0: old, index } of data.matchAll(tokenPatternFor(data))) {
    const token = tokens[count++];
    if (token !== undefined)
      text += line.text.slice(read, index) + (token === plain(old) ? old : written(token));
    read = index + old.length;
  }
  for (const token of tokens.slice(count)) text += `\t${written(token)}`;
  return text + line.text.slice(read);
}
