import type { Place } from "./place";

/** Keeps a phone from "correcting" numbers and units. */
export const AS_TYPED = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: false,
} as const;

/** The whole keyboard: an iPhone's number pads have no minus, and no phone's have letters. */
export const VERBATIM = { type: "text", inputMode: "text", ...AS_TYPED } as const;

export function describedBy(place: Place) {
  return {
    id: place.id,
    "aria-invalid": Boolean(place.error),
    "aria-describedby": `${place.id}:note`,
  };
}
