import type { Signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { sheet } from "../../app/state";
import { say } from "../../app/words";
import { InputFilter } from "../../form/InputFilter";
import { canBeField, isGiven, LONGEST_LIST, nameOfInput } from "../../form/inputs";

const LONGEST_UNFILTERED = 12;

interface Props {
  chosen: Signal<string[]>;
}

function Boxes({ paths, chosen }: Props & { paths: string[] }) {
  const toggle = (path: string) => {
    const others = chosen.value.filter((other) => other !== path);
    chosen.value = chosen.value.includes(path) ? others : [...others, path];
  };
  return (
    <>
      {paths.slice(0, LONGEST_LIST).map((path) => (
        <label key={path} class="tick">
          <input
            type="checkbox"
            checked={chosen.value.includes(path)}
            onChange={() => toggle(path)}
          />
          {nameOfInput(path)}
        </label>
      ))}
      {paths.length > LONGEST_LIST && (
        <p class="hint">{say("embed.more", { count: paths.length - LONGEST_LIST })}</p>
      )}
    </>
  );
}

/** The fields stand in the embed in the order in which they are ticked. */
export function InputChoices({ chosen }: Props) {
  const [filter, setFilter] = useState("");
  const offered = sheet.value?.inputs.filter(canBeField) ?? [];
  const matching = offered.filter(({ path }) =>
    nameOfInput(path).toLowerCase().includes(filter.trim().toLowerCase()),
  );
  const pathsOf = (given: boolean) =>
    matching.filter((input) => isGiven(input) === given).map(({ path }) => path);
  return (
    <>
      {offered.filter(isGiven).length > LONGEST_UNFILTERED && (
        <InputFilter text={filter} onChange={setFilter} />
      )}
      <fieldset class="input-choices" aria-label={say("embed.inputs")}>
        <Boxes paths={pathsOf(true)} chosen={chosen} />
        <details class="fold" open={Boolean(filter)}>
          <summary>{say("embed.otherInputs")}</summary>
          <Boxes paths={pathsOf(false)} chosen={chosen} />
        </details>
      </fieldset>
    </>
  );
}
