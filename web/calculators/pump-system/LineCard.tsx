import { batch } from "@preact/signals";
import { say } from "../../app/words";
import { Segments, Select } from "../../form/choices";
import { Fold } from "../../form/groups";
import { ItemCard } from "../../form/ItemCard";
import { ConduitFields } from "../../form/PipeFields";
import type { Place } from "../../form/place";
import { QuantityField } from "../../form/QuantityField";
import { useVariants } from "../../form/variants";
import { LevelFields } from "./LevelFields";

interface Props {
  lines: Place;
  line: Place;
}

/** The lines that followed it start where it started. */
function remove({ lines, line }: Props): void {
  batch(() => {
    for (const other of lines.items) {
      if (other.at("after").text === line.at("id").text)
        other.at("after").set(line.at("after").value);
    }
    line.remove();
  });
}

function Start({ lines, line }: Props) {
  const after = line.at("after");
  const others = lines.items
    .filter((other) => other.path !== line.path)
    .map((other) => other.at("id").text);
  if (!others.length && !after.isGiven) return null;
  return (
    <Select
      label={say("name.after")}
      place={after}
      value={after.text}
      options={[
        ["", say("form.atPumps")],
        ...others.map((id) => [id, say("form.afterLine", { id })] as const),
      ]}
      onChange={(id) => after.set(id || undefined)}
    />
  );
}

export function LineCard(props: Props) {
  const { lines, line } = props;
  const hasTank = line.at("level").isGiven;
  const switchTo = useVariants(line);
  const rare = hasTank ? [line.at("throttle"), line.at("drawOff")] : [line.at("throttle")];
  return (
    <ItemCard
      list={lines}
      item={line}
      title={say("form.line")}
      referredBy={["after"]}
      onRemove={lines.items.length > 1 ? () => remove(props) : undefined}
    >
      <Start {...props} />
      <ConduitFields owner={line} />
      <Segments
        label={say("form.endsIn")}
        value={hasTank ? "tank" : "junction"}
        options={[
          ["tank", say("form.tank")],
          ["junction", say("form.junction")],
        ]}
        onChange={(end) => (end === "tank" ? switchTo([], { level: "" }) : switchTo(["level"], {}))}
      />
      {hasTank ? (
        <LevelFields owner={line} name="level" />
      ) : (
        <QuantityField place={line.at("drawOff")} />
      )}
      <Fold title={say(hasTank ? "form.throttleAndDrawOff" : "name.throttle")} places={rare}>
        {rare.map((place) => (
          <QuantityField key={place.keys.at(-1)} place={place} />
        ))}
      </Fold>
    </ItemCard>
  );
}
