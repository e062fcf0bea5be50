import type { Finding } from "headwork";
import { say } from "../../app/words";
import { cellPlaces } from "./Cells";
import { KeyTable, notesOf } from "./KeyTable";
import { outcome } from "./solving";

const MOST_MESSAGES = 3;

function Messages({ texts, kind }: { texts: string[]; kind: string }) {
  const paragraphs = texts.map((text, i) => (
    <p key={i} class={kind}>
      {text}
    </p>
  ));
  return (
    <>
      {paragraphs.slice(0, MOST_MESSAGES)}
      {texts.length > MOST_MESSAGES && (
        <details class="fold">
          <summary>{say("teacher.moreNotes", { count: texts.length - MOST_MESSAGES })}</summary>
          {paragraphs.slice(MOST_MESSAGES)}
        </details>
      )}
    </>
  );
}

export function KeyPanel() {
  if (!outcome.value) return null;
  const { key, errors, respellings } = outcome.value;
  const labels = new Map(
    errors.length
      ? cellPlaces()
          .flat()
          .map(({ path, label }) => [path, label])
      : [],
  );
  const placed = ({ path = "", message, detail }: Finding) => {
    const place = labels.get(path);
    return place ? say("finding.at", { place, detail }) : message;
  };
  const readings = respellings.map(({ written, plain }) =>
    say("form.readAs", { written, reading: Number(plain) }),
  );
  return (
    <>
      <Messages kind="fault" texts={key ? notesOf(key, "errors") : errors.map(placed)} />
      {key?.variants.some(({ errors }) => errors.length) && (
        <p class="hint">{say("teacher.mendUnsolved")}</p>
      )}
      {key && <KeyTable answerKey={key} />}
      <Messages
        kind="remark"
        texts={[...new Set(readings), ...(key ? notesOf(key, "warnings") : [])]}
      />
    </>
  );
}
