/** The page's end of a worker that serves tasks. */

import { Background } from "./background";
import type { Role } from "./roles";
import type { Outcome, Reply, Request } from "./serving";

/** A worker that takes this long to heed a stop is deep in one step, and is replaced. */
const PATIENCE_MS = 2000;

type AnyTask = (...inputs: never[]) => unknown;
type ValueOf<T> = T extends Generator<unknown, infer Value> ? Value : T;
type ProgressOf<T> = T extends Generator<infer Progress, unknown> ? Progress : never;

export interface Call<Value> {
  outcome: Promise<Outcome<Value>>;
  stop(): void;
}

interface Pending {
  request: Request;
  settle(outcome: Outcome<unknown>): void;
  onProgress?(progress: unknown): void;
}

export class Runner<Tasks extends Record<keyof Tasks, AnyTask>> {
  private worker: Background<Reply> | undefined;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  /** The last call of the opener, for a new worker to start from. */
  private opening: Request | undefined;
  private impatience: number | undefined;

  /** `opener` is the task whose effect the others need. */
  constructor(
    private readonly role: Role,
    private readonly opener?: keyof Tasks,
  ) {}

  call<Task extends keyof Tasks & string>(
    task: Task,
    inputs: Parameters<Tasks[Task]>,
    onProgress: (progress: ProgressOf<ReturnType<Tasks[Task]>>) => void = () => {},
  ): Call<ValueOf<ReturnType<Tasks[Task]>>> {
    const request = { id: ++this.lastId, task, inputs };
    const worker = this.worker ?? this.start();
    const outcome = new Promise<Outcome<ValueOf<ReturnType<Tasks[Task]>>>>((settle) => {
      this.pending.set(request.id, { request, settle, onProgress } as Pending);
    });
    worker.postMessage(request);
    return { outcome, stop: () => this.stop(request.id) };
  }

  /** Frees the worker's memory. Whatever is under way ends with `outcome`. */
  close(outcome: Outcome<never> = {}): void {
    this.terminate();
    for (const { settle } of this.pending.values()) settle(outcome);
    this.pending.clear();
  }

  private start(): Background<Reply> {
    const worker = new Background<Reply>(
      this.role,
      (reply) => this.take(reply),
      (crash) => this.close({ crash }),
    );
    if (this.opening) worker.postMessage(this.opening);
    for (const { request } of this.pending.values()) worker.postMessage(request);
    this.worker = worker;
    return worker;
  }

  private terminate(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.relax();
  }

  private relax(): void {
    clearTimeout(this.impatience);
    this.impatience = undefined;
  }

  private stop(id: number): void {
    this.pending.get(id)?.settle({});
    if (!this.pending.delete(id)) return;
    this.worker?.postMessage({ id, stop: true } satisfies Request);
    this.impatience ??= window.setTimeout(() => {
      this.terminate();
      this.start();
    }, PATIENCE_MS);
  }

  private take(reply: Reply): void {
    this.relax();
    const pending = this.pending.get(reply.id);
    if (!pending) return;
    const { request } = pending;
    if ("progress" in reply) {
      pending.onProgress?.(reply.progress);
    } else if (reply.outcome.crash) {
      console.error(reply.outcome.crash);
      this.close({ crash: reply.outcome.crash });
    } else {
      if ("task" in request && request.task === this.opener && reply.outcome.value)
        this.opening = request;
      this.pending.delete(reply.id);
      pending.settle(reply.outcome);
    }
  }
}
