import { isLinkable } from "../../app/links";
import { opening, problem, saved } from "../../app/state";
import { say } from "../../app/words";
import { openInp, source } from "../../files/opening";
import { EncodingMenu } from "../../form/EncodingMenu";

export function Encoding() {
  const file = source.value;
  if (file?.opening !== opening.value || file.isPlain) return null;
  const reread = (encoding: string) => {
    // Opening asks by itself before it drops the edits of a large network.
    if (problem.value === saved.value || !isLinkable.value || confirm(say("map.rereadLosesEdits")))
      openInp(file.name, file.bytes, encoding);
  };
  return <EncodingMenu encoding={file.encoding} guessed={file.guessed} onChoose={reread} />;
}
