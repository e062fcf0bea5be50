import { say, words } from "../app/words";
import { Select, UnitSelect } from "./choices";
import { NumberInput } from "./NumberInput";
import { Caption, Note } from "./notes";
import { PointsTable } from "./PointsTable";
import type { Place } from "./place";
import { withDecimalMark } from "./unitText";

type CurveForm = "formula" | "points";

export function blankCurve(form: CurveForm) {
  return form === "points"
    ? {
        points: [
          ["", ""],
          ["", ""],
        ],
      }
    : { formula: "" };
}

const SAMPLES: Record<string, string> = {
  H: "70 - 0.09 Q^2",
  η: "5 Q - 0.08 Q^2",
  NPSH: "2 + 0.004 Q^2",
};

export function formOf(curve: Place): CurveForm {
  return curve.at("points").value === undefined ? "formula" : "points";
}

export interface CurveProps {
  curve: Place;
  /** What the curve gives against the flow. */
  of: "head" | "efficiency";
  symbol: string;
  /** Takes the efficiencies, when a paste has them as a third column. */
  efficiency?: Place;
}

function FormulaField({ curve, symbol }: CurveProps) {
  const formula = curve.at("formula");
  return (
    <div class="field">
      <label class="formula" for={formula.id}>
        <span class="inline-math">{symbol} =</span>
        <NumberInput
          place={formula}
          aria-label={words.name(curve.path)}
          placeholder={withDecimalMark(SAMPLES[symbol] ?? "")}
        />
      </label>
      <Note place={formula} />
    </div>
  );
}

/** A curve as a formula or as points, with its units and the equation that it comes to. */
export function CurveFields(props: CurveProps) {
  const { curve, of, symbol } = props;
  const fit = curve.at("fit");
  const points = formOf(curve) === "points";
  const fits = [
    ["", say("form.fit.automatic")],
    ["parabola", say(of === "head" ? "form.fit.parabola" : "form.fit.throughOrigin")],
    ["quadratic", say("form.fit.quadratic")],
    ["segments", say("form.fit.segments")],
  ] as const;
  return (
    <>
      {points ? <PointsTable {...props} /> : <FormulaField {...props} />}
      <div class="pair">
        <UnitSelect
          place={curve.at("flowUnit")}
          measure="flow"
          label={say("form.unitFor", { symbol: "Q" })}
        />
        <UnitSelect
          place={curve.at(`${of}Unit`)}
          measure={of === "head" ? "head" : "fraction"}
          label={say("form.unitFor", { symbol })}
        />
      </div>
      {points && (
        <Select
          label={say("name.fit")}
          place={fit}
          value={fit.text}
          options={fits}
          onChange={(value) => fit.set(value || undefined)}
        />
      )}
      <Note place={curve} />
      <Caption place={curve} />
    </>
  );
}
