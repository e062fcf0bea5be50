import { useMemo, useState } from "preact/hooks";
import { say } from "../../app/words";
import { VERBATIM } from "../../form/attributes";
import { network } from "./file";
import { seek } from "./map/scene";
import { nameOf } from "./readings";
import type { Element, Network } from "./text/network";

const MOST_OFFERED = 8;

/** Whole names first, then those that start with the text, then those that hold it. */
function matching({ nodes, links }: Network, typed: string): Element[] {
  const sought = typed.trim().toLowerCase();
  if (!sought) return [];
  const ranks: Element[][] = [[], [], []];
  for (const element of [...nodes, ...links]) {
    const at = element.id.toLowerCase().indexOf(sought);
    if (at >= 0) ranks[at ? 2 : element.id.length > sought.length ? 1 : 0]?.push(element);
  }
  return ranks.flat();
}

/** On a narrow screen the card is below the fold. Taking the focus there also puts the keypad away. */
function revealCard(): void {
  const card = document.querySelector<HTMLElement>(".inspector");
  if (!card || matchMedia("(min-width: 900px)").matches) return;
  card.tabIndex = -1;
  card.focus({ preventScroll: true });
  card.scrollIntoView();
}

export function Search() {
  const [typed, setTyped] = useState("");
  const found = useMemo(() => matching(network.value, typed), [network.value, typed]);
  const choose = (element: Element | undefined) => {
    if (!element) return;
    seek(element);
    setTyped("");
    requestAnimationFrame(revealCard);
  };
  return (
    <div class="search">
      <input
        {...VERBATIM}
        type="search"
        aria-label={say("map.search")}
        placeholder={say("map.search")}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && choose(found[0])}
      />
      <p class="hint" aria-live="polite">
        {found.slice(0, MOST_OFFERED).map((element) => (
          <button key={element.line} type="button" class="link" onClick={() => choose(element)}>
            {nameOf(element)}
          </button>
        ))}
        {found.length > MOST_OFFERED && say("file.more", { count: found.length - MOST_OFFERED })}
        {typed.trim() && !found.length && say("map.notFound")}
      </p>
    </div>
  );
}
