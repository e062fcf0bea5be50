import { say } from "../app/words";
import { blankCurve, CurveFields, formOf } from "./CurveFields";
import { Segments } from "./choices";
import { Fold } from "./groups";
import type { Place } from "./place";
import { QuantityField } from "./QuantityField";
import { useVariants } from "./variants";

interface Props {
  pump: Place;
  /** Takes the efficiencies of a pasted table. */
  efficiency?: Place;
}

function HeadCurve({ pump, efficiency }: Props) {
  const curve = pump.at("curve");
  const switchTo = useVariants(curve);
  return (
    <>
      <Segments
        label={say("name.curve")}
        value={formOf(curve)}
        options={[
          ["formula", say("name.formula")],
          ["points", say("name.points")],
        ]}
        onChange={(form) => switchTo(["formula", "points"], blankCurve(form))}
      />
      <CurveFields curve={curve} of="head" symbol="H" {...(efficiency && { efficiency })} />
    </>
  );
}

/** The ratio stands in for the actual value, where the rated one is not known. */
function Setting({
  pump,
  title,
  keys,
}: {
  pump: Place;
  title: string;
  keys: [rated: string, actual: string, ratio: string];
}) {
  const [rated, actual, ratio] = keys.map((key) => pump.at(key)) as [Place, Place, Place];
  return (
    <Fold title={title} places={[rated, actual, ratio]}>
      <QuantityField place={rated} />
      {(actual.isGiven || !ratio.isGiven) && <QuantityField place={actual} />}
      {(ratio.isGiven || !actual.isGiven) && (
        <QuantityField place={ratio} label={say("form.orRatio")} />
      )}
    </Fold>
  );
}

export function PumpFields(props: Props) {
  const { pump } = props;
  return (
    <>
      <HeadCurve {...props} />
      <QuantityField place={pump.at("count")} />
      <Setting pump={pump} title={say("name.speed")} keys={["ratedSpeed", "speed", "speedRatio"]} />
      <Setting
        pump={pump}
        title={say("form.trim")}
        keys={["ratedDiameter", "diameter", "diameterRatio"]}
      />
    </>
  );
}
