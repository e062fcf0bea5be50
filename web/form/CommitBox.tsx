import { useState } from "preact/hooks";
import { AS_TYPED, VERBATIM } from "./attributes";

interface Props {
  value: string;
  /** Returns false to refuse the text, which then stays in the box. */
  onCommit: (typed: string) => unknown;
  /** Wraps a long text, which is still one line. */
  wraps?: boolean;
  id?: string;
  "aria-label": string;
  "aria-invalid"?: boolean;
}

/** A box whose text counts only when the typing is done: on Enter, or on leaving it. */
export function CommitBox({ value, onCommit, wraps, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  const commit = () => {
    if (draft === undefined || draft === value || onCommit(draft) !== false) setDraft(undefined);
  };
  const box = {
    ...rest,
    value: draft ?? value,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      setDraft(currentTarget.value.replaceAll("\n", " ")),
    onBlur: commit,
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      commit();
    },
  };
  return wraps ? <textarea {...AS_TYPED} {...box} rows={2} /> : <input {...VERBATIM} {...box} />;
}
