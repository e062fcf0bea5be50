import { textOf } from "headwork/document";
import { useState } from "preact/hooks";
import { say } from "../../app/words";
import { VERBATIM } from "../../form/attributes";
import { withDecimalMark } from "../../form/unitText";
import { errorAt } from "./solving";

interface Props {
  label: string;
  /** What tells it from others with the same label. */
  owner?: string;
  /** True in a table, whose headings stand for the label. */
  isBare?: boolean;
  path: string;
  value: unknown;
  onText: (text: string) => void;
}

/** A box for a number or a unit, which shows the core's error for its path. */
export function Box({ label, owner, isBare, path, value, onText }: Props) {
  // A point stays a point under the cursor, even where the language writes a comma.
  const [typed, setTyped] = useState<string>();
  const text = textOf(value);
  const error = errorAt(path);
  const input = (
    <input
      {...VERBATIM}
      aria-label={owner ? say("teacher.of", { field: label, name: owner }) : label}
      aria-invalid={Boolean(error)}
      title={error?.detail}
      value={typed === text ? text : withDecimalMark(text)}
      onInput={({ currentTarget }) => {
        setTyped(currentTarget.value);
        onText(currentTarget.value);
      }}
    />
  );
  return isBare ? (
    input
  ) : (
    <div class="box">
      <span aria-hidden="true">{label}</span>
      {input}
      {error && <span class="fault">{error.detail}</span>}
    </div>
  );
}
