import { say, words } from "../../app/words";
import { graph, isBranched } from "./graph";
import { resultOf, scaleOf, sizes } from "./readings";
import { frameIndex } from "./tools";

export function Legend() {
  const { nodes, links } = graph.value;
  const scale = frameIndex.value === undefined ? scaleOf(nodes) : undefined;
  const flow = links[0] && resultOf("links", links[0].id, "flow");
  return (
    <p class="hint board-legend">
      {isBranched.value && sizes.value.size > 0 && <span>{say("board.sizes")}</span>}
      {flow && <span>{say("board.flows", { unit: words.unit(flow.shown.unit) })}</span>}
      {scale && (
        <span>
          {words.label(scale.lowest.path)} {words.figure(scale.lowest.shown)}
          {scale.highest.shown.value !== scale.lowest.shown.value && (
            <>
              {" "}
              <span class="ramp" /> {words.figure(scale.highest.shown)}
            </>
          )}
        </span>
      )}
    </p>
  );
}
