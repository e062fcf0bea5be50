import type { SheetInput } from "headwork";
import type { FunctionComponent } from "preact";
import { useState } from "preact/hooks";
import { RemoveButton } from "../../app/IconButton";
import { say, words } from "../../app/words";
import { InputFilter } from "../../form/InputFilter";
import { canVary, isGiven, isOfPoint, LONGEST_LIST, nameOfInput } from "../../form/inputs";
import { draft, inner } from "./draft";
import { ids, match } from "./edits";
import { sheet } from "./solving";
import { type Term, termsOf } from "./terms";

const LONGEST_UNFILTERED = 16;

export interface RowProps {
  input: SheetInput;
  name: string;
  /** Empty for an input that is fixed. */
  terms: Term[];
}

/** The two numbers of a curve's point have one name, and are told apart by what they measure. */
function nameOf({ path, measure }: SheetInput): string {
  return isOfPoint(path) && words.has(`name.${measure}`)
    ? say("teacher.of", { field: words.lookUp(`name.${measure}`), name: words.name(path) })
    : nameOfInput(path, inner.value);
}

/** The problem's inputs, each with the means to make it vary. */
export function InputList({ Row }: { Row: FunctionComponent<RowProps> }) {
  const [filter, setFilter] = useState("");
  const [showsOthers, setShowsOthers] = useState(false);
  if (!sheet.value) return null;
  const equalities = new Map(draft.value.inputs.map(({ path, equals }) => [path, equals]));
  const offered = sheet.value.inputs.filter(canVary);
  const lost = [...equalities.keys()].filter(
    (path) => !offered.some((input) => input.path === path),
  );
  const others = offered.filter((input) => !isGiven(input));
  const list = (inputs: SheetInput[]) => {
    const found = inputs.filter((input) =>
      nameOf(input).toLowerCase().includes(filter.trim().toLowerCase()),
    );
    return (
      <ul class="varied">
        {found.slice(0, LONGEST_LIST).map((input) => (
          <li key={input.path}>
            <Row
              input={input}
              name={nameOf(input)}
              terms={termsOf(equalities.get(input.path) ?? "", ids.value)}
            />
          </li>
        ))}
        {found.length > LONGEST_LIST && (
          <li class="hint">{say("embed.more", { count: found.length - LONGEST_LIST })}</li>
        )}
      </ul>
    );
  };
  return (
    <>
      {offered.length - others.length > LONGEST_UNFILTERED && (
        <InputFilter text={filter} onChange={setFilter} />
      )}
      {lost.map((path) => (
        <p key={path} class="fault lost">
          {say("finding.at", { place: words.name(path), detail: say("teacher.lostInput") })}
          <RemoveButton
            label={say("teacher.remove", { name: words.name(path) })}
            onClick={() => match(path, [])}
          />
        </p>
      ))}
      {list(offered.filter(isGiven))}
      <details
        class="fold"
        open={showsOthers || others.some(({ path }) => equalities.has(path))}
        onToggle={({ currentTarget }) => setShowsOthers(currentTarget.open)}
      >
        <summary>{say("teacher.otherInputs")}</summary>
        {showsOthers && list(others)}
      </details>
    </>
  );
}
