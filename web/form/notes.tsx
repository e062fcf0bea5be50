/** What the core says beside a field. */

import type { Finding } from "headwork";
import { isOutOfDate, respellings, settled } from "../app/state";
import { say } from "../app/words";
import type { Place } from "./place";

/** What the core says about a place: its error, or how a number with two readings was read. */
export function Note({ place, label = "" }: { place: Place; label?: string }) {
  const { error } = place;
  const readings = respellings.value.filter(({ path }) => path === place.path);
  return (
    <div id={`${place.id}:note`} class="note">
      {error && (
        <p class="error">
          {label ? say("finding.at", { place: label, detail: error.detail }) : error.detail}
        </p>
      )}
      {readings.map(({ written, plain }) => (
        <p key={written}>{say("form.readAs", { written, reading: Number(plain) })}</p>
      ))}
    </div>
  );
}

/** What an input came to, such as the equation fitted to its points. */
export function Caption({ place }: { place: Place }) {
  const caption = settled.value?.report.captions.find(({ path }) => path === place.path);
  if (!caption || isOutOfDate.value) return null;
  return (
    <p class="caption">
      {caption.text}{" "}
      <span class="inline-math">
        {caption.equation?.sides.map((side) => side.text).join(" = ")}
      </span>
    </p>
  );
}

/** For a table, whose cells have no room for their errors. */
export function Faults({ errors }: { errors: Finding[] }) {
  return (
    <>
      {errors.map(({ message }) => (
        <p key={message} class="error">
          {message}
        </p>
      ))}
    </>
  );
}
