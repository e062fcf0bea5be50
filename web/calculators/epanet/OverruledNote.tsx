import { say } from "../../app/words";
import { fieldLabel } from "./inputs";
import { seek } from "./map/scene";
import { isAnyOverruled, overrideNote } from "./overruled";
import type { Field } from "./text/fields";
import type { Element } from "./text/network";

interface Props {
  elements: Element[];
  /** Of the cell last visited. */
  element: Element | undefined;
  field: Field | undefined;
}

/** Stands over a table with overruled values, and explains the one in hand. */
export function OverruledNote({ elements, element, field }: Props) {
  if (!isAnyOverruled(elements)) return null;
  const note = element && field && overrideNote(element, field);
  const openCard = () => {
    if (element) seek(element);
    requestAnimationFrame(() => document.querySelector(".inspector")?.scrollIntoView());
  };
  return (
    <p class="hint overruled" role="status">
      {note ? (
        <>
          {say("finding.at", {
            place: say("map.fieldOf", { field: fieldLabel(field), id: element.id }),
            detail: note,
          })}{" "}
          <button type="button" class="link" onClick={openCard}>
            {say("map.openCard")}
          </button>
        </>
      ) : (
        say("map.overruled.some")
      )}
    </p>
  );
}
