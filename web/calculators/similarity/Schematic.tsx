import { say } from "../../app/words";
import { entryAt, equalsAt, Label, Sketch } from "../symbols";

const LARGEST = 42;
const VANES = [0, 60, 120, 180, 240, 300];
const LETTERS = { speed: "n", diameter: "D", flow: "Q", head: "H", power: "P" };

export function Impeller({ x, y, radius }: { x: number; y: number; radius: number }) {
  const r = (share: number) => share * radius;
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle class="liquid" r={radius} />
      <circle class="pipe" r={radius} />
      {VANES.map((angle) => (
        <path
          key={angle}
          class="surface"
          transform={`rotate(${angle})`}
          d={`M${r(0.25)} 0Q${r(0.65)} ${r(0.05)} ${r(0.72)} ${r(0.68)}`}
        />
      ))}
      <circle class="valve" r={r(0.25)} />
    </g>
  );
}

export function Schematic() {
  const ratio = entryAt("diameterRatio")?.value ?? 1;
  const radii = { first: LARGEST / Math.max(1, ratio), second: LARGEST * Math.min(1, ratio) };
  const known = Object.entries(LETTERS).filter(([trait]) => entryAt(`first/${trait}`));
  return (
    <Sketch width={330} height={118 + 16 * known.length}>
      {(["first", "second"] as const).map((side, index) => (
        <g key={side}>
          <Label x={82 + 166 * index} y={13} strong>
            {say(`column.${side}`)}
          </Label>
          <Impeller x={82 + 166 * index} y={64} radius={Math.max(10, radii[side])} />
          {known.map(([trait, letter], row) => (
            <Label key={trait} x={82 + 166 * index} y={126 + 16 * row}>
              {equalsAt(letter, `${side}/${trait}`)}
            </Label>
          ))}
        </g>
      ))}
    </Sketch>
  );
}
