import { say } from "../../app/words";
import {
  Arrow,
  Dimension,
  entryAt,
  equalsAt,
  figureAt,
  Label,
  PumpSymbol,
  Sketch,
  Tank,
} from "../symbols";

export function Schematic() {
  const flooded = (entryAt("suctionLift")?.value ?? 0) < 0;
  const closed = entryAt("tankPressure") ?? entryAt("tankAbsolutePressure");
  const [floor, axis] = flooded ? [62, 116] : [146, 44];
  return (
    <Sketch width={340} height={152}>
      <Tank x={62} y={floor} width={110} />
      {closed && <path class="wall" d={`M7 ${floor - 28}v-6q55-10 110 0v6`} />}
      <path class="pipe" d={`M104 ${floor - 6}V${axis}H232v-34`} />
      <Arrow x={160} y={axis} />
      <PumpSymbol x={232} y={axis} />
      <Label x={52} y={floor - 45}>
        {say("schematic.absolute", { pressure: figureAt("surfacePressure") })}
      </Label>
      <Label x={162} y={axis - 10} strong>
        {figureAt("flow")}
      </Label>
      <Label x={162} y={axis + 19}>
        {equalsAt("Δh", "loss")}
      </Label>
      <Dimension x={262} from={floor - 20} to={axis} reach={117}>
        {figureAt("suctionLift")}
      </Dimension>
    </Sketch>
  );
}
