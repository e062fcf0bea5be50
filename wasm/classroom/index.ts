import type { Core } from "#core";
import type { Headwork } from "../engine.js";
import type { Speaker } from "../words/speaker.js";
import { Bench } from "./bench.js";
import { answerKey } from "./key.js";
import { moodleXml } from "./moodle.js";
import { checkAnswer } from "./practice.js";
import { tasksOf } from "./tasks.js";
import type { Classroom } from "./types.js";
import { expand } from "./variants.js";

export { givenTables, tableOf } from "../render/givens.js";
export { pickVariant, variantOfLearner } from "./picking.js";
export { inPercent, keyTable } from "./table.js";
export type * from "./types.js";

export function classroomOf(core: Core, solver: Headwork, words: Speaker): Classroom {
  const bench = new Bench(core, solver, words);
  return {
    variantsOf: (assignment) => expand(bench, assignment).variants,
    answerKey: (assignment, only) => answerKey(bench, assignment, only),
    checkAnswer: (question, typed) => checkAnswer(bench, question, typed),
    readNumbers: (texts) =>
      texts.map((text) => {
        const { quantity } = bench.read(text, "number");
        return quantity && { value: quantity.value, lastPlace: quantity.lastPlace };
      }),
    tasksOf: (assignment) => tasksOf(bench, answerKey(bench, assignment)),
    moodleXml: (assignment) => moodleXml(bench, assignment),
  };
}
