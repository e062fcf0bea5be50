import type { ComponentProps } from "preact";
import { useState } from "preact/hooks";
import { describedBy, VERBATIM } from "./attributes";
import type { Place } from "./place";
import { withDecimalMark } from "./unitText";

/** A box for a bare number or a formula. What is being typed keeps the decimal mark it was given. */
export function NumberInput({
  place,
  ...rest
}: { place: Place } & Pick<ComponentProps<"input">, "aria-label" | "placeholder">) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      {...VERBATIM}
      {...describedBy(place)}
      {...rest}
      value={typed === place.text ? typed : withDecimalMark(place.text)}
      onInput={({ currentTarget: { value } }) => {
        setTyped(value);
        place.type(value);
      }}
    />
  );
}
