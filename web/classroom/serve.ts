import { type Classroom, classroomOf } from "headwork/classroom";
import type { Headwork } from "headwork/engine";
import type { Core } from "#core";
import { words } from "../app/words";
import { serveTasks } from "../worker/serving";

export type Services = Classroom & Pick<Headwork, "attempt">;

export function serve(port: MessagePort, headwork: Headwork, core: Core): void {
  const services: Services = { ...classroomOf(core, headwork, words), attempt: headwork.attempt };
  serveTasks(port, () => services);
}
