import { useRef } from "preact/hooks";
import { stable } from "../../app/stable";
import { say, words } from "../../app/words";
import { Segments, Select, UnitSelect } from "../../form/choices";
import { Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import type { Place } from "../../form/place";
import { NODE_COLUMNS, PIPE_COLUMNS } from "./columns";
import { freshIdIn, itemsOf, newLink } from "./edits";
import { ItemTable } from "./ItemTable";
import { Loops } from "./Loops";
import { applyLaw, LAWS, type Shelf } from "./laws";

const pipeKeys = stable(() => [...new Set(itemsOf("pipes").flatMap(Object.keys))].sort());

function Pipes({ top, byCross }: { top: Place; byCross: boolean }) {
  const shelf = useRef<Shelf>(new Map()).current;
  const used = pipeKeys.value.length ? pipeKeys.value : ["length", "diameter", "frictionFactor"];
  const isPowerLaw = used.includes("exponent");
  const laws = LAWS.filter((law) => used.includes(law) && !(isPowerLaw && law === "resistance"));
  const shown = PIPE_COLUMNS.filter(
    ({ key }) => ["id", "from", "to", ...used].includes(key) || (byCross && key === "initialFlow"),
  ).map((column) =>
    isPowerLaw && column.key === "resistance" ? { ...column, measure: "number" } : column,
  );
  return (
    <Group title={say("name.pipes")}>
      <Select
        label={say("form.friction")}
        value={laws.length === 1 ? (laws[0] ?? "") : ""}
        options={[
          ...(laws.length === 1 ? [] : [["", say("form.friction.mixed")] as const]),
          ...LAWS.map((law) => [law, words.lookUp(`form.friction.${law}`)] as const),
        ]}
        onChange={(law) => law && applyLaw(law, shelf)}
      />
      {isPowerLaw && (
        <div class="pair">
          <UnitSelect
            place={top.at("flowUnit")}
            measure="flow"
            label={say("form.unitFor", { symbol: "Q" })}
          />
          <UnitSelect
            place={top.at("headUnit")}
            measure="head"
            label={say("form.unitFor", { symbol: "Δh" })}
          />
        </div>
      )}
      <ItemTable
        list="pipes"
        known={PIPE_COLUMNS}
        shown={shown}
        newItem={() => newLink("pipes", "", "")}
      />
    </Group>
  );
}

export function Form({ top }: { top: Place }) {
  const [method, corrections] = [top.at("method"), top.at("corrections")];
  const byCross = method.text.toLowerCase() === "hardy-cross";
  return (
    <>
      <Segments
        label={say("name.method")}
        value={byCross ? "hardy-cross" : "newton"}
        options={[
          ["hardy-cross", say("column.cross")],
          ["newton", say("column.newton")],
        ]}
        onChange={(value) => method.set(value)}
      />
      {byCross && (
        <Segments
          label={say("name.corrections")}
          value={corrections.text.toLowerCase() || "sequential"}
          options={[
            ["sequential", say("form.sequential")],
            ["simultaneous", say("form.simultaneous")],
          ]}
          onChange={(value) => corrections.set(value)}
        />
      )}
      <Group title={say("name.nodes")}>
        <p class="hint">{say("form.nodesHint")}</p>
        <ItemTable
          list="nodes"
          known={NODE_COLUMNS}
          shown={NODE_COLUMNS.slice(0, 4)}
          newItem={() => ({ id: freshIdIn("nodes") })}
        />
      </Group>
      <Pipes top={top} byCross={byCross} />
      {(byCross || top.at("loops").isGiven) && (
        <Group title={say("name.loops")}>
          <Loops loops={top.at("loops")} />
        </Group>
      )}
      <LiquidFields top={top} uses={["density", "viscosity"]} />
    </>
  );
}
