import type { Attempt } from "headwork";
import { Background } from "../worker/background";
import type { Job, Reply } from "./serve";

/** A job that has run this long is cancelled when a newer one is waiting. */
const PATIENCE_MS = 1500;
/** A worker can die without a word. A live one says at once that it has the job. */
const SILENCE_MS = 2000;

/** Runs one job at a time in a worker. Of the jobs that arrive meanwhile, only the last is run. */
export class Solver {
  private worker: Background<string> | undefined;
  private loaded = false;
  private running: Job | undefined;
  private waiting: Job | undefined;
  private impatience: number | undefined;
  private watchdog: number | undefined;
  private retried: Job | undefined;

  /** `attempt` is undefined if the job failed in a new worker too. */
  constructor(private readonly deliver: (job: Job, attempt: Attempt | undefined) => void) {}

  submit(job: Job): void {
    this.waiting = job;
    if (!this.running) this.next();
    else if (this.loaded) this.impatience ??= window.setTimeout(() => this.cancel(), PATIENCE_MS);
  }

  /** A pump system needs only the small core, but the whole one serves it too. */
  private workerFor({ problem }: Job): Background<string> {
    const isPumpSystem = typeof problem === "object" && problem.kind === "pump-system";
    if (!isPumpSystem && this.worker?.role === "pumps") this.stop();
    this.worker ??= new Background(
      isPumpSystem ? "pumps" : "solver",
      (text) => {
        clearTimeout(this.watchdog);
        if (text) this.finish(JSON.parse(text) as Reply);
      },
      (crash) => this.finish({ crash }),
    );
    return this.worker;
  }

  /** Frees the worker. The next job starts another. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.loaded = false;
  }

  private cancel(): void {
    this.stop();
    this.next();
  }

  private next(): void {
    clearTimeout(this.impatience);
    this.impatience = undefined;
    this.running = this.waiting;
    this.waiting = undefined;
    clearTimeout(this.watchdog);
    if (!this.running) return;
    this.workerFor(this.running).postMessage(this.running);
    if (this.loaded) this.watchdog = window.setTimeout(() => this.revive(), SILENCE_MS);
  }

  private revive(): void {
    this.waiting ??= this.running;
    this.cancel();
  }

  private finish(reply: Reply): void {
    const job = this.running;
    if ("crash" in reply && job && job !== this.retried) {
      this.retried = job;
      this.revive();
      return;
    }
    if ("crash" in reply) {
      console.error(reply.crash);
      this.stop();
    } else {
      this.loaded = true;
    }
    this.next();
    if (job) this.deliver(job, "attempt" in reply ? reply.attempt : undefined);
  }
}
