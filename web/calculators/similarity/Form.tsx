import { say, words } from "../../app/words";
import { Segments } from "../../form/choices";
import { Fold, Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { Note } from "../../form/notes";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";

const TRAITS = ["speed", "diameter", "flow", "head", "power", "efficiency"] as const;

/** The ratios stay as they are: that gives the other reading of "one of the pumps delivers…". */
function swap(top: Place): void {
  const other = (path: string) =>
    path.replace(/^(first|second)\//, (_, side) => (side === "first" ? "second/" : "first/"));
  const find = top.at("find");
  top.set({
    ...(top.value as object),
    first: top.at("second").value ?? {},
    second: top.at("first").value ?? {},
    ...(find.isGiven && {
      find: {
        input: other(find.at("input").text),
        result: other(find.at("result").text),
        equals: find.at("equals").value,
      },
    }),
  });
}

export function Form({ top }: { top: Place }) {
  const law = top.at("law");
  const isTrim = law.text.toLowerCase() === "trim";
  const ratios = TRAITS.filter((trait) => trait !== "efficiency").map((trait) =>
    top.at(`${trait}Ratio`),
  );
  return (
    <>
      <Segments
        label={say("name.law")}
        value={isTrim ? "trim" : "similar"}
        options={[
          ["similar", say("form.similar")],
          ["trim", say("form.trimmed")],
        ]}
        onChange={(value) => law.set(value)}
      />
      <p class="hint">{say(isTrim ? "form.trimHint" : "form.similarHint")}</p>
      <Group
        title={say("form.twoPumps")}
        action={
          <button type="button" onClick={() => swap(top)}>
            {say("form.swap")}
          </button>
        }
      >
        <p class="hint">{say("form.fillKnown")}</p>
        <div class="item side-by-side">
          <h3>{say("column.first")}</h3>
          <h3>{say("column.second")}</h3>
          {TRAITS.flatMap((trait) =>
            [top.at("first").at(trait), top.at("second").at(trait)].map((place) => (
              <QuantityField
                key={place.path}
                place={place}
                label={words.label(trait)}
                findable={place.isUnknown}
              />
            )),
          )}
        </div>
        <Note place={top.at("second")} />
        <Fold title={say("form.ratios")} places={ratios}>
          {ratios.map((place) => (
            <QuantityField key={place.path} place={place} />
          ))}
        </Fold>
      </Group>
      <LiquidFields top={top} uses={["density"]} />
    </>
  );
}
