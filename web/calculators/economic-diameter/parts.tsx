import { say } from "../../app/words";
import { Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { FrictionFields } from "../../form/PipeFields";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { Catalogue } from "../sizing/Catalogue";

const RUNNING = ["hours", "energyPrice", "efficiency", "interest", "life"];

export function Form({ top }: { top: Place }) {
  return (
    <>
      <QuantityField place={top.at("flow")} required />
      <QuantityField place={top.at("lift")} />
      <Group title={say("form.pipe")}>
        <QuantityField place={top.at("length")} required />
        <FrictionFields owner={top} />
      </Group>
      <Group title={say("form.running")}>
        {RUNNING.map((key) => (
          <QuantityField key={key} place={top.at(key)} required />
        ))}
      </Group>
      <Catalogue catalogue={top.at("catalogue")} />
      <LiquidFields top={top} uses={["density", "viscosity"]} />
    </>
  );
}
