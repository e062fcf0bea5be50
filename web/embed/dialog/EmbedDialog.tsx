/** Makes the HTML that puts the problem in hand into another page. */

import { type Signal, useSignal } from "@preact/signals";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { untranslated } from "../../app/examples";
import { RemoveButton } from "../../app/IconButton";
import { languages, nameOfLanguage } from "../../app/language";
import { isLinkable } from "../../app/links";
import { problem, sheet } from "../../app/state";
import { say, words } from "../../app/words";
import { VERBATIM } from "../../form/attributes";
import { Segments, Select } from "../../form/choices";
import { hashInHand, intactExample, thisPage } from "../links";
import { listOf, samePlace } from "../paths";
import { frameAddress } from "../protocol";
import { Code } from "./Code";
import "./dialog.css";
import { InputChoices } from "./InputChoices";
import { HEIGHTS, heightIn, pageAt, snippet } from "./snippet";

const USUAL_HEIGHT = 600;

type Scope = "all" | "chosen" | "none";

interface TextProps {
  id: string;
  label: string;
  text: Signal<string>;
  error: string | false;
}

function TextField({ id, label, text, error }: TextProps) {
  return (
    <div class="field">
      <label class="row">
        <span class="label">{label}</span>
        <input
          {...VERBATIM}
          aria-invalid={Boolean(error)}
          aria-describedby={id}
          value={text.value}
          onInput={(event) => {
            text.value = event.currentTarget.value;
          }}
        />
      </label>
      <div id={id} class="note" role="status">
        {error && <p class="error">{error}</p>}
      </div>
    </div>
  );
}

function Composer({ title }: { title: string }) {
  const [scope, setScope] = useState<Scope>("all");
  const [lang, setLang] = useState(words.language);
  const [steps, setSteps] = useState(true);
  const chosen = useSignal<string[]>([]);
  const typedHeight = useSignal(String(USUAL_HEIGHT));
  const isOnDisk = location.protocol === "file:";
  const typedSite = useSignal("");

  const original = untranslated(intactExample());
  const paths = chosen.value.map((path) => samePlace(path, problem.value, original));
  const settings = {
    lang: lang || undefined,
    inputs: { all: undefined, chosen: listOf(paths), none: "none" }[scope],
    steps: steps ? undefined : "0",
  };
  const hash = hashInHand();
  const page = isOnDisk ? pageAt(typedSite.value) : thisPage();
  const height = heightIn(typedHeight.value);
  const preview = frameAddress(thisPage(), settings, hash);
  // An EPANET network has neither fields to choose among nor steps.
  const hasSheet = sheet.value !== undefined;
  const scopes: Scope[] = hasSheet ? ["all", "chosen", "none"] : ["all", "none"];
  return (
    <div class="composer">
      <div class="embed-settings">
        {isOnDisk && (
          <>
            <p>{say("embed.needsServer")}</p>
            <TextField
              id="embed-site"
              label={say("embed.site")}
              text={typedSite}
              error={!page && typedSite.value !== "" && say("embed.badSite")}
            />
          </>
        )}
        <Segments
          label={say("embed.inputs")}
          value={scope}
          options={scopes.map((one) => [one, say(`embed.inputs.${one}`)] as const)}
          onChange={setScope}
        />
        {scope === "chosen" && <InputChoices chosen={chosen} />}
        {hasSheet && (
          <label class="tick">
            <input type="checkbox" checked={steps} onChange={() => setSteps(!steps)} />
            {say("embed.steps")}
          </label>
        )}
        <Select
          label={say("page.language")}
          value={lang}
          options={[
            ...languages.map((code) => [code, nameOfLanguage(code)] as const),
            ["", say("embed.browserLanguage")],
          ]}
          onChange={setLang}
        />
        <TextField
          id="embed-height"
          label={say("embed.height")}
          text={typedHeight}
          error={!height && say("embed.badHeight", HEIGHTS)}
        />
        {page && height && (
          <Code
            html={snippet(
              frameAddress(page, settings, hash),
              say("embed.frameTitle", { title }),
              height,
            )}
          />
        )}
      </div>
      <section>
        <h3>{say("embed.preview")}</h3>
        {/* A new address in the same frame would add to the page's history. */}
        <iframe
          key={preview}
          src={preview}
          title={say("embed.preview")}
          height={height ?? USUAL_HEIGHT}
        />
      </section>
    </div>
  );
}

export function EmbedDialog({ title, onClose }: { title: string; onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class="embed-dialog"
      aria-labelledby="embed-title"
      onClose={onClose}
      // Ctrl+Z in a box here must not undo an edit of the problem behind.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <header>
        <h2 id="embed-title">{say("embed.title")}</h2>
        <RemoveButton label={say("embed.close")} onClick={() => dialog.current?.close()} />
      </header>
      {isLinkable.value ? <Composer title={title} /> : <p>{say("embed.tooLarge")}</p>}
    </dialog>
  );
}
