import { freshId } from "headwork/document";
import { say } from "../../app/words";
import { Segments } from "../../form/choices";
import { Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { Note } from "../../form/notes";
import type { Place } from "../../form/place";
import { LevelFields } from "./LevelFields";
import { LineCard } from "./LineCard";
import { blankPump, PumpCard } from "./PumpCard";

function Pumps({ top }: { top: Place }) {
  const pumps = top.at("pumps");
  const arrangement = top.at("arrangement");
  const count = pumps.items[0]?.at("count");
  const several =
    pumps.items.length > 1 || count?.isUnknown || !["", "1"].includes(count?.text ?? "");
  // A second pump is usually a variation of the first, so it starts as a copy.
  const add = () => {
    const id = freshId(pumps.list, "P");
    pumps.set([...pumps.list, { ...blankPump(id), ...(pumps.list.at(-1) as object), id }]);
  };
  return (
    <Group
      title={say("name.pumps")}
      action={
        <button type="button" onClick={add}>
          {say("form.addPump")}
        </button>
      }
    >
      {pumps.items.map((pump, index) => (
        <PumpCard key={`${index} of ${pumps.items.length}`} pumps={pumps} pump={pump} />
      ))}
      {several && (
        <Segments
          label={say("name.arrangement")}
          value={arrangement.text.toLowerCase() || "parallel"}
          options={[
            ["parallel", say("form.parallel")],
            ["series", say("form.series")],
          ]}
          onChange={(value) => arrangement.set(value)}
        />
      )}
      <Note place={pumps} />
    </Group>
  );
}

export function Form({ top }: { top: Place }) {
  const lines = top.at("lines");
  // A line that ends in a junction is waiting for the next one.
  const last = lines.items.at(-1);
  const after = last && !last.at("level").isGiven ? { after: last.at("id").text } : {};
  const addLine = () =>
    lines.set([
      ...lines.list,
      { id: freshId(lines.list, say("form.lineStem")), ...after, level: "" },
    ]);
  return (
    <>
      <Pumps top={top} />
      <Group
        title={say("name.lines")}
        action={
          <button type="button" onClick={addLine}>
            {say("form.addLine")}
          </button>
        }
      >
        <LevelFields owner={top} name="sourceLevel" />
        {lines.items.map((line, index) => (
          <LineCard key={`${index} of ${lines.items.length}`} lines={lines} line={line} />
        ))}
        <Note place={lines} />
        <p class="hint">{say("form.suctionHint")}</p>
      </Group>
      <LiquidFields top={top} uses={["density", "viscosity"]} />
    </>
  );
}
