import { words } from "../../app/words";
import { toScreen, type View } from "../../board/view";
import { freeDirection } from "./geometry";
import type { GraphNode } from "./graph";
import { classOf, levelOf, resultOf } from "./readings";
import { frameIndex } from "./tools";

export function NodePicture({
  node,
  view,
  share,
  labelled,
}: {
  node: GraphNode;
  view: View;
  share: number | undefined;
  labelled: boolean;
}) {
  const { x, y } = toScreen(view, node);
  const level = node.isReservoir ? resultOf("nodes", node.id, "head") : levelOf(node);
  const outflow = resultOf("nodes", node.id, "outflow")?.shown.value;
  const radius = labelled ? 11 : 4;
  const mark = classOf(node);
  const fitsInside = node.id.length <= 2;
  const notes = [
    !fitsInside && node.id,
    outflow && `${outflow > 0 ? "↗" : "↙"}${words.number(Math.abs(outflow)).text}`,
    level &&
      frameIndex.value === undefined &&
      `${node.isReservoir ? "▽" : ""}${words.figure(level.shown)}`,
  ].filter((note) => typeof note === "string");
  const aside = freeDirection(node);
  const anchor = Math.abs(aside.x) < 0.4 ? "middle" : aside.x > 0 ? "start" : "end";
  const top = 4 + 20 * aside.y - 6.5 * (notes.length - 1) * (1 - aside.y);
  const shape = (props: object) =>
    node.isReservoir ? (
      <rect
        x={-radius - 2}
        y={-radius}
        width={2 * radius + 4}
        height={2 * radius}
        rx={2}
        {...props}
      />
    ) : (
      <circle r={radius} {...props} />
    );
  return (
    <g class={`node ${mark}`} data-node={node.id} transform={`translate(${x} ${y})`}>
      {mark && shape({ class: "halo" })}
      {shape({ class: "valve" })}
      {share !== undefined && shape({ class: "level", "fill-opacity": 0.05 + 0.55 * share })}
      {labelled && (
        <>
          {fitsInside && (
            <text y={4} class="name">
              {node.id}
            </text>
          )}
          {notes.map((note, row) => (
            <text key={note} x={17 * aside.x} y={top + 13 * row} style={`text-anchor:${anchor}`}>
              {note}
            </text>
          ))}
        </>
      )}
    </g>
  );
}
