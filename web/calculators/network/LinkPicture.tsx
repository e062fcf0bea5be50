import type { Frame } from "headwork";
import { words } from "../../app/words";
import type { View } from "../../board/view";
import { Arrow, PumpSymbol, Valve } from "../symbols";
import { type Course, courseOf } from "./geometry";
import { type GraphLink, isBranched } from "./graph";
import { classOf, resultOf, sizes } from "./readings";

/** A link shorter than this on the screen has no room for its numbers. */
export const SHORTEST_LABELLED = 46;

function LinkLabels({
  course: { middle, angle },
  id,
  figure,
  gap,
}: {
  course: Course;
  id: string;
  figure: string | undefined;
  gap: number;
}) {
  const upright = Math.abs(angle) > 90 ? angle + 180 : angle;
  return (
    <g transform={`translate(${middle.x} ${middle.y}) rotate(${upright})`}>
      <text y={gap + 9}>{id}</text>
      {figure && (
        <text y={-gap} class="strong">
          {figure}
        </text>
      )}
    </g>
  );
}

export function LinkPicture({
  link,
  view,
  state,
}: {
  link: GraphLink;
  view: View;
  state: Frame["links"][number] | undefined;
}) {
  const course = courseOf(view, link);
  if (!course) return null;
  const { from, middle, to, angle, length } = course;
  const flow = state ? state.flow : resultOf("links", link.id, "flow")?.shown.value;
  const path = `M${from.x} ${from.y}L${middle.x} ${middle.y}L${to.x} ${to.y}`;
  const isPump = link.list === "pumps";
  const roomy = length >= SHORTEST_LABELLED;
  const mark = classOf(link);
  const figure = isBranched.value
    ? sizes.value.get(link.path)
    : flow === undefined
      ? undefined
      : words.number(Math.abs(flow)).text;
  return (
    <g
      class={`link ${mark}`}
      data-link={link.id}
      data-direction={Math.sign(flow ?? 0)}
      data-lit={state?.sign || undefined}
    >
      {(state?.sign || mark) && <path class="halo" d={path} />}
      <path
        class="pipe"
        d={path}
        stroke-dasharray={link.status === "closed" || !link.from || !link.to ? "4 4" : undefined}
      />
      <g transform={`translate(${middle.x} ${middle.y}) rotate(${angle})`}>
        {isPump && <PumpSymbol x={0} y={0} radius={11} shut={flow === 0} />}
        {!isPump && flow !== undefined && flow !== 0 && length > 20 && (
          <Arrow x={0} y={0} angle={flow < 0 ? 180 : 0} />
        )}
        {link.status === "check-valve" && roomy && <Valve x={-length / 4} y={0} />}
      </g>
      {roomy && <LinkLabels course={course} id={link.id} figure={figure} gap={isPump ? 15 : 7} />}
    </g>
  );
}
