import { say } from "../app/words";
import { VERBATIM } from "./attributes";

/** Narrows a long list of inputs by name. */
export function InputFilter({
  text,
  onChange,
}: {
  text: string;
  onChange: (text: string) => void;
}) {
  return (
    <input
      {...VERBATIM}
      aria-label={say("embed.filter")}
      placeholder={say("embed.filter")}
      value={text}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
