import { useState } from "preact/hooks";
import { units } from "../../app/state";
import { words } from "../../app/words";
import { VERBATIM } from "../../form/attributes";
import type { Place } from "../../form/place";
import { joinUnit, splitForShow } from "../../form/unitText";
import type { ItemColumn } from "../../tables/items";
import { isBranched } from "./graph";

/** An empty cell of these still says which form the pipe has. */
const REQUIRED = [
  "length",
  "diameter",
  "frictionFactor",
  "roughness",
  "hazenWilliams",
  "manning",
  "resistance",
  "exponent",
];

export function unitsOf({ measure }: ItemColumn) {
  const { base = "", shown = "", choices = [] } = units.value[measure ?? ""] ?? {};
  return { base, shown, choices };
}

export const cellId = (place: Place) => `cell:${encodeURIComponent(place.path)}`;

export function Cell({ place, column, unit }: { place: Place; column: ItemColumn; unit: string }) {
  const [draft, setDraft] = useState<{ typed: string; stored: string }>();
  const { base, choices } = unitsOf(column);
  const stored = splitForShow(place.text, choices, base);
  // A value in another unit than its column's shows that unit.
  const settled =
    stored.unit === undefined || stored.unit === unit
      ? stored.typed
      : `${stored.typed} ${words.unit(stored.unit)}`;
  const type = (typed: string) => {
    const text = joinUnit(typed, unit);
    setDraft({ typed, stored: text });
    place.type(
      text ||
        (REQUIRED.includes(column.key) && place.isGiven && !isBranched.value ? "" : undefined),
    );
  };
  return (
    <input
      {...VERBATIM}
      id={cellId(place)}
      aria-label={words.name(place.path)}
      aria-invalid={Boolean(place.error)}
      readOnly={place.isUnknown}
      value={place.isUnknown ? "?" : draft?.stored === place.text ? draft.typed : settled}
      onInput={(event) => type(event.currentTarget.value)}
    />
  );
}
