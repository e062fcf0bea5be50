/** All the elements of one kind. Only the rows in view are on the page. */

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { IconButton } from "../../app/IconButton";
import { say } from "../../app/words";
import { claimPastedTable } from "../../form/paste";
import { pasteBlock } from "./actions";
import { FieldBox, NameBox } from "./boxes";
import { errorsAt } from "./faults";
import { network, selected } from "./file";
import { fieldLabel, fieldUnit } from "./inputs";
import { seek } from "./map/scene";
import { OverruledNote } from "./OverruledNote";
import { labelOf, nameOf, readingsOf, resultText, unitOf } from "./readings";
import { isOutOfDate } from "./results";
import type { Result } from "./run/frame";
import { FIELDS } from "./text/fields";
import { type Element, KINDS, type Kind } from "./text/network";

const ROW_HEIGHT = 34;
const ROWS_IN_VIEW = 11;
/** Beyond either edge, so that Tab always has a row to go on to. */
const SPARE_ROWS = 3;

function longestId(elements: Element[]): number {
  return elements.reduce((most, { id }) => Math.max(most, id.length), 0);
}

/** On their own, so that a change of time leaves the row's boxes alone. */
function ResultCells({ element }: { element: Element }) {
  return (
    <>
      {readingsOf(element.kind).map((result) => (
        <td key={result} class={isOutOfDate.value ? "result stale" : "result"}>
          {resultText(element, result)}
        </td>
      ))}
    </>
  );
}

function Row({ element, row }: { element: Element; row: number }) {
  const show = () => {
    seek(element);
    document.querySelector(".board")?.scrollIntoView();
  };
  const marks = [element === selected.value && "chosen", errorsAt(element.line).length && "faulty"];
  return (
    <tr
      aria-rowindex={row + 2}
      class={marks.filter(Boolean).join(" ")}
      style={`height:${ROW_HEIGHT}px`}
    >
      <td>
        <span class="row-name">
          <IconButton label={say("map.showOne", { name: nameOf(element) })} onClick={show}>
            <path d="M10 18s6-6 6-10A6 6 0 0 0 4 8c0 4 6 10 6 10zm0-8a2 2 0 0 0 0-4 2 2 0 0 0 0 4z" />
          </IconButton>
          <NameBox
            element={element}
            label={say("form.cell", { name: say(`tool.${element.kind}`), row: row + 1 })}
          />
        </span>
      </td>
      {FIELDS[element.kind].map((field) => (
        <td key={field.key}>
          <FieldBox element={element} field={field} />
        </td>
      ))}
      <ResultCells element={element} />
    </tr>
  );
}

function Heading({ label, unit, isResult }: { label: string; unit: string; isResult?: boolean }) {
  return (
    <th scope="col" class={isResult ? "result" : undefined}>
      {label} {unit && <span class="unit">[{unit}]</span>}
    </th>
  );
}

function ResultHeading({ result, kind }: { result: Result; kind: Kind }) {
  return <Heading label={labelOf(result, kind)} unit={unitOf(result)} isResult />;
}

/** The cell that an event is in, with the row counted among all the elements. */
function cellOf({ target }: Event): { row: number; column: number } | undefined {
  const cell = target instanceof HTMLElement ? target.closest("td") : null;
  const row = Number(cell?.parentElement?.getAttribute("aria-rowindex")) - 2;
  return cell ? { row, column: cell.cellIndex } : undefined;
}

export function ElementTable({ kind }: { kind: Kind }) {
  const { family } = KINDS[kind];
  const all = network.value[family];
  const elements = useMemo(() => all.filter((element) => element.kind === kind), [all, kind]);
  const lengths = useMemo(
    () =>
      `--name-length:${longestId(elements)};--end-length:${family === "links" ? longestId(network.value.nodes) : 0}`,
    [elements],
  );
  const holder = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [visited, setVisited] = useState<ReturnType<typeof cellOf>>();
  const paste = (event: ClipboardEvent) => {
    const cell = cellOf(event);
    const text = cell && claimPastedTable(event);
    if (cell && text) pasteBlock({ elements, ...cell }, text);
  };
  useLayoutEffect(() => {
    const row = selected.value ? elements.indexOf(selected.value) : -1;
    if (row >= 0 && (row < top || row >= top + ROWS_IN_VIEW))
      holder.current?.scrollTo({ top: (row - 1) * ROW_HEIGHT });
  }, [selected.value?.id]);
  if (!elements.length)
    return <p class="hint">{say("map.noneYet", { tool: say(`tool.${kind}`) })}</p>;

  const first = Math.max(0, Math.min(top, elements.length - ROWS_IN_VIEW) - SPARE_ROWS);
  const rows = elements.slice(first, first + ROWS_IN_VIEW + 2 * SPARE_ROWS);
  const [above, below] = [first, elements.length - first - rows.length].map(
    (count) => count * ROW_HEIGHT,
  );
  return (
    <>
      <OverruledNote
        elements={elements}
        element={elements[visited?.row ?? -1]}
        field={FIELDS[kind][(visited?.column ?? 0) - 1]}
      />
      <div
        ref={holder}
        class="item-table element-table"
        style={`max-height:${(ROWS_IN_VIEW + 1) * ROW_HEIGHT}px`}
        onScroll={(event) => setTop(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      >
        <table
          aria-label={say(`map.all.${kind}`)}
          aria-rowcount={elements.length + 1}
          style={`--above:${above}px;--below:${below}px;${lengths}`}
        >
          <thead>
            <tr aria-rowindex={1}>
              <Heading label={say("name.id")} unit="" />
              {FIELDS[kind].map((field) => (
                <Heading key={field.key} label={fieldLabel(field)} unit={fieldUnit(field)} />
              ))}
              {readingsOf(kind).map((result) => (
                <ResultHeading key={result} result={result} kind={kind} />
              ))}
            </tr>
          </thead>
          <tbody onPaste={paste} onFocusIn={(event) => setVisited(cellOf(event))}>
            {rows.map((element, index) => (
              <Row key={first + index} element={element} row={first + index} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
