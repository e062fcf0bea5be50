import { say } from "../app/words";
import { Fold } from "./groups";
import type { Place } from "./place";
import { QuantityField } from "./QuantityField";

type Property = "density" | "viscosity" | "vapourPressure";

/** The liquid's properties that a calculator uses, which the water's temperature can stand in for. */
export function LiquidFields({ top, uses }: { top: Place; uses: Property[] }) {
  const liquid = top.at("liquid");
  const places = [
    liquid.at("temperature"),
    ...uses.map((key) => liquid.at(key)),
    top.at("gravity"),
  ];
  return (
    <Fold title={say("form.liquid")} places={places}>
      {places.map((place) => (
        <QuantityField key={place.path} place={place} />
      ))}
      <p class="hint">{say("form.liquidHint")}</p>
    </Fold>
  );
}
