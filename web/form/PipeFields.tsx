import { say, words } from "../app/words";
import { Segments, Select } from "./choices";
import { Note } from "./notes";
import type { Place } from "./place";
import { QuantityField } from "./QuantityField";
import { useVariants } from "./variants";

export const FRICTION_KEYS = [
  "frictionFactor",
  "roughness",
  "blasius",
  "hazenWilliams",
  "manning",
] as const;
export const PIPE_KEYS = ["length", "diameter", "lossCoefficient", ...FRICTION_KEYS];

/** New pipe, from table 3.2 of the EPANET 2.2 manual. Of a range, k and C take the rough end, and n the smooth end, which is nearer to them. */
const MATERIALS: Record<string, Record<string, string>> = {
  plastic: { roughness: "0.0015 mm", hazenWilliams: "140", manning: "0.011" },
  steel: { roughness: "0.046 mm", hazenWilliams: "140" },
  galvanised: { roughness: "0.15 mm", hazenWilliams: "120", manning: "0.015" },
  castIron: { roughness: "0.26 mm", hazenWilliams: "130", manning: "0.012" },
  concrete: { roughness: "3 mm", hazenWilliams: "120", manning: "0.012" },
};

function figureText(stored: string): string {
  const [value, unit = ""] = stored.split(" ");
  return words.figure({ value: Number(value), unit });
}

function MaterialPicker({ place, law }: { place: Place; law: string }) {
  const offered = Object.entries(MATERIALS).flatMap(([name, values]) => {
    const value = values[law];
    return value
      ? [
          [
            `${name}:${value}`,
            `${words.lookUp(`material.${name}`)} (${figureText(value)})`,
          ] as const,
        ]
      : [];
  });
  if (!offered.length || place.isUnknown) return null;
  // The document holds only the number, so the menu is a way to type it and never a state.
  return (
    <Select
      label={say("form.material")}
      value=""
      options={[["", say("form.pickMaterial")], ...offered]}
      onChange={(choice) => place.set(choice.split(":")[1])}
    />
  );
}

export function FrictionLawFields({ owner }: { owner: Place }) {
  const law = FRICTION_KEYS.find((key) => owner.at(key).isGiven) ?? "frictionFactor";
  const switchTo = useVariants(owner);
  return (
    <>
      <Select
        label={say("form.friction")}
        value={law}
        options={FRICTION_KEYS.map((key) => [key, words.lookUp(`form.friction.${key}`)] as const)}
        onChange={(key) => switchTo(FRICTION_KEYS, { [key]: key === "blasius" ? true : "" })}
      />
      {law === "blasius" ? (
        <Note place={owner.at(law)} />
      ) : (
        <QuantityField key={law} place={owner.at(law)} required />
      )}
      <MaterialPicker place={owner.at(law)} law={law} />
    </>
  );
}

export function FrictionFields({ owner }: { owner: Place }) {
  return (
    <>
      <FrictionLawFields owner={owner} />
      <QuantityField place={owner.at("lossCoefficient")} />
    </>
  );
}

export function PipeFields({ owner }: { owner: Place }) {
  return (
    <>
      <QuantityField place={owner.at("length")} required />
      <QuantityField place={owner.at("diameter")} required />
      <FrictionFields owner={owner} />
    </>
  );
}

/** A resistance, or a pipe. */
export function ConduitFields({ owner }: { owner: Place }) {
  const isPipe = PIPE_KEYS.some((key) => owner.at(key).isGiven);
  const switchTo = useVariants(owner);
  const sizes = {
    ...Object.fromEntries(PIPE_KEYS.map((key) => [key, undefined])),
    length: "",
    diameter: "",
  };
  return (
    <>
      <Segments
        label={say("form.givenBy")}
        value={isPipe ? "pipe" : "resistance"}
        options={[
          ["resistance", say("name.resistance")],
          ["pipe", say("form.pipe")],
        ]}
        onChange={(form) =>
          form === "pipe"
            ? switchTo(["resistance", "exponent"], sizes)
            : switchTo(PIPE_KEYS, { resistance: undefined, exponent: undefined })
        }
      />
      {isPipe ? <PipeFields owner={owner} /> : <QuantityField place={owner.at("resistance")} />}
      {owner.at("exponent").isGiven && <QuantityField place={owner.at("exponent")} required />}
    </>
  );
}
