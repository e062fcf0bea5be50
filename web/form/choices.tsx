import { units } from "../app/state";
import { say, words } from "../app/words";
import { describedBy } from "./attributes";
import { Note } from "./notes";
import type { Place } from "./place";

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  onChange: (value: T) => void;
  place?: Place;
}

export function Select<T extends string>({
  label,
  value,
  options,
  onChange,
  place,
}: ChoiceProps<T>) {
  const known = options.some(([option]) => option === value);
  return (
    <div class="field">
      <label class="row">
        <span class="label">{label}</span>
        <select
          {...(place && describedBy(place))}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value as T)}
        >
          {!known && <option value={value}>{value}</option>}
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      </label>
      {place && <Note place={place} />}
    </div>
  );
}

/** A choice among a few options, all in sight. */
export function Segments<T extends string>({ label, value, options, onChange }: ChoiceProps<T>) {
  return (
    <fieldset class="row segments">
      <legend class="label">{label}</legend>
      <div>
        {options.map(([option, text]) => (
          <button
            key={option}
            type="button"
            aria-pressed={option === value}
            onClick={() => option !== value && onChange(option)}
          >
            {text}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

export function UnitSelect({
  place,
  measure,
  label,
}: {
  place: Place;
  measure: string;
  label?: string;
}) {
  const { base = "", choices = [] } = units.value[measure] ?? {};
  return (
    <Select
      label={label ?? words.label(place.path)}
      place={place}
      value={place.text || base}
      options={choices.map((unit) => [unit, words.unit(unit) || say("form.fraction")] as const)}
      onChange={(unit) => place.set(unit || undefined)}
    />
  );
}
