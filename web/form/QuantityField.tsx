import { useRef } from "preact/hooks";
import { RemoveButton } from "../app/IconButton";
import { attempt, report } from "../app/state";
import { say, words } from "../app/words";
import { Note } from "./notes";
import type { Place } from "./place";
import { QuantityBox } from "./QuantityBox";
import { Condition, toggleUnknown } from "./Unknown";

interface Props {
  place: Place;
  label?: string;
  required?: boolean;
  /** False where the calculator has its own way of choosing the unknown. */
  findable?: boolean;
  onRemove?: () => void;
}

/** While a search lacks its wanted value the core describes no input, yet each must keep its unit. */
function useMeasure({ input, path }: Place): string | undefined {
  const known = useRef(new Map<string, string>()).current;
  if (input) known.set(path, input.measure);
  return known.get(path);
}

/** One numeric input, with the button that makes it the unknown. */
export function QuantityField({
  place,
  label = words.label(place.path),
  required,
  findable = true,
  onRemove,
}: Props) {
  const { isUnknown } = place;
  const measure = useMeasure(place);
  const name = words.name(place.path);
  const found =
    isUnknown &&
    attempt.value?.results &&
    report.value?.answers.find(({ path }) => path === "found");
  return (
    <div class={isUnknown ? "field unknown" : "field"}>
      <div class="row">
        <label class="label" for={place.id}>
          {label}
        </label>
        <span class="control">
          {isUnknown ? (
            <output id={place.id} aria-live="off">
              {found ? found.value : "?"}
            </output>
          ) : (
            <QuantityBox place={place} measure={measure} label={name} required={required} />
          )}
          {findable && (
            <button
              type="button"
              class="find"
              aria-pressed={isUnknown}
              aria-label={say("form.findName", { name })}
              onClick={() => toggleUnknown(place)}
            >
              {say("form.find")}
            </button>
          )}
          {onRemove && <RemoveButton label={say("form.remove", { name })} onClick={onRemove} />}
        </span>
      </div>
      <Note place={place} />
      {isUnknown && <Condition />}
    </div>
  );
}
