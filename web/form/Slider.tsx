import { scaleLinear } from "d3-scale";
import type { Figure } from "headwork";
import { storedText } from "headwork/document";
import { useRef } from "preact/hooks";
import { words } from "../app/words";
import { holdAxes } from "../plot/hold";
import type { Place } from "./place";

interface Props {
  place: Place;
  figure: Figure;
  from: number;
  to: number;
}

/** Moves an input, and the plot with it. The ends stay put for as long as the value is between them. */
export function Slider({ place, figure, from, to }: Props) {
  const ends = useRef<{ min: number; max: number; step: number; unit: string }>();
  const { value, unit } = figure;
  if (
    !ends.current ||
    ends.current.unit !== unit ||
    value < ends.current.min ||
    value > ends.current.max
  ) {
    const [min = 0, max = 1] = scaleLinear([Math.min(from, value), Math.max(to, value)], [0, 1])
      .nice()
      .domain();
    ends.current = { min, max, unit, step: 10 ** Math.floor(Math.log10((max - min) / 100)) };
  }
  const { min, max, step } = ends.current;
  // The thumb follows the document, which is ahead of the solver while it is dragged.
  const dragged = place.text.endsWith(unit)
    ? Number(place.text.slice(0, place.text.length - unit.length) || Number.NaN)
    : Number.NaN;
  const position = Number.isFinite(dragged) ? dragged : value;
  const shown = words.figure({ value: position, unit });
  return (
    <label class="slider">
      <span>{words.name(place.path)}</span>
      <span class="value">{shown}</span>
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={position}
        aria-label={words.name(place.path)}
        aria-valuetext={shown}
        onPointerDown={holdAxes}
        onInput={(event) =>
          place.type(storedText({ value: Number(event.currentTarget.value), unit }))
        }
      />
    </label>
  );
}
