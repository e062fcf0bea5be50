import { Arrow, Dimension, equalsAt, figureAt, Label, Sketch } from "../symbols";

const HIGH = 62;
const LOW = 26;

/** A pipe with a standpipe near each end, and the line of heads falling between them. */
export function PipeRun({ x, y, length }: { x: number; y: number; length: number }) {
  const [left, right] = [x + 16, x + length - 16];
  return (
    <g>
      <path
        class="liquid"
        d={`M${x} ${y}h${length}v18H${x}zM${left - 4} ${y}v${-HIGH}h8V${y}zM${right - 4} ${y}v${-LOW}h8V${y}z`}
      />
      <path
        class="pipe"
        d={`M${x} ${y + 18}h${length}M${x} ${y}H${left - 4}m8 0H${right - 4}m8 0H${x + length}`}
      />
      <path class="wall" d={`M${left - 4} ${y}v-72m8 0v72M${right - 4} ${y}v-72m8 0v72`} />
      <path class="curve" d={`M${left} ${y - HIGH}L${right} ${y - LOW}`} />
      <Arrow x={x + length / 2} y={y + 9} />
    </g>
  );
}

export function Schematic() {
  return (
    <Sketch width={340} height={134}>
      <PipeRun x={6} y={78} length={240} />
      <Dimension x={248} from={78 - HIGH} to={78 - LOW} reach={26}>
        {figureAt("loss")}
      </Dimension>
      <Label x={126} y={112} strong>
        {equalsAt("Q", "flow")}
      </Label>
      <Label x={126} y={128}>
        {`${equalsAt("L", "length")}, ${equalsAt("D", "diameter")}`}
      </Label>
    </Sketch>
  );
}
