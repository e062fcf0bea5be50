/** The form of an embed in which only some inputs, or none, can be changed. */

import type { Caption } from "headwork";
import { keysOf, textOf, valueAt } from "headwork/document";
import { joinPath, pathParts } from "headwork/words";
import { useRef } from "preact/hooks";
import { untranslated } from "../../app/examples";
import { exampleId, inputs, saved, settled, sheet } from "../../app/state";
import { say, words } from "../../app/words";
import { canBeField, isGiven, LONGEST_LIST, nameOfInput } from "../../form/inputs";
import { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { samePlace } from "../paths";
import { chosenPaths } from "./source";

function Field({ path }: { path: string }) {
  const [keys, names] = [keysOf(saved.value, path), pathParts(path)];
  const place = keys.reduce((parent, key, depth) => parent.at(key, names[depth]), Place.top);
  // A mistake in one input may keep the core from reading another, whose field must stay.
  const exists = useRef(false);
  const input = inputs.value.get(path);
  exists.current ||= input !== undefined && canBeField(input);
  if (!exists.current) return <p class="status">{say("embed.noInput", { path })}</p>;
  const required = valueAt(saved.value, keys) !== undefined;
  return (
    <QuantityField place={place} label={nameOfInput(path)} required={required} findable={false} />
  );
}

/** Its equation, and the units that the problem gives for the symbols in it. */
function rowsOfCurve({ path, equation }: Caption) {
  if (!equation) return [];
  const units = ["flowUnit", "headUnit"].map((key) => {
    const place = joinPath(path, key);
    return { path: place, text: textOf(valueAt(saved.value, keysOf(saved.value, place))) };
  });
  const text = equation.sides.map((side) => side.text).join(" = ");
  return [{ path, text }, ...units.filter((unit) => unit.text)];
}

function Givens({ except }: { except: string[] }) {
  const curves = (settled.value?.report.captions ?? []).flatMap(rowsOfCurve);
  const values = ((settled.value?.sheet ?? sheet.value)?.inputs ?? [])
    .filter((input) => isGiven(input) && !except.includes(input.path))
    .map(({ path, exact }) => ({ path, text: words.figure(exact) }));
  const givens = [...curves, ...values];
  if (!givens.length) return null;
  return (
    <details class="fold givens">
      <summary>{say("embed.givens")}</summary>
      <dl>
        {givens.slice(0, LONGEST_LIST).map(({ path, text }) => (
          <div key={path}>
            <dt>{nameOfInput(path)}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {givens.length > LONGEST_LIST && (
        <p class="hint">{say("embed.more", { count: givens.length - LONGEST_LIST })}</p>
      )}
    </details>
  );
}

export function ChosenInputs() {
  const original = untranslated(exampleId.value);
  const paths = (chosenPaths ?? []).map((path) => samePlace(path, original, saved.value));
  return (
    <>
      {sheet.value && paths.map((path) => <Field key={path} path={path} />)}
      <Givens except={paths} />
    </>
  );
}
