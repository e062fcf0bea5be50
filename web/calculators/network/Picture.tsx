/** The network, with its flows and pressures. */

import type { Frame } from "headwork";
import { isOutOfDate, settled } from "../../app/state";
import type { Size, View } from "../../board/view";
import { courseOf } from "./geometry";
import { type GraphNode, graph } from "./graph";
import { LinkPicture, SHORTEST_LABELLED } from "./LinkPicture";
import { NodePicture } from "./NodePicture";
import { levelOf, scaleOf } from "./readings";
import { frameIndex } from "./tools";

/** The way that the loop runs, as a ring with an arrow at its centre. */
function LoopSense({ frame, view }: { frame: Frame; view: View }) {
  const legs = frame.links.flatMap(({ id, sign }) => {
    const link = sign ? graph.value.links.find((one) => one.id === id) : undefined;
    const course = link && courseOf(view, link);
    return course ? { ...course, sign } : [];
  });
  if (legs.length < 2) return null;
  const [x = 0, y = 0] = (["x", "y"] as const).map(
    (key) => legs.reduce((sum, { middle }) => sum + middle[key], 0) / legs.length,
  );
  const turn = legs.reduce(
    (sum, { from, to, middle, sign }) =>
      sum + sign * ((middle.x - x) * (to.y - from.y) - (middle.y - y) * (to.x - from.x)),
    0,
  );
  return (
    <path
      class="curve"
      transform={`translate(${x} ${y}) scale(${turn < 0 ? -1 : 1} 1)`}
      d="M9 6A11 11 0 1 1 10-4m1-7-1 7-7-2"
    />
  );
}

export function Picture({ view, width, height }: Size & { view: View }) {
  const { nodes, links } = graph.value;
  const frame = isOutOfDate.value
    ? undefined
    : settled.value?.report.frames[frameIndex.value ?? -1];
  const states = new Map(frame?.links.map((state) => [state.id, state]));
  const scale = frame ? undefined : scaleOf(nodes);
  const shareOf = (node: GraphNode) => {
    const level = levelOf(node);
    if (!scale || !level || node.isReservoir) return undefined;
    return (level.value - scale.lowest.value) / (scale.highest.value - scale.lowest.value || 1);
  };
  const meanLength =
    links.reduce((sum, link) => sum + (courseOf(view, link)?.length ?? 0), 0) / links.length;
  const labelled = nodes.length < 12 || !(meanLength < SHORTEST_LABELLED);
  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: the surface that holds it has the name
    <svg class="drawing" width={width} height={height}>
      {links.map((link) => (
        <LinkPicture key={link.path} link={link} view={view} state={states.get(link.id)} />
      ))}
      {frame && <LoopSense frame={frame} view={view} />}
      {nodes.map((node) => (
        <NodePicture
          key={node.path}
          node={node}
          view={view}
          share={shareOf(node)}
          labelled={labelled}
        />
      ))}
    </svg>
  );
}
