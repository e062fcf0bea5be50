import { storedText } from "headwork/document";
import { problemLink } from "../../app/links";
import { isOutOfDate } from "../../app/state";
import { say, words } from "../../app/words";
import { Segments, Select } from "../../form/choices";
import { Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { Note } from "../../form/notes";
import { FrictionFields } from "../../form/PipeFields";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { pumpSystem } from "../pump-system";
import { entryAt } from "../symbols";

const TRIO = ["loss", "flow", "diameter"] as const;

/** The keys of core/hydraulics/single_pipe.cpp, which holds their coefficients. */
const FITTINGS = [
  "entrance",
  "exit",
  "shortElbow",
  "mediumElbow",
  "longElbow",
  "halfElbow",
  "returnBend",
  "teeRun",
  "teeBranch",
  "gateValve",
  "checkValve",
  "angleValve",
  "globeValve",
];

function Fittings({ fittings }: { fittings: Place }) {
  const listed = (key: string) => fittings.at(key).isGiven;
  return (
    <>
      {FITTINGS.filter(listed).map((key) => (
        <QuantityField
          key={key}
          place={fittings.at(key)}
          label={say("form.fittingCount", { name: words.label(key) })}
          required
          findable={fittings.at(key).isUnknown}
          onRemove={() => fittings.at(key).remove()}
        />
      ))}
      <Select
        label={say("name.fittings")}
        value=""
        options={[
          ["", say("form.addFitting")],
          ...FITTINGS.filter((key) => !listed(key)).map((key) => [key, words.label(key)] as const),
        ]}
        onChange={(key) => fittings.at(key).set(1)}
      />
      <p class="hint">{say("form.tableSource")}</p>
    </>
  );
}

function PumpSystemLink() {
  const resistance = entryAt("resistance");
  if (!resistance || isOutOfDate.value) return null;
  const lines = [{ id: "main", resistance: storedText(resistance.shown), level: "" }];
  return (
    <p class="onward">
      <a href={problemLink({ ...pumpSystem.blank, lines })}>{say("form.useResistance")}</a>
    </p>
  );
}

export function Form({ top }: { top: Place }) {
  const unknown = TRIO.find((key) => !top.at(key).isGiven);
  // The old unknown keeps the value that it came to, so that the pipe stays the same.
  const solveFor = (key: string) => {
    const found = unknown && entryAt(unknown);
    top.merge({
      [key]: undefined,
      ...(unknown && { [unknown]: found ? storedText(found.shown) : "" }),
    });
  };
  return (
    <>
      <Segments
        label={say("form.solveFor")}
        value={unknown ?? ""}
        options={TRIO.map(
          (key) => [key, key === "loss" ? say("form.loss") : words.label(key)] as const,
        )}
        onChange={solveFor}
      />
      {TRIO.map((key) =>
        key === unknown ? (
          <Note key={key} place={top.at(key)} />
        ) : (
          <QuantityField key={key} place={top.at(key)} required />
        ),
      )}
      <Group title={say("form.pipe")}>
        <QuantityField place={top.at("length")} />
        <FrictionFields owner={top} />
        <Fittings fittings={top.at("fittings")} />
      </Group>
      <PumpSystemLink />
      <LiquidFields top={top} uses={["density", "viscosity"]} />
    </>
  );
}
