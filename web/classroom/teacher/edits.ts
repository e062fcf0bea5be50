/** Changes to the variants. The document holds only the columns in use; the others wait here. */

import { computed } from "@preact/signals";
import type { Column, SheetInput } from "headwork";
import { assignment, change, type Draft, draft, textAt } from "./draft";
import { recalledTable, rememberTable, type Source } from "./lastTable";
import { columnFor, rangeAround, USUAL_COUNT } from "./ranges";
import type { VariantTable } from "./table/reading";
import { sumOf, type Term, termsOf } from "./terms";

export interface Filled {
  column: Column;
  cells: (string | number)[];
}

/** By the document's own list of variants, so that it follows an undo and outlasts an edit of the problem. */
const beside = new WeakMap<object, { all: Filled[]; source: Source | undefined }>();
const kept = computed(() => {
  const held = beside.get(assignment.value?.variants ?? []);
  const source = held || !draft.value.variants.length ? undefined : recalledTable(draft.value);
  return source ? { all: filledFrom(source.table), source } : held;
});

const names = computed(() => draft.value.variants.map(({ id }) => id));

/** What the variants were read from. */
export const pasted = computed(() => kept.value?.source);

/** Every column that an input can be matched to, in the table's order. */
export const pool = computed((): Filled[] => {
  const { columns, variants } = draft.value;
  const used = columns.map((column, c) => ({
    column,
    cells: variants.map(({ values }) => values[c] ?? ""),
  }));
  const waiting = kept.value?.all ?? [];
  return [...new Map([...waiting, ...used].map((one) => [one.column.id, one])).values()];
});

export const ids = computed(() => pool.value.map(({ column }) => column.id));

function write(
  all: Filled[],
  inputs: Draft["inputs"],
  variantNames = names.value,
  more = {},
  source = pasted.value,
): void {
  const known = all.map(({ column }) => column.id);
  const inUse = new Set(inputs.flatMap(({ equals }) => termsOf(equals, known).map(({ id }) => id)));
  const statement = textAt({ ...assignment.value, ...more }, "statement");
  const used = all.filter(({ column: { id } }) => inUse.has(id) || statement.includes(`{${id}}`));
  const variants = variantNames.map((id, r) => ({
    id,
    values: used.map(({ cells }) => cells[r] ?? ""),
  }));
  beside.set(variants, { all, source });
  change({
    columns: used.map(({ column }) => column),
    inputs,
    variants: variants.length ? variants : undefined,
    ...more,
  });
}

function withColumn(id: string, changed: (one: Filled) => Filled): Filled[] {
  return pool.value.map((one) => (one.column.id === id ? changed(one) : one));
}

function withInput(path: string, equals: string): Draft["inputs"] {
  const { inputs } = draft.value;
  if (!inputs.some((input) => input.path === path)) return [...inputs, { path, equals }];
  return inputs.flatMap((input) =>
    input.path !== path ? [input] : equals ? [{ path, equals }] : [],
  );
}

/** A bare number would be taken for SI, so a column with no unit is given the input's. */
export function match(path: string, terms: Term[], unit = ""): void {
  const all = pool.value.map(({ column, cells }) => {
    const lacksUnit = !column.unit && terms.some(({ id }) => id === column.id);
    return { column: lacksUnit ? { ...column, unit } : column, cells };
  });
  write(all, withInput(path, sumOf(terms)));
}

export function vary(input: SheetInput): void {
  const column = columnFor(input, ids.value);
  write([...pool.value, { column, cells: [] }], withInput(input.path, column.id));
}

/** A statement may name a column that no input uses. */
export function setStatement(statement: string): void {
  if (names.value.length) write(pool.value, draft.value.inputs, names.value, { statement });
  else change({ statement });
}

export function setColumn(id: string, members: Partial<Column>): void {
  write(
    withColumn(id, (one) => ({ ...one, column: { ...one.column, ...members } })),
    draft.value.inputs,
  );
}

export function setCell(id: string, row: number, text: string): void {
  write(
    withColumn(id, (one) => ({
      ...one,
      cells: one.cells.map((cell, r) => (r === row ? text : cell)),
    })),
    draft.value.inputs,
  );
}

/** False if the name can't be had. */
export function rename(old: string, id: string): boolean {
  if (!id || /[{}]/.test(id) || (id !== old && ids.value.includes(id))) return false;
  const inputs = draft.value.inputs.map(({ path, equals }) => ({
    path,
    equals:
      sumOf(termsOf(equals, ids.value).map((term) => (term.id === old ? { ...term, id } : term))) ||
      equals,
  }));
  const statement = textAt(assignment.value, "statement").split(`{${old}}`).join(`{${id}}`);
  write(
    withColumn(old, (one) => ({ ...one, column: { ...one.column, id } })),
    inputs,
    names.value,
    { statement },
  );
  return true;
}

export function renameVariant(row: number, name: string): void {
  write(
    pool.value,
    draft.value.inputs,
    names.value.map((old, r) => (r === row ? name : old)),
  );
}

export function removeVariant(row: number): void {
  const others = <T>(list: T[]) => list.filter((_, r) => r !== row);
  write(
    pool.value.map(({ column, cells }) => ({ column, cells: others(cells) })),
    draft.value.inputs,
    others(names.value),
  );
}

function filledFrom(table: VariantTable): Filled[] {
  return table.columns.map(({ id, unit, factor, cells }) => ({
    column: {
      id,
      unit: unit || (draft.value.columns.find((old) => old.id === id)?.unit ?? ""),
      ...(factor !== 1 && { factor }),
    },
    cells,
  }));
}

/** Inputs stay matched if the new table has their columns. */
export function takeTable(text: string, table: VariantTable): void {
  const all = filledFrom(table);
  rememberTable({ text, table });
  const known = table.columns.map(({ id }) => id);
  const inputs = draft.value.inputs.filter(({ equals }) => termsOf(equals, known).length);
  const isByDigit = [...table.names].sort().join("") === "0123456789";

  write(
    all,
    inputs,
    table.names,
    {
      count: undefined,
      seed: undefined,
      ...(isByDigit && { pick: "last-digit" }),
    },
    { text, table },
  );
}

/** Each column's range is set around its first value. */
export function dropTable(): void {
  const all = pool.value.map(({ column, cells }) => ({
    column: { ...rangeAround(Number(String(cells[0]).replace(",", ".")) || 0), ...column },
    cells: [],
  }));
  write(all, draft.value.inputs, [], { count: USUAL_COUNT });
}
