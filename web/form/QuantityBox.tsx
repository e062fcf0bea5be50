import { useState } from "preact/hooks";
import { units } from "../app/state";
import { say, words } from "../app/words";
import { describedBy, VERBATIM } from "./attributes";
import type { Place } from "./place";
import { hasOwnUnit, joinUnit, split, splitForShow, withDecimalMark } from "./unitText";

interface Props {
  place: Place;
  measure: string | undefined;
  label: string;
  /** An emptied box keeps its key in the document, since the key says which form is in use. */
  required?: boolean | undefined;
}

/** A box for a number, and a menu for its unit. A unit typed into the box takes the menu's place. */
export function QuantityBox({ place, measure, label, required }: Props) {
  const { base = "", shown = "", choices = [] } = units.value[measure ?? ""] ?? {};
  // What is being typed stays as it is, even when it passes through a unit of the menu.
  const [draft, setDraft] = useState<{ typed: string; unit: string; stored: string }>();
  const stored = splitForShow(place.text, choices, base);
  const { typed, unit = draft?.unit ?? shown } = draft?.stored === place.text ? draft : stored;

  const write = (nextTyped: string, nextUnit: string, number = nextTyped) => {
    const text = joinUnit(number, nextUnit);
    setDraft({ typed: nextTyped, unit: nextUnit, stored: text });
    place.type(text || (required ? "" : undefined));
  };
  // A stored "2.339" stays so, since with a comma it would have two readings.
  const changeUnit = (nextUnit: string) => {
    const number = split(place.text, choices, base).typed;
    write(typed, nextUnit, withDecimalMark(number) === typed ? number : typed);
  };
  // An empty box shows its default, or the value that the other inputs give it.
  const { input, output } = place;
  const hint =
    input?.source === "assumed" ? input.shown : input?.source === "absent" ? output : undefined;
  const hinted = hint && (hint.value === 0 || hint.unit === unit);
  const menu = choices.includes(unit) ? choices : [unit, ...choices];
  return (
    <span class="quantity">
      <input
        {...VERBATIM}
        {...describedBy(place)}
        aria-label={label}
        value={typed}
        placeholder={hinted ? words.number(hint.value).text : ""}
        onInput={(event) => write(event.currentTarget.value, unit)}
      />
      {menu.length > 1 && !hasOwnUnit(typed) && (
        <select
          aria-label={say("form.unitOf", { name: label })}
          value={unit}
          onChange={(event) => changeUnit(event.currentTarget.value)}
        >
          {menu.map((choice) => (
            <option key={choice} value={choice}>
              {words.unit(choice) || "–"}
            </option>
          ))}
        </select>
      )}
    </span>
  );
}
