/** A sheet for each variant, with no answers on it, and then the key. */

import type { AnswerKey, Task } from "headwork";
import { inPercent } from "headwork/classroom";
import { render } from "preact";
import { say, words } from "../../app/words";
import { DataTable } from "../../report/DataTable";
import { openDialog, shrinkToFit } from "../../report/handIn/paper";
import "../../styles/printout.css";
import { KeyTable, notesOf } from "./KeyTable";

const paper = document.createElement("div");
paper.className = "printout task-sheets";

function Sheet({
  title,
  task,
  answerKey: { asked, tolerance },
}: {
  title: string;
  task: Task;
  answerKey: AnswerKey;
}) {
  const percent = words.figure({ value: inPercent(tolerance), unit: "%" });
  return (
    <article>
      <h1>{say("teacher.question", { title, name: task.name })}</h1>
      <p class="to-fill">
        {say("teacher.student")} <span />
      </p>
      <p class="statement">{task.statement}</p>
      <p class="values">
        {task.givens.map((given) => (
          <span key={given.id}>
            {given.id} = {words.figure(given)}
          </span>
        ))}
      </p>
      <div class="givens">
        {task.tables.map((one) => (
          <section key={one.title}>
            <h2>{one.title}</h2>
            <DataTable {...one} />
          </section>
        ))}
      </div>
      <h2>{say("teacher.find", { tolerance: percent })}</h2>
      {asked.map(({ path, label, unit }) => (
        <p key={path} class="to-fill">
          {label} = <span /> {words.unit(unit)}
        </p>
      ))}
    </article>
  );
}

export function clearSheets(): void {
  render(null, paper);
  paper.remove();
  document.body.classList.remove("printing-sheets");
}

window.addEventListener("afterprint", clearSheets);

/** False if the page may not print. */
export async function printSheets(
  title: string,
  tasks: Task[],
  answerKey: AnswerKey,
): Promise<boolean> {
  document.body.append(paper);
  render(
    <>
      {tasks.map((task) => (
        <Sheet key={task.name} title={title} task={task} answerKey={answerKey} />
      ))}
      <article>
        <h1>{say("teacher.of", { field: say("teacher.key"), name: title })}</h1>
        <KeyTable answerKey={answerKey} />
        {[...notesOf(answerKey, "errors"), ...notesOf(answerKey, "warnings")].map((note) => (
          <p key={note}>{note}</p>
        ))}
      </article>
    </>,
    paper,
  );
  shrinkToFit(paper);
  document.body.classList.add("printing-sheets");
  const isOpen = await openDialog();
  if (!isOpen) clearSheets();
  return isOpen;
}
