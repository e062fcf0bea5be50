/** A section of the file, as text. */

import { useState } from "preact/hooks";
import { say, words } from "../../app/words";
import { AS_TYPED } from "../../form/attributes";
import { Faults } from "../../form/notes";
import { faults } from "./faults";
import { change, lines } from "./file";
import { append, blocksOf, type Lines, type Section, splice } from "./text/lines";
import { SAMPLES } from "./text/samples";

const MOST_ERRORS_TOLD = 3;

interface Block {
  start: number;
  end: number;
}

/** Replaces only the lines that differ, so that the others stay as they were to the byte. */
function withBlock(before: Lines, { start, end }: Block, texts: string[]): Lines {
  let [same, sameAtEnd] = [0, 0];
  const most = Math.min(end - start, texts.length);
  while (same < most && before[start + same]?.text === texts[same]) same++;
  while (same + sameAtEnd < most && before[end - 1 - sameAtEnd]?.text === texts.at(-1 - sameAtEnd))
    sameAtEnd++;
  return splice(before, start + same, end - sameAtEnd, texts.slice(same, texts.length - sameAtEnd));
}

function BlockText({ section, block }: { section: Section; block: Block | undefined }) {
  // A heading typed here ends the block, but what follows it stays in the box while the typing lasts.
  const [draft, setDraft] = useState<{ lines: Lines; block: Block }>();
  const held = draft?.lines === lines.value ? draft.block : block;
  const write = (typed: string) => {
    const texts = typed.split("\n");
    const before = held ? lines.value : append(lines.value, section, []);
    const target = held ?? blocksOf(before, section)[0];
    if (!target) return;
    const edited = withBlock(before, target, texts);
    setDraft({ lines: edited, block: { start: target.start, end: target.start + texts.length } });
    change(edited);
  };
  const { start = 0, end = 0 } = held ?? {};
  const errors = [...faults.value].flatMap(([index, found]) =>
    index >= start && index < end ? found : [],
  );
  return (
    <div class="field">
      <textarea
        {...AS_TYPED}
        wrap="off"
        rows={12}
        aria-label={say("map.sectionText", { section })}
        aria-invalid={errors.length > 0}
        value={lines.value
          .slice(start, end)
          .map(({ text }) => text)
          .join("\n")}
        onInput={(event) => write(event.currentTarget.value)}
        onBlur={() => setDraft(undefined)}
      />
      <div class="note" role="status">
        <Faults errors={errors.slice(0, MOST_ERRORS_TOLD)} />
      </div>
    </div>
  );
}

export function SectionText({ section }: { section: Section }) {
  const blocks = blocksOf(lines.value, section);
  const hint = `map.syntax.${section}`;
  return (
    <>
      {words.has(hint) && <p class="hint">{words.lookUp(hint)}</p>}
      {SAMPLES[section] && (
        <figure class="hint sample">
          <figcaption>{say("map.sample")}</figcaption>
          <pre>{SAMPLES[section]}</pre>
        </figure>
      )}
      {(blocks.length ? blocks : [undefined]).map((block, index) => (
        <BlockText key={index} section={section} block={block} />
      ))}
    </>
  );
}
