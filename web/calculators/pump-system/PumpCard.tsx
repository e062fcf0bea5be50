import { say } from "../../app/words";
import { Fold } from "../../form/groups";
import { ItemCard } from "../../form/ItemCard";
import { PumpFields } from "../../form/PumpFields";
import type { Place } from "../../form/place";
import { ValueOrCurve } from "../../form/ValueOrCurve";

export function blankPump(id: string) {
  return { id, curve: { formula: "", flowUnit: "l/s" } };
}

export function PumpCard({ pumps, pump }: { pumps: Place; pump: Place }) {
  return (
    <ItemCard
      list={pumps}
      item={pump}
      title={say("form.pump")}
      onRemove={pumps.items.length > 1 ? () => pump.remove() : undefined}
    >
      <PumpFields pump={pump} efficiency={pump.at("efficiency")} />
      <Fold title={say("name.efficiency")} places={[pump.at("efficiency")]}>
        <ValueOrCurve
          owner={pump}
          name="efficiency"
          units={{ flowUnit: pump.at("curve").at("flowUnit").value, efficiencyUnit: "%" }}
        />
      </Fold>
    </ItemCard>
  );
}
