import { say } from "../app/words";
import { Segments } from "./choices";
import type { Place } from "./place";
import { QuantityField } from "./QuantityField";
import { useVariants } from "./variants";

/** The pressure on the liquid that a pump draws. */
export function TankFields({ top }: { top: Place }) {
  const switchTo = useVariants(top);
  const tank =
    (["tankPressure", "tankAbsolutePressure"] as const).find((key) => top.at(key).isGiven) ??
    "open";
  const air = top.at("altitude").isGiven ? "altitude" : "atmosphericPressure";
  return (
    <>
      <Segments
        label={say("form.tank")}
        value={tank}
        options={[
          ["open", say("form.open")],
          ["tankPressure", say("form.gauge")],
          ["tankAbsolutePressure", say("form.absolute")],
        ]}
        onChange={(key) =>
          switchTo(["tankPressure", "tankAbsolutePressure"], key === "open" ? {} : { [key]: "" })
        }
      />
      {tank !== "open" && <QuantityField key={tank} place={top.at(tank)} required />}
      {tank !== "tankAbsolutePressure" && (
        <>
          <Segments
            label={say("form.air")}
            value={air}
            options={[
              ["atmosphericPressure", say("name.pressure")],
              ["altitude", say("name.altitude")],
            ]}
            onChange={(key) => switchTo([air], { [key]: key === "altitude" ? "" : undefined })}
          />
          <QuantityField key={air} place={top.at(air)} required={air === "altitude"} />
        </>
      )}
    </>
  );
}
