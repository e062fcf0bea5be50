import { stable } from "../app/stable";
import { settled, units } from "../app/state";
import { say, words } from "../app/words";
import { Select } from "./choices";
import { Fold } from "./groups";
import { Place } from "./place";

const measuresUsed = stable(() => settled.value?.sheet.outputs.map(({ measure }) => measure));

/** Switches the units of the results, for each measure that the problem has. */
export function UnitChoices() {
  const chosen = Place.top.at("units");
  const used = new Set(measuresUsed.value);
  const offered = Object.entries(units.value).filter(
    ([measure, { choices }]) => used.has(measure) && choices.filter(Boolean).length > 1,
  );
  if (!offered.length) return null;
  return (
    <Fold title={say("form.resultUnits")} places={[]}>
      {offered.map(([measure, { shown, choices }]) => (
        <Select
          key={measure}
          label={words.label(measure)}
          place={chosen.at(measure)}
          value={shown}
          options={choices.map((unit) => [unit, words.unit(unit)] as const)}
          onChange={(unit) => chosen.at(measure).set(unit)}
        />
      ))}
    </Fold>
  );
}
