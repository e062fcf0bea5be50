import { say } from "../../app/words";

const MOST_LISTED = 12;

export function listed(texts: string[]): string {
  return (
    texts.slice(0, MOST_LISTED).join(say("list.separator")) +
    (texts.length > MOST_LISTED ? "…" : "")
  );
}
