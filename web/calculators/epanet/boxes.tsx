/** The boxes that edit one field, one name or one whole line of the file. */

import { useState } from "preact/hooks";
import { say, words } from "../../app/words";
import { tell } from "../../files/notices";
import { VERBATIM } from "../../form/attributes";
import { CommitBox } from "../../form/CommitBox";
import { rename } from "./actions";
import { errorsAt } from "./faults";
import { changeLine, lines } from "./file";
import { fieldLabel } from "./inputs";
import { overrideAt, overrideNote } from "./overruled";
import {
  type Field,
  holdsNumber,
  MISSING,
  readField,
  withDecimalMark,
  withDecimalPoint,
  withField,
} from "./text/fields";
import type { Line } from "./text/lines";
import type { Element } from "./text/network";

export function FieldBox({ element, field }: { element: Element; field: Field }) {
  // What is typed stays in the box, though the line may hold it in another form.
  const [draft, setDraft] = useState<{ typed: string; text: string }>();
  const line = lines.value[element.line] as Line;
  const stored = readField(line, field);
  const decimalMark = holdsNumber(line, field) ? words.decimalMark : ".";
  const write = (typed: string) => {
    const text = withField(line, element.kind, field, withDecimalPoint(typed, decimalMark));
    setDraft({ typed, text });
    if (text !== line.text) changeLine(element.line, text);
  };
  const common = {
    "aria-label": say("map.fieldOf", { field: fieldLabel(field), id: element.id }),
    "data-overruled": overrideAt(element, field),
    title: overrideNote(element, field) || undefined,
  };
  if (field.choices) {
    const given = stored || (field.filler ?? "");
    const choice = field.choices.find((one) => one.toUpperCase() === given.toUpperCase());
    return (
      <select
        {...common}
        value={choice ?? given}
        onChange={(event) => write(event.currentTarget.value)}
      >
        {!choice && <option>{given}</option>}
        {field.choices.map((one) => (
          <option key={one} value={one}>
            {words.lookUp(`map.choice.${one}`)}
          </option>
        ))}
      </select>
    );
  }
  const isBlamed =
    stored === MISSING ||
    errorsAt(element.line).some(({ detail }) => detail.includes(`“${stored}”`));
  const text = stored === MISSING ? "" : withDecimalMark(stored, decimalMark);
  return (
    <input
      {...VERBATIM}
      {...common}
      aria-invalid={isBlamed}
      placeholder={field.filler === "*" ? "" : field.filler}
      value={draft?.text === line.text ? draft.typed : text}
      onInput={(event) => write(event.currentTarget.value)}
    />
  );
}

export function NameBox({ element, label }: { element: Element; label: string }) {
  const commit = (typed: string) => {
    const refusal = rename(element, typed);
    tell(...(refusal ? [refusal] : []));
    return !refusal;
  };
  return <CommitBox aria-label={label} value={element.id} onCommit={commit} />;
}

/** Half a mended line may well be right, and would leave the list from under the typing. So this waits for Enter. */
export function LineBox({ index }: { index: number }) {
  return (
    <CommitBox
      wraps
      aria-label={say("map.line", { line: String(index + 1) })}
      aria-invalid={errorsAt(index).length > 0}
      // EPANET pads its columns far wider than a phone.
      value={lines.value[index]?.text.trim().replace(/\s{2,}/g, "  ") ?? ""}
      onCommit={(typed) => changeLine(index, typed)}
    />
  );
}
