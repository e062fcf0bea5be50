/** The student's own loops, for Hardy Cross. */

import { freshId, itemNames, textOf } from "headwork/document";
import { useState } from "preact/hooks";
import { RemoveButton } from "../../app/IconButton";
import { attempt, errors } from "../../app/state";
import { say, words } from "../../app/words";
import { VERBATIM } from "../../form/attributes";
import { Faults } from "../../form/notes";
import type { Place } from "../../form/place";

/** As the loops that are found are named, and as textbooks name theirs. */
const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

function Members({ place }: { place: Place }) {
  const stored = place.list.map(textOf).join(", ");
  const [draft, setDraft] = useState<{ typed: string; stored: string }>();
  const type = (typed: string) => {
    const ids = typed
      .split(/[,;]/.test(typed) ? /[,;]/ : /\s/)
      .map((id) => id.trim())
      .filter(Boolean);
    setDraft({ typed, stored: ids.join(", ") });
    place.set(ids);
  };
  return (
    <input
      {...VERBATIM}
      aria-label={words.name(place.path)}
      value={draft?.stored === stored ? draft.typed : stored}
      onInput={(event) => type(event.currentTarget.value)}
    />
  );
}

export function Loops({ loops }: { loops: Place }) {
  if (!loops.items.length) {
    const found = attempt.value?.results?.loops;
    const own = () =>
      loops.set(
        Array.isArray(found) && found.length ? found : [{ id: "I", with: [], against: [] }],
      );
    return (
      <p class="hint">
        {say("form.loopsFound")}{" "}
        <button type="button" class="link" onClick={own}>
          {say("form.ownLoops")}
        </button>
      </p>
    );
  }
  const faults = errors.value.filter(({ path }) => path?.startsWith("loops"));
  const add = () => {
    const taken = itemNames(loops.list);
    const id = NUMERALS.find((numeral) => !taken.includes(numeral)) ?? freshId(loops.list, "L");
    loops.set([...loops.list, { id, with: [], against: [] }]);
  };
  return (
    <div class="field points" id={loops.id} tabIndex={-1}>
      <p class="hint">{say("form.loopsHint")}</p>
      <table>
        <thead>
          <tr>
            {(["column.loop", "name.with", "name.against"] as const).map((key) => (
              <th key={key} scope="col">
                {say(key)}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {loops.items.map((loop) => (
            <tr key={loop.path} id={loop.id} tabIndex={-1}>
              <th scope="row">{loop.at("id").text}</th>
              {[loop.at("with"), loop.at("against")].map((side) => (
                <td key={side.path}>
                  <Members place={side} />
                </td>
              ))}
              <td>
                <RemoveButton
                  label={say("form.remove", { name: words.name(loop.path) })}
                  onClick={() => loop.remove()}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div class="note">
        <Faults errors={faults} />
      </div>
      <p class="hint table-actions">
        <button type="button" class="link" onClick={add}>
          {say("form.addLoop")}
        </button>
        <button type="button" class="link" onClick={() => loops.remove()}>
          {say("form.findLoops")}
        </button>
      </p>
    </div>
  );
}
