import { isObject } from "headwork/document";
import { useRef } from "preact/hooks";
import { say } from "../app/words";
import { blankCurve, CurveFields, formOf } from "./CurveFields";
import { Segments } from "./choices";
import type { Place } from "./place";
import { QuantityField } from "./QuantityField";

interface Props {
  owner: Place;
  name: "efficiency" | "required";
  /** The units that a new curve starts with. */
  units: Record<string, unknown>;
}

/** An input that is one value, or a curve against the flow. */
export function ValueOrCurve({ owner, name, units }: Props) {
  const place = owner.at(name);
  const form = isObject(place.value) ? formOf(place) : "value";
  const shelf = useRef(new Map<string, unknown>()).current;
  const switchTo = (next: typeof form) => {
    shelf.set(form, place.value);
    owner.merge({
      [name]: shelf.get(next) ?? (next === "value" ? undefined : { ...blankCurve(next), ...units }),
    });
  };
  return (
    <>
      <Segments
        label={say("form.givenBy")}
        value={form}
        options={[
          ["value", say("column.value")],
          ["formula", say("name.formula")],
          ["points", say("name.points")],
        ]}
        onChange={switchTo}
      />
      {form === "value" ? (
        <QuantityField place={place} />
      ) : (
        <CurveFields
          curve={place}
          of={name === "required" ? "head" : name}
          symbol={name === "required" ? "NPSH" : "η"}
        />
      )}
    </>
  );
}
