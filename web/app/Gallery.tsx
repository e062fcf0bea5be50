import { assignment, calculators } from "../calculators";
import { OpenButton } from "../files/OpenButton";
import { KeptWork } from "../keep/KeptWork";
import { isOpening } from "./address";
import { exampleLink, problemLink } from "./links";
import { say, words } from "./words";
import "../classroom/teacher/entrances.css";

export function Gallery() {
  if (isOpening.value) return <p class="loading">{say("page.loading")}</p>;
  return (
    <div class="gallery">
      <h1>{say("page.tagline")}</h1>
      <p class="lead">{say("page.lead")}</p>
      <p class="hint open-file">
        <OpenButton /> {say("file.invitation")}
      </p>
      <KeptWork />
      <ul class="cards">
        {calculators.map(({ kind, examples, blank, Drawing }) => (
          <li key={kind} class="card">
            <a class="card-face" href={exampleLink(examples[0])}>
              <svg class="drawing" viewBox="0 0 240 110" aria-hidden="true">
                {Drawing && <Drawing />}
              </svg>
              <h2>{words.lookUp(`kind.${kind}`)}</h2>
              <p>{words.lookUp(`kind.${kind}.summary`)}</p>
            </a>
            <ul class="example-links" aria-label={say("page.examples")}>
              {examples.map((id) => (
                <li key={id}>
                  <a href={exampleLink(id)}>{words.lookUp(`example.${id}`)}</a>
                </li>
              ))}
              <li class="blank">
                <a href={problemLink(blank)}>{say("page.blank")}</a>
              </li>
            </ul>
          </li>
        ))}
      </ul>
      <nav class="for-teachers hint" aria-labelledby="for-teachers">
        <b id="for-teachers">{say("teacher.gallery")}</b>
        {assignment.examples.map((id) => (
          <a key={id} href={exampleLink(id)}>
            {words.lookUp(`example.${id}`)}
          </a>
        ))}
      </nav>
    </div>
  );
}
