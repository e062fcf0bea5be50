import { itemNames, withValue } from "headwork/document";
import { joinPath } from "headwork/words";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { RemoveButton } from "../app/IconButton";
import { edit, problem } from "../app/state";
import { say, words } from "../app/words";
import { describedBy, VERBATIM } from "./attributes";
import { Note } from "./notes";
import { Place } from "./place";

interface Props {
  list: Place;
  item: Place;
  title: string;
  /** The keys by which other items of the list refer to this one. */
  referredBy?: string[];
  onRemove?: (() => void) | undefined;
  children: ComponentChildren;
}

/** Changes an id, and with it whatever refers to the item. */
function rename({ list, item, referredBy = [] }: Props, id: string): void {
  let changed = withValue(problem.value, item.at("id").keys, id);
  const oldId = item.at("id").text;
  for (const reference of list.items.flatMap((other) => referredBy.map((key) => other.at(key)))) {
    if (oldId && reference.text === oldId) changed = withValue(changed, reference.keys, id);
  }
  for (const path of [Place.top.at("find").at("input"), Place.top.at("find").at("result")]) {
    const renamed = `/${path.text}`
      .replace(`/${item.path}/`, () => `/${joinPath(list.path, id)}/`)
      .slice(1);
    if (renamed !== path.text) changed = withValue(changed, path.keys, renamed);
  }
  if (changed) edit(changed);
}

/** A pump or a line: its name, a button that removes it, and its fields. */
export function ItemCard(props: Props) {
  const { list, item, title, onRemove, children } = props;
  const id = item.at("id");
  // A name that is empty or taken would cut the references to the item, so it waits here.
  const [refused, setRefused] = useState<string>();
  const type = (name: string) => {
    const usable = name.trim() && (name === id.text || !itemNames(list.list).includes(name));
    setRefused(usable ? undefined : name);
    if (usable) rename(props, name);
  };
  return (
    <fieldset class="item" id={item.id} tabIndex={-1} aria-label={words.name(item.path)}>
      <div class="item-head">
        <label>
          {title}
          <input
            {...VERBATIM}
            {...describedBy(id)}
            value={refused ?? id.text}
            maxLength={24}
            onInput={(event) => type(event.currentTarget.value)}
          />
        </label>
        {onRemove && (
          <RemoveButton
            label={say("form.remove", { name: words.name(item.path) })}
            onClick={onRemove}
          />
        )}
      </div>
      {refused !== undefined && (
        <div class="note">
          <p class="error">
            {refused.trim()
              ? say("finding.duplicate-id", { id: refused })
              : say("finding.missing.id")}
          </p>
        </div>
      )}
      <Note place={id} />
      {children}
    </fieldset>
  );
}
