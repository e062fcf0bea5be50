import { say } from "../../app/words";
import { Segments } from "../../form/choices";
import { Fold, Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { Note } from "../../form/notes";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { TankFields } from "../../form/TankFields";
import { useVariants } from "../../form/variants";

export function Form({ top }: { top: Place }) {
  const action = top.at("action");
  const pipe = top.at("pipe");
  const vessel = top.at("airVessel");
  const friction = [pipe.at("frictionFactor"), pipe.at("lossCoefficient")];
  const switchTo = useVariants(top);
  return (
    <>
      <Group title={say("form.duty")}>
        <p class="hint">{say("form.liftOrSpeed")}</p>
        <QuantityField place={top.at("suctionLift")} />
        <QuantityField place={top.at("speed")} />
      </Group>
      <Group title={say("form.pump")}>
        <Segments
          label={say("name.action")}
          value={action.text.toLowerCase()}
          options={[
            ["single", say("form.single")],
            ["double", say("form.double")],
          ]}
          onChange={(value) => action.set(value)}
        />
        <Note place={action} />
        <QuantityField place={top.at("bore")} />
        <QuantityField place={top.at("stroke")} />
        {(action.text.toLowerCase() === "double" || top.at("rod").isGiven) && (
          <QuantityField place={top.at("rod")} />
        )}
        <QuantityField place={top.at("volumetricEfficiency")} />
        <QuantityField place={top.at("valveLoss")} />
      </Group>
      <Group title={say("name.pipe")}>
        <QuantityField place={pipe.at("length")} />
        <QuantityField place={pipe.at("diameter")} />
        <Fold title={say("form.friction")} places={friction}>
          {friction.map((place) => (
            <QuantityField key={place.path} place={place} />
          ))}
        </Fold>
        <Segments
          label={say("name.airVessel")}
          value={vessel.isGiven ? "with" : "without"}
          options={[
            ["without", say("form.none")],
            ["with", say("form.compare")],
          ]}
          onChange={(value) =>
            value === "with" ? switchTo([], { airVessel: {} }) : switchTo(["airVessel"], {})
          }
        />
        {vessel.isGiven && (
          <>
            <QuantityField place={vessel.at("distanceFromPump")} />
            <QuantityField place={vessel.at("lossCoefficient")} />
            <p class="hint">{say("form.vesselHint")}</p>
          </>
        )}
      </Group>
      <Group title={say("form.source")}>
        <TankFields top={top} />
      </Group>
      <LiquidFields top={top} uses={["density", "vapourPressure"]} />
    </>
  );
}
