import { HeadworkError } from "headwork/error";
import { Runner } from "../worker/runner";
import type { Services } from "./serve";

const runner = new Runner<Services>("classroom");

/** Rejects with a HeadworkError for a refusal, and with a plain Error if the solver has failed. */
export async function ask<Name extends keyof Services>(
  name: Name,
  ...inputs: Parameters<Services[Name]>
): Promise<ReturnType<Services[Name]>> {
  const { value, errors, crash } = await runner.call(name, inputs).outcome;
  if (errors || crash) throw errors ? new HeadworkError(errors) : new Error(crash);
  return value as ReturnType<Services[Name]>;
}
