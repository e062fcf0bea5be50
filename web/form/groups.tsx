import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Place } from "./place";

export function Group({
  title,
  action,
  children,
}: {
  title: string;
  action?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <section class="group">
      <header>
        <h2>{title}</h2>
        {action}
      </header>
      {children}
    </section>
  );
}

/** Rare inputs. They unfold when any of `places` comes into use, and only the user folds them. */
export function Fold({
  title,
  places,
  children,
}: {
  title: string;
  places: Place[];
  children: ComponentChildren;
}) {
  const used = useRef(false);
  used.current ||= places.some((place) => place.isGiven);
  return (
    <details class="fold" open={used.current}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}
