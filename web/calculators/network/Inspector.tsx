/** All that can be said of the selected node, pipe or pump, and what it comes to. */

import { joinPath } from "headwork/words";
import type { FunctionComponent } from "preact";
import { outputs } from "../../app/state";
import { say, words } from "../../app/words";
import { ElementResults, InspectorCard } from "../../board/InspectorCard";
import { Note } from "../../form/notes";
import { Place } from "../../form/place";
import { type Element, graph, type ListKey, placeOf } from "./graph";
import { IdBox } from "./IdBox";
import { scene } from "./scene";
import { selected } from "./tools";

export type ElementFields = FunctionComponent<{ list: ListKey; place: Place }>;

function Results({ element: { list, id } }: { element: Element }) {
  const keys =
    list === "nodes"
      ? ["head", "pressureHead", "pressure", "outflow"]
      : ["flow", "loss", "head", "velocity"];
  const found = keys.flatMap(
    (key) => outputs.value.get(`${joinPath(list === "nodes" ? list : "links", id)}/${key}`) ?? [],
  );
  return (
    <ElementResults
      results={found.map(({ path, shown }) => [words.label(path), words.figure(shown)])}
    />
  );
}

export function Inspector({ Fields }: { Fields: ElementFields }) {
  const { nodes, links } = graph.value;
  // The unknown's field holds the question, so it is never out of sight.
  const unknown = Place.top.at("find").at("input").text;
  const element =
    selected.value ?? [...nodes, ...links].find(({ path }) => unknown.startsWith(`${path}/`));
  const place = element && placeOf(element);
  if (!element || !place) return null;
  return (
    <InspectorCard
      key={`${element.list} ${element.index}`}
      name={words.name(element.path)}
      kind={words.lookUp(`form.one.${element.list}`)}
      idBox={<IdBox element={element} id={place.at("id").id} label={say("name.id")} />}
      onRemove={() => scene.remove(element)}
    >
      <Note place={place.at("id")} />
      <Results element={element} />
      <Fields list={element.list} place={place} />
    </InspectorCard>
  );
}
