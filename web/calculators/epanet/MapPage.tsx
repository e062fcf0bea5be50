/** The map and its headline, with the run behind them. The editor and an embed's viewer fill in the rest. */

import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Editor } from "../../board/Editor";
import type { Scene } from "../../board/scene";
import "../../styles/map-time.css";
import "../../styles/map-legend.css";
import "../../styles/map-tables.css";
import "../../styles/map.css";
import { selection } from "./file";
import { Headline } from "./Headline";
import { Legend } from "./map/Legend";
import { followPlaces } from "./map/places";
import { followText } from "./results";
import { RunState, TimeBar } from "./TimeBar";

function forgetSelection(): void {
  selection.value = undefined;
}

export function MapPage<Part>({
  scene,
  children,
}: {
  scene: Scene<Part>;
  children: ComponentChildren;
}) {
  useLayoutEffect(followText, []);
  useLayoutEffect(followPlaces, []);
  useLayoutEffect(() => forgetSelection, []);
  return (
    <div class="map-page">
      <Headline />
      <Editor scene={scene}>
        <TimeBar />
        <Legend />
        <RunState />
      </Editor>
      {children}
    </div>
  );
}
