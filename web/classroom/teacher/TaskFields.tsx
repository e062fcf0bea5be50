import { pickVariant } from "headwork/classroom";
import { RemoveButton } from "../../app/IconButton";
import { enterProblem } from "../../app/state";
import { say, words } from "../../app/words";
import { calculatorOf } from "../../calculators";
import { Segments } from "../../form/choices";
import { Group } from "../../form/groups";
import { LONGEST_LIST } from "../../form/inputs";
import { Box } from "./Box";
import { assignment, change, draft, inner, textAt } from "./draft";
import { setStatement } from "./edits";
import { outcome, sheet } from "./solving";

function resultName(path: string): string {
  return words.name(path === "found" ? textAt(inner.value?.find, "input") || path : path);
}

function AskedResults() {
  const { asked } = draft.value;
  const offered = (sheet.value?.outputs ?? []).filter(
    ({ path }) => !asked.includes(path) && !/^iterations\//.test(path),
  );
  return (
    <fieldset class="asked">
      <legend>{say("name.asked")}</legend>
      {asked.map((path) => (
        <span key={path} class="chip">
          {resultName(path)}
          <RemoveButton
            label={say("teacher.remove", { name: resultName(path) })}
            onClick={() => change({ asked: asked.filter((other) => other !== path) })}
          />
        </span>
      ))}
      <select
        aria-label={say("teacher.askMore")}
        value=""
        onChange={({ currentTarget }) => change({ asked: [...asked, currentTarget.value] })}
      >
        <option value="">{say("teacher.askMore")}</option>
        {offered.slice(0, 10 * LONGEST_LIST).map(({ path }) => (
          <option key={path} value={path}>
            {resultName(path)}
          </option>
        ))}
      </select>
    </fieldset>
  );
}

function Picking() {
  const pick = assignment.value?.pick === "last-digit" ? "last-digit" : "number";
  const names = outcome.value?.key?.variants.map(({ name }) => name);
  const lacking =
    names && pick === "last-digit"
      ? [..."0123456789"].filter((digit) => pickVariant(names, pick, digit) < 0)
      : [];
  return (
    <>
      <Segments
        label={say("teacher.pick")}
        value={pick}
        options={[
          ["number", say("teacher.byNumber")],
          ["last-digit", say("teacher.byDigit")],
        ]}
        onChange={(chosen) => change({ pick: chosen })}
      />
      {lacking.length > 0 && (
        <p class="remark">{say("teacher.digitsLacking", { digits: lacking.join(", ") })}</p>
      )}
    </>
  );
}

export function TaskFields() {
  const problem = inner.value;
  const calculator = calculatorOf(problem?.kind);
  const editing = problem && calculator && !calculator.isStandalone && (
    <button type="button" onClick={() => enterProblem(problem)}>
      {say("teacher.editProblem")}
    </button>
  );
  // A bare number would be a share, and nobody means 1 for 100 %.
  const tolerance = textAt(assignment.value, "tolerance");
  const inPercent = !tolerance || tolerance.endsWith(" %");
  return (
    <Group title={say("teacher.task")} action={editing}>
      <label class="box">
        <span>{say("name.title")}</span>
        <input
          type="text"
          value={textAt(assignment.value, "title")}
          onInput={({ currentTarget }) => change({ title: currentTarget.value })}
        />
      </label>
      <label class="box">
        <span>{say("name.statement")}</span>
        <textarea
          rows={5}
          value={textAt(assignment.value, "statement")}
          onInput={({ currentTarget }) => setStatement(currentTarget.value)}
        />
      </label>
      <p class="hint">
        {say("teacher.statementHint", { example: `{${draft.value.columns[0]?.id ?? "H"}}` })}
      </p>
      <AskedResults />
      <div class="boxes">
        <Box
          label={`${say("name.tolerance")}${inPercent ? ", %" : ""}`}
          path="tolerance"
          value={inPercent ? tolerance.slice(0, -2) : tolerance}
          onText={(text) =>
            change({
              tolerance: text ? text + (inPercent && !text.includes("%") ? " %" : "") : undefined,
            })
          }
        />
      </div>
      <Picking />
    </Group>
  );
}
