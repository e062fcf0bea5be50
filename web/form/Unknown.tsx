/** Makes an input the unknown, and asks for the result that is to fix it. */

import type { SheetEntry } from "headwork";
import { keysOf, storedText, withValue } from "headwork/document";
import { attempt, edit, knownOutputs, problem, sheet } from "../app/state";
import { say, words } from "../app/words";
import { Select } from "./choices";
import { Note } from "./notes";
import { Place } from "./place";
import { QuantityBox } from "./QuantityBox";

const find = Place.top.at("find");

/** Ends the search, and leaves the value that it found in the unknown's field. */
function withoutFind() {
  const document = problem.value;
  const found =
    attempt.value?.results && sheet.value?.inputs.find(({ source }) => source === "found");
  const settled = found
    ? withValue(document, keysOf(document, found.path), storedText(found.exact))
    : document;
  return withValue(settled, ["find"], undefined);
}

function aims(): SheetEntry[] {
  return knownOutputs.value.filter(({ path }) => path !== "found");
}

/** The first result of the unknown's own line, link or node; or else the first of all. */
function likeliestAim({ path }: Place): string {
  const [list, id] = path.split("/");
  const owner = `/${list === "pipes" || list === "pumps" ? "links" : list}/${id}/`;
  const others = aims().filter((aim) => aim.path !== path);
  return (others.find((aim) => `/${aim.path}`.includes(owner)) ?? others[0])?.path ?? "";
}

export function toggleUnknown(place: Place): void {
  const known = withoutFind();
  if (!known) return;
  if (place.isUnknown) {
    edit(known);
    return;
  }
  const question = find.value ?? { result: likeliestAim(place), equals: "" };
  edit(withValue(withValue(known, ["find"], question), ["find", "input"], place.path));
  const next = find.at(find.at("result").text ? "equals" : "result");
  setTimeout(() => document.getElementById(next.id)?.focus());
}

export function Condition() {
  const [result, equals] = [find.at("result"), find.at("equals")];
  const aim = (path: string) => aims().find((output) => output.path === path);
  const choose = (path: string) => {
    const [before, after] = [aim(result.text), aim(path)];
    find.merge({ result: path, equals: before?.measure === after?.measure ? equals.value : "" });
  };
  const paths = aim(result.text)
    ? aims().map(({ path }) => path)
    : [result.text, ...aims().map(({ path }) => path)];
  return (
    <div class="condition">
      <Select
        label={say("form.soThat")}
        place={result}
        value={result.text}
        options={paths.map(
          (path) => [path, path ? words.name(path) : say("form.chooseResult")] as const,
        )}
        onChange={choose}
      />
      {!result.text && !aims().length && <p class="hint">{say("form.aimsLater")}</p>}
      {/* Until the result is chosen, a value would have no unit. */}
      <div key={result.text} class="field" hidden={!result.text && !equals.text}>
        <div class="row">
          <label class="label" for={equals.id}>
            {say("form.is")}
          </label>
          <QuantityBox
            place={equals}
            measure={equals.input?.measure ?? aim(result.text)?.measure}
            label={words.label(equals.path)}
            required
          />
        </div>
        <Note place={equals} />
      </div>
    </div>
  );
}
