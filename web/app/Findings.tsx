import type { Finding } from "headwork";
import { removeAt } from "headwork/document";
import { edit, errors, problem, warnings } from "./state";
import { say } from "./words";

/** A document from a link may hold what no field of the form shows, and so none could mend. */
function isRemovable({ code, path }: Finding): boolean {
  return (
    Boolean(path) && ["unknown-key", "wrong-type", "conflict", "unknown-choice"].includes(code)
  );
}

function isToDo({ code }: Finding): boolean {
  return code === "missing" || code === "too-few";
}

export function Findings() {
  const remove = (path: string) => problem.value && edit(removeAt(problem.value, path));
  return (
    <ul id="findings" class="findings">
      {errors.value.map((error) => (
        <li key={error.message} class={isToDo(error) ? "to-do" : "error"}>
          <strong>{say(isToDo(error) ? "page.toDo" : "page.error")}</strong> {error.message}{" "}
          {isRemovable(error) && (
            <button type="button" class="link" onClick={() => remove(error.path ?? "")}>
              {say("page.removeIt")}
            </button>
          )}
        </li>
      ))}
      {warnings.value.map(({ message }) => (
        <li key={message} class="warning">
          <strong>{say("page.warning")}</strong> {message}
        </li>
      ))}
    </ul>
  );
}
