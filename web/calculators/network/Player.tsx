import { useEffect } from "preact/hooks";
import { isOutOfDate, settled } from "../../app/state";
import { say } from "../../app/words";
import { frameIndex } from "./tools";

/** Steps through Hardy Cross's corrections. Past the last frame comes the final answer. */
export function Player() {
  const frames = settled.value?.report.frames ?? [];
  const at = Math.min(frameIndex.value ?? frames.length, frames.length);
  useEffect(() => {
    if (at === frames.length) frameIndex.value = undefined;
  }, [at, frames.length]);
  if (!frames.length || isOutOfDate.value) return null;
  const roundEnds = frames.flatMap(({ round }, index) =>
    frames[index + 1]?.round === round ? [] : index,
  );
  const moves = [
    ["roundBack", "«", roundEnds.filter((index) => index < at).at(-1)],
    ["loopBack", "‹", at > 0 ? at - 1 : undefined],
    ["loopOn", "›", at < frames.length ? at + 1 : undefined],
    [
      "roundOn",
      "»",
      at < frames.length ? (roundEnds.find((index) => index > at) ?? frames.length) : undefined,
    ],
  ] as const;
  const go = (index: number) => {
    frameIndex.value = index < frames.length ? index : undefined;
  };
  return (
    <fieldset class="player" aria-label={say("player.name")}>
      <button type="button" onClick={() => go(at === frames.length ? 0 : frames.length)}>
        {say(at === frames.length ? "player.start" : "player.finish")}
      </button>
      {moves.map(([name, sign, index]) => (
        <button
          key={name}
          type="button"
          class="move"
          aria-label={say(`player.${name}`)}
          title={say(`player.${name}`)}
          aria-disabled={index === undefined}
          onClick={() => index !== undefined && go(index)}
        >
          {sign}
        </button>
      ))}
      <output>{frames[at]?.caption ?? say("player.answer")}</output>
    </fieldset>
  );
}
