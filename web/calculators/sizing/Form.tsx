import { valueAt } from "headwork/document";
import { say } from "../../app/words";
import { Segments, Select } from "../../form/choices";
import { Fold, Group } from "../../form/groups";
import { LiquidFields } from "../../form/LiquidFields";
import { FRICTION_KEYS, FrictionLawFields } from "../../form/PipeFields";
import { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { useVariants } from "../../form/variants";
import { freshIdIn, newLink } from "../network/edits";
import { graph } from "../network/graph";
import type { ElementFields } from "../network/Inspector";
import { ItemTable } from "../network/ItemTable";
import { Catalogue } from "./Catalogue";
import { TREE_NODE_COLUMNS, treePipeColumns } from "./columns";

/** As in core/explain/sizing/explainer.hpp. */
const MOST_WORKED_PIPES = 10;

/** The input that limits the design. */
export function limitOf(top: Place): Place {
  return top.at(top.at("sourceHead").isGiven ? "sourceHead" : "allowedLoss");
}

function nodeInputsOf(top: Place): string[] {
  return top.at("sourceHead").isGiven ? ["demand", "elevation", "minPressure"] : ["demand"];
}

function lawsOf(top: Place): string[] {
  return FRICTION_KEYS.filter((key) => key !== "blasius" && top.at(key).isGiven);
}

function StepsButton({ id }: { id: string }) {
  const shown = Place.top.at("showSteps");
  const others = shown.list.map(String).filter((other) => other !== id);
  const isShown = others.length < shown.list.length;
  if (Place.top.at("pipes").list.length <= MOST_WORKED_PIPES) return null;
  return (
    <button
      type="button"
      onClick={() => shown.set(isShown ? others : [...others, id].slice(-MOST_WORKED_PIPES))}
    >
      {say(isShown ? "form.hideSteps" : "form.showSteps")}
    </button>
  );
}

export const Fields: ElementFields = ({ list, place }) => {
  const keys =
    list === "nodes" ? nodeInputsOf(Place.top) : ["length", "diameter", ...lawsOf(Place.top)];
  return (
    <>
      {keys.map((key) => (
        <QuantityField key={key} place={place.at(key)} findable={place.at(key).isUnknown} />
      ))}
      {list === "pipes" && <p class="hint">{say("form.existingHint")}</p>}
      {list === "pipes" && <StepsButton id={place.at("id").text} />}
    </>
  );
};

/** With no flow the cheapest size serves everywhere, which looks like an answer. */
function NoDemand() {
  const nodes = Place.top.at("nodes").items;
  const isMissing =
    nodes.length > 1 &&
    nodes.every((node) => !node.at("demand").text.trim() && !node.at("demand").isUnknown);
  return isMissing ? (
    <ul class="findings">
      <li class="warning">
        <strong>{say("page.warning")}</strong> {say("form.noDemand")}
      </li>
    </ul>
  ) : null;
}

function Limits({ top }: { top: Place }) {
  const limit = limitOf(top);
  const switchTo = useVariants(top);
  const velocities = [top.at("minVelocity"), top.at("maxVelocity")];
  return (
    <>
      <Segments
        label={say("form.limit")}
        value={limit.path}
        options={[
          ["allowedLoss", say("form.byLoss")],
          ["sourceHead", say("form.byHead")],
        ]}
        onChange={(key) => switchTo([limit.path], { [key]: "" })}
      />
      <QuantityField key={limit.path} place={limit} required />
      {limit.path === "sourceHead" && <QuantityField place={top.at("minPressure")} />}
      <Fold title={say("form.velocities")} places={velocities}>
        {velocities.map((place) => (
          <QuantityField key={place.path} place={place} findable={place.isUnknown} />
        ))}
      </Fold>
    </>
  );
}

export function Form({ top }: { top: Place }) {
  const source = top.at("source");
  const usedIn = (list: string, keys: readonly string[]) =>
    keys.filter((key) => top.at(list).list.some((item) => valueAt(item, [key]) !== undefined));
  const nodeKeys = ["id", ...nodeInputsOf(top)];
  return (
    <>
      <Limits top={top} />
      <FrictionLawFields owner={top} />
      <Catalogue catalogue={top.at("catalogue")} />
      <Group title={say("name.nodes")}>
        <Select
          label={say("name.source")}
          place={source}
          value={source.text}
          options={graph.value.nodes.map(({ id }) => [id, id] as const)}
          onChange={(id) => source.set(id)}
        />
        <ItemTable
          list="nodes"
          known={TREE_NODE_COLUMNS}
          shown={TREE_NODE_COLUMNS.filter(({ key }) => nodeKeys.includes(key))}
          newItem={() => ({ id: freshIdIn("nodes") })}
        />
        <NoDemand />
      </Group>
      <Group title={say("name.pipes")}>
        <p class="hint">{say("form.existingHint")}</p>
        <ItemTable
          list="pipes"
          known={treePipeColumns(lawsOf(top))}
          shown={treePipeColumns(usedIn("pipes", FRICTION_KEYS))}
          newItem={() => newLink("pipes", "", "")}
        />
      </Group>
      <LiquidFields top={top} uses={["density", "viscosity"]} />
    </>
  );
}
