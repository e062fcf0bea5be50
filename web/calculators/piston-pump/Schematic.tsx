import { say } from "../../app/words";
import { Dimension, entryAt, equalsAt, figureAt, Label, Sketch, Tank, Valve } from "../symbols";

/** Joined at its foot. */
export function AirVessel({ x, y }: { x: number; y: number }) {
  return (
    <g transform={`translate(${x} ${y})`}>
      <path class="liquid" d="M-11-6h22v-12h-22z" />
      <path class="wall" d="M0 0v-6m-11 0h22v-22a11 11 0 0 0-22 0z" />
    </g>
  );
}

/** The cylinder with its piston and crank, joined at its suction port. */
export function Cylinder({ x, y }: { x: number; y: number }) {
  return (
    <g transform={`translate(${x} ${y})`}>
      <path class="liquid" d="M-10 0h32v-26h-32z" />
      <path class="pipe" d="M-10 0h56v-26h-56zM0-26v-10" />
      <path class="arrow" d="M22 0h7v-26h-7z" />
      <path class="wall" d="M29-13h33l34-11-8 11" />
      <circle class="surface" cx={88} cy={-13} r={14} />
      <circle class="arrow" cx={96} cy={-24} r={2.5} />
    </g>
  );
}

export function Schematic() {
  const lift = entryAt("suctionLift") ? "suctionLift" : "maxLift";
  const flooded = (entryAt(lift)?.value ?? 0) < 0;
  const [floor, run] = flooded ? [56, 126] : [160, 100];
  return (
    <Sketch width={340} height={flooded ? 150 : 166}>
      <Tank x={42} y={floor} width={64} />
      <path class="pipe" d={`M60 ${floor - 6}V${run}H222V72`} />
      <g transform="rotate(90 222 86)">
        <Valve x={222} y={86} />
      </g>
      <Cylinder x={222} y={72} />
      <Label x={262} y={24}>
        {`${equalsAt("D", "bore")}, ${equalsAt("s", "stroke")}`}
      </Label>
      <Label x={150} y={run + 17}>
        {`${equalsAt("l", "pipe/length")}, ${equalsAt("d", "pipe/diameter")}`}
      </Label>
      {entryAt("airVessel/distanceFromPump") && (
        <>
          <AirVessel x={160} y={run} />
          <Label x={144} y={run - 20} anchor="end">
            {say("name.airVessel")}
          </Label>
        </>
      )}
      <Dimension x={flooded ? 96 : 252} from={floor - 20} to={flooded ? 62 : 76} reach={74}>
        {figureAt(lift)}
      </Dimension>
    </Sketch>
  );
}
