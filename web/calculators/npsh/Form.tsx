import { say } from "../../app/words";
import { Segments } from "../../form/choices";
import { Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { PIPE_KEYS, PipeFields } from "../../form/PipeFields";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { TankFields } from "../../form/TankFields";
import { ValueOrCurve } from "../../form/ValueOrCurve";
import { useVariants } from "../../form/variants";

function Losses({ top }: { top: Place }) {
  const line = top.at("line");
  const isPipe = PIPE_KEYS.some((key) => line.at(key).isGiven);
  const form = isPipe ? "pipe" : line.isGiven ? "resistance" : "loss";
  const switchTo = useVariants(top, form);
  const blanks = {
    loss: { loss: undefined },
    resistance: { line: {} },
    pipe: { line: { length: "", diameter: "" } },
  };
  return (
    <>
      <Segments
        label={say("form.givenBy")}
        value={form}
        options={[
          ["loss", say("form.loss")],
          ["resistance", say("name.resistance")],
          ["pipe", say("form.pipe")],
        ]}
        onChange={(next) => switchTo(["loss", "line"], blanks[next], next)}
      />
      {isPipe ? (
        <PipeFields owner={line} />
      ) : (
        <QuantityField
          key={form}
          place={form === "loss" ? top.at("loss") : line.at("resistance")}
        />
      )}
    </>
  );
}

export function Form({ top }: { top: Place }) {
  return (
    <>
      <Group title={say("form.source")}>
        <QuantityField place={top.at("suctionLift")} />
        <p class="hint">{say("form.liftHint")}</p>
        <TankFields top={top} />
      </Group>
      <Group title={say("name.line")}>
        <QuantityField place={top.at("flow")} />
        <Losses top={top} />
      </Group>
      <Group title={say("name.required")}>
        <ValueOrCurve owner={top} name="required" units={{ flowUnit: "l/s" }} />
        <QuantityField place={top.at("safetyMargin")} />
      </Group>
      <LiquidFields top={top} uses={["density", "vapourPressure", "viscosity"]} />
    </>
  );
}
