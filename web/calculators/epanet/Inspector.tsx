/** The selected element's inputs and results, and the other lines that name it. */

import { computed } from "@preact/signals";
import { say } from "../../app/words";
import { ElementResults, InspectorCard } from "../../board/InspectorCard";
import { remove } from "./actions";
import { FieldBox, LineBox, NameBox } from "./boxes";
import { errorsAt } from "./faults";
import { lines, network, selected } from "./file";
import { fieldLabel, fieldUnit } from "./inputs";
import { overrideNote } from "./overruled";
import { figureOf, labelOf, nameOf, readingsOf, resultOf, resultText } from "./readings";
import { isOutOfDate, shown } from "./results";
import { FIELDS, type Field } from "./text/fields";
import type { Section } from "./text/lines";
import type { Element } from "./text/network";
import { mentions } from "./text/references";

/** Their lines add to an element's own, or overrule it. */
const BEARING = new Set<Section | undefined>([
  "DEMANDS",
  "EMITTERS",
  "STATUS",
  "CONTROLS",
  "RULES",
  "LEAKAGE",
]);
const MOST_MENTIONS = 12;

const mentioning = computed(() => {
  const element = selected.value;
  const found: number[] = [];
  if (!element) return found;
  lines.value.forEach((line, index) => {
    if (BEARING.has(line.section) && mentions(network.value, line, element)) found.push(index);
  });
  return found;
});

function Results({ element }: { element: Element }) {
  if (!shown.value) return null;
  const results = readingsOf(element.kind).flatMap((result): [string, string][] => {
    if (result === "statuses") return [[labelOf(result), resultText(element, result)]];
    const value = resultOf(element, result);
    if (element.kind !== "pump" || result === "flows")
      return [[labelOf(result, element.kind), figureOf(value, result)]];
    return result === "losses" ? [[say("map.headAdded"), figureOf(-value, result)]] : [];
  });
  return (
    <div class={isOutOfDate.value ? "stale" : undefined}>
      <ElementResults results={results} />
    </div>
  );
}

function Mentions() {
  const found = mentioning.value;
  const sectionAt = (index = -1) => lines.value[index]?.section ?? "";
  return (
    <div class="mentions">
      {found.slice(0, MOST_MENTIONS).map((index, row) => (
        <div key={index} class="field">
          {sectionAt(index) !== sectionAt(found[row - 1]) && (
            <span class="hint">
              {say(sectionAt(index) === "DEMANDS" ? "map.mention.demand" : "map.mention", {
                section: sectionAt(index),
              })}
            </span>
          )}
          <LineBox index={index} />
        </div>
      ))}
      {found.length > MOST_MENTIONS && (
        <p class="hint">{say("file.more", { count: found.length - MOST_MENTIONS })}</p>
      )}
    </div>
  );
}

function FieldRow({ element, field }: { element: Element; field: Field }) {
  const note = overrideNote(element, field);
  return (
    <>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the box is its control */}
      <label class="field row">
        <span class="label">{fieldLabel(field)}</span>
        <FieldBox element={element} field={field} />
        <span class="unit">{fieldUnit(field, lines.value[element.line])}</span>
      </label>
      {note && <p class="hint overruled">{note}</p>}
      {!note && field.key === "power" && <p class="hint">{say("map.curveOrPower")}</p>}
    </>
  );
}

export function Inspector() {
  const element = selected.value;
  if (!element) return null;
  return (
    <InspectorCard
      key={`${element.family} ${element.index}`}
      name={nameOf(element)}
      kind={say(`tool.${element.kind}`)}
      idBox={<NameBox element={element} label={say("name.id")} />}
      onRemove={() => remove(element)}
    >
      <Results element={element} />
      {FIELDS[element.kind].map((field) => (
        <FieldRow key={field.key} element={element} field={field} />
      ))}
      <div class="note" role="status">
        {errorsAt(element.line).map(({ detail }) => (
          <p key={detail} class="error">
            {detail}
          </p>
        ))}
      </div>
      <Mentions />
    </InspectorCard>
  );
}
