/** The teacher's editor of an assignment. */

import { useEffect, useState } from "preact/hooks";
import { UndoButtons } from "../../app/UndoButtons";
import { say } from "../../app/words";
import { Segments } from "../../form/choices";
import { Group } from "../../form/groups";
import { Cells } from "./Cells";
import { assignment, draft } from "./draft";
import { Exports } from "./Exports";
import { dropTable } from "./edits";
import { KeyPanel } from "./KeyPanel";
import { Matching } from "./Matching";
import { Ranges } from "./Ranges";
import { followAssignment, isCurrent, outcome } from "./solving";
import { TableSource } from "./TableSource";
import { TaskFields } from "./TaskFields";
import "./teacher.css";

function Standing() {
  const variants = outcome.value?.key?.variants;
  const count = variants?.length ?? 0;
  const unsolved = variants?.filter(({ answers }) => !answers.length).length ?? 0;
  const withoutKey = say(outcome.value ? "teacher.faulty" : "teacher.solving");
  const solved = count > 1 && !draft.value.inputs.length ? "teacher.allAlike" : "teacher.allSolved";
  const withKey = say(unsolved ? "teacher.someUnsolved" : solved, { count, unsolved });
  const isTroubled = unsolved > 0 || (outcome.value && !variants);
  return (
    <div class="standing">
      <p role="status" class={isTroubled ? "fault" : undefined}>
        {variants ? withKey : withoutKey}
      </p>
      <button type="button" class="link" onClick={() => document.getElementById("key")?.focus()}>
        {say("teacher.key")}
      </button>
      <UndoButtons />
    </div>
  );
}

function Variants() {
  const [awaitsTable, setAwaitsTable] = useState(false);
  const hasTable = draft.value.variants.length > 0;
  const source = hasTable || awaitsTable ? "table" : "ranges";
  const choose = (chosen: typeof source) => {
    setAwaitsTable(chosen === "table");
    if (hasTable) dropTable();
  };
  return (
    <Group title={say("name.variants")}>
      <Segments
        label={say("teacher.source")}
        value={source}
        options={[
          ["ranges", say("teacher.ranges")],
          ["table", say("teacher.table")],
        ]}
        onChange={choose}
      />
      {source === "table" ? <TableSource /> : <Ranges />}
      {hasTable && <Matching />}
      {hasTable && <Cells />}
    </Group>
  );
}

export function Workspace() {
  useEffect(followAssignment, []);
  const isSolvable = outcome.value?.key?.variants.some(({ answers }) => answers.length);
  return (
    <div class="teacher">
      <Standing />
      <div>
        <TaskFields />
        <Variants />
      </div>
      <div id="key" tabIndex={-1} aria-busy={!isCurrent.value}>
        <Group title={say("teacher.key")}>
          <KeyPanel />
        </Group>
        {isSolvable && assignment.value && (
          <Group title={say("teacher.export")}>
            <Exports assignment={assignment.value} />
          </Group>
        )}
      </div>
    </div>
  );
}
