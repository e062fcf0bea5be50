import { say, words } from "../../app/words";
import { Segments, Select } from "../../form/choices";
import { Fold } from "../../form/groups";
import { ConduitFields } from "../../form/PipeFields";
import { PumpFields } from "../../form/PumpFields";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { useVariants } from "../../form/variants";
import { graph } from "./graph";
import type { ElementFields } from "./Inspector";

function NodeFields({ node }: { node: Place }) {
  const isReservoir = node.at("head").isGiven;
  const switchTo = useVariants(node);
  return (
    <>
      <Segments
        label={say("form.kind")}
        value={isReservoir ? "head" : "demand"}
        options={[
          ["demand", say("form.junction")],
          ["head", say("tool.reservoir")],
        ]}
        onChange={(key) =>
          key === "head"
            ? switchTo(["demand"], { head: "" })
            : switchTo(["head"], { demand: undefined })
        }
      />
      {isReservoir ? (
        <QuantityField key="head" place={node.at("head")} required />
      ) : (
        <QuantityField key="demand" place={node.at("demand")} />
      )}
      {!isReservoir && <p class="hint">{say("form.demandHint")}</p>}
      <QuantityField place={node.at("elevation")} />
    </>
  );
}

function LinkFields({ link, isPump }: { link: Place; isPump: boolean }) {
  const status = link.at("status");
  const ids = graph.value.nodes.map(({ id }) => [id, id] as const);
  const rare = isPump
    ? [link.at("initialFlow")]
    : [link.at("demand"), link.at("throttle"), link.at("initialFlow")];
  const states = isPump ? ["open", "closed"] : ["open", "check-valve", "closed"];
  return (
    <>
      <div class="pair">
        {[link.at("from"), link.at("to")].map((end) => (
          <Select
            key={end.path}
            label={words.label(end.path)}
            place={end}
            value={end.text}
            options={ids}
            onChange={(id) => end.set(id)}
          />
        ))}
      </div>
      {isPump ? <PumpFields pump={link} /> : <ConduitFields owner={link} />}
      <Fold title={say("form.more")} places={[status, ...rare]}>
        <Select
          label={say("name.status")}
          place={status}
          value={status.text.toLowerCase() || "open"}
          options={states.map((state) => [state, words.lookUp(`status.${state}`)] as const)}
          onChange={(state) => status.set(state === "open" ? undefined : state)}
        />
        {rare.map((place) => (
          <QuantityField key={place.path} place={place} />
        ))}
      </Fold>
    </>
  );
}

export const Fields: ElementFields = ({ list, place }) =>
  list === "nodes" ? (
    <NodeFields node={place} />
  ) : (
    <LinkFields link={place} isPump={list === "pumps"} />
  );
