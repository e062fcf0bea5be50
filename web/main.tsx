import { effect } from "@preact/signals";
import { render } from "preact";
import { coreBytes } from "#platform";
import { chooseLanguage } from "./app/language";
import { start } from "./app/start";
import { problem, settled } from "./app/state";
import { goOffline } from "./offline/Offline";
import "./styles/base.css";
import "./styles/gallery.css";
import "./styles/answer.css";
import "./styles/layout.css";
import "./styles/form.css";
import "./styles/drawing.css";
import "./styles/plot.css";
import "./styles/solution.css";
import "./styles/board.css";
import "./styles/tables.css";

/** The rest of the site is fetched once the first answer has had the line to itself. */
function goOfflineLater(): void {
  const [AFTER_ANSWER_MS, AT_LATEST_MS] = [1500, 8000];
  const begin = () => goOffline().catch(() => {});
  effect(() => {
    const timer = setTimeout(
      begin,
      settled.value || !problem.value ? AFTER_ANSWER_MS : AT_LATEST_MS,
    );
    return () => clearTimeout(timer);
  });
}

// The gallery's first card is the pump system, so its core is a fair bet.
if (!location.hash || location.hash.includes("pump-")) coreBytes("pumps").catch(() => {});
chooseLanguage().then(() => {
  render(start(), document.body);
  goOfflineLater();
});
