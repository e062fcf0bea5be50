import type { AnswerKey, Assignment } from "headwork";
import { keyTable } from "headwork/classroom";
import { useEffect, useState } from "preact/hooks";
import { save } from "../../app/save";
import { say, words } from "../../app/words";
import { toCsv } from "../../tables/csv";
import { ask } from "../client";
import { ScormButton } from "../scorm/ScormButton";
import { textAt } from "./draft";
import { listed } from "./listed";
import { clearSheets, printSheets } from "./printing";
import { StudentLink } from "./StudentLink";
import { findingsOf } from "./solving";

export function Exports({ assignment }: { assignment: Assignment }) {
  const [message, setMessage] = useState("");
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    setMessage("");
    return clearSheets;
  }, [assignment]);
  const title = textAt(assignment, "title").trim() || say("kind.assignment");
  const leftOut = ({ variants }: AnswerKey) => {
    const names = listed(variants.filter(({ answers }) => !answers.length).map(({ name }) => name));
    return names && say("teacher.leftOut", { names });
  };
  /** Each export gives what there is to say about it. The key is made afresh, as the one shown may be an edit behind. */
  const button = (label: string, run: (key: AnswerKey) => Promise<string>) => {
    const onClick = async () => {
      if (isBusy) return;
      setBusy(true);
      setMessage(
        await ask("answerKey", assignment)
          .then(run)
          .catch((error) => findingsOf(error)[0]?.message ?? ""),
      );
      setBusy(false);
    };
    return (
      <button type="button" aria-disabled={isBusy} onClick={onClick}>
        {label}
      </button>
    );
  };
  return (
    <>
      <StudentLink assignment={assignment} />
      <p class="hint">{say("teacher.practiceOnly")}</p>
      <div class="exports">
        {button(say("teacher.print"), async (key) =>
          (await printSheets(title, await ask("tasksOf", assignment), key))
            ? leftOut(key)
            : say("teacher.noPrinting"),
        )}
        {button(say("teacher.csv"), async (key) => {
          save(new Blob([toCsv(keyTable(key, words))], { type: "text/csv" }), title, "csv");
          return "";
        })}
        {button(say("teacher.moodle"), async (key) => {
          save(
            new Blob([await ask("moodleXml", assignment)], { type: "application/xml" }),
            title,
            "xml",
          );
          return leftOut(key);
        })}
        <ScormButton assignment={assignment} />
      </div>
      <p role="status" class="remark">
        {isBusy ? say("teacher.solving") : message}
      </p>
    </>
  );
}
