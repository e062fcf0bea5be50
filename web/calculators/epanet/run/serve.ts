import type { Headwork } from "headwork/engine";
import { serveTasks } from "../../../worker/serving";
import { Tasks } from "./tasks";

export function serve(port: MessagePort, headwork: Headwork): void {
  serveTasks(port, (stopAll) => new Tasks(headwork, stopAll));
}
