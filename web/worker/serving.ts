/** Runs tasks side by side, a slice at a time, so that a long one blocks no other and can be stopped. */

import type { Finding } from "headwork";
import { HeadworkError } from "headwork/error";

const SLICE_MS = 12;
const REPORT_MS = 150;

export type Request = { id: number; task: string; inputs: unknown[] } | { id: number; stop: true };

/** With neither a value nor errors, the task was stopped. */
export interface Outcome<Value> {
  value?: Value;
  errors?: Finding[];
  crash?: string;
}

export type Reply = { id: number; progress: unknown } | { id: number; outcome: Outcome<unknown> };

/** Lets waiting messages in. A timer would do, but browsers hold timers back. */
function pause(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

function isSteps(value: unknown): value is Generator<unknown, unknown> {
  return Object(value)[Symbol.toStringTag] === "Generator";
}

/** `make` is handed the means to stop every task under way. */
export function serveTasks(port: MessagePort, make: (stopAll: () => void) => object): void {
  const running = new Map<number, Generator<unknown, unknown>>();
  const post = (reply: Reply) => port.postMessage(reply);

  function stop(id: number): void {
    running.get(id)?.return(undefined);
    running.delete(id);
    post({ id, outcome: {} });
  }

  async function drive(id: number, steps: Generator<unknown, unknown>): Promise<unknown> {
    running.set(id, steps);
    let [pauseAt, reportAt] = [0, 0];
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
      if (performance.now() < pauseAt) continue;
      if (performance.now() >= reportAt) {
        post({ id, progress: value });
        reportAt = performance.now() + REPORT_MS;
      }
      await pause();
      pauseAt = performance.now() + SLICE_MS;
    }
  }

  const tasks = make(() => [...running.keys()].forEach(stop));
  port.onmessage = async ({ data: request }: MessageEvent<Request>) => {
    const { id } = request;
    try {
      if ("stop" in request) return stop(id);
      const started: unknown = Reflect.apply(
        Reflect.get(tasks, request.task),
        tasks,
        request.inputs,
      );
      post({ id, outcome: { value: isSteps(started) ? await drive(id, started) : started } });
    } catch (error) {
      post({
        id,
        outcome:
          error instanceof HeadworkError ? { errors: error.errors } : { crash: String(error) },
      });
    }
    running.delete(id);
  };
}
