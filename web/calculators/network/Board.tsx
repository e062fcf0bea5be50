import { useEffect } from "preact/hooks";
import { Findings } from "../../app/Findings";
import { Editor } from "../../board/Editor";
import { wholeDrawing } from "../../report/drawing";
import { type ElementFields, Inspector } from "./Inspector";
import { Legend } from "./Legend";
import { Picture } from "./Picture";
import { Player } from "./Player";
import { scene } from "./scene";
import { frameIndex, selection } from "./tools";

const PRINTED_HEIGHT = 340;

function forgetChoices(): void {
  selection.value = frameIndex.value = undefined;
}

function drawWhole(width: number) {
  // The answer's flows, not those of a round on the way.
  frameIndex.value = undefined;
  const size = { width, height: PRINTED_HEIGHT };
  return (
    <>
      <Picture {...size} view={scene.fitted(size)} />
      <Legend />
    </>
  );
}

export function Board({ Fields }: { Fields: ElementFields }) {
  useEffect(() => {
    wholeDrawing.draw = drawWhole;
    return () => {
      wholeDrawing.draw = undefined;
      forgetChoices();
    };
  }, []);
  return (
    <Editor scene={scene}>
      <Legend />
      <Player />
      <Findings />
      <Inspector Fields={Fields} />
    </Editor>
  );
}
