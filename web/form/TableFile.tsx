import { decodeText } from "headwork/decode";
import { useState } from "preact/hooks";
import { LONGEST_TABLE } from "../tables/items";
import { EncodingMenu } from "./EncodingMenu";

interface Unmarked {
  bytes: Uint8Array;
  encoding: string;
  guessed: boolean;
}

/** A link that opens a table from a file, and says so if it had to guess the encoding. */
export function TableFile({ label, onText }: { label: string; onText: (text: string) => void }) {
  const [unmarked, setUnmarked] = useState<Unmarked>();
  const read = (bytes: Uint8Array, chosen?: string) => {
    const { text, encoding, guessed } = decodeText(bytes, chosen);
    setUnmarked(guessed || chosen ? { bytes, encoding, guessed } : undefined);
    onText(text);
  };
  const open = async (input: HTMLInputElement) => {
    // A little more than the limit, even in UTF-16, is enough to refuse it.
    const bytes = await input.files?.[0]?.slice(0, 2 * LONGEST_TABLE + 4).arrayBuffer();
    if (bytes) read(new Uint8Array(bytes));
    input.value = "";
  };
  return (
    <>
      <label class="file">
        {label}
        <input
          type="file"
          class="unseen"
          accept=".csv,.tsv,.txt,text/*"
          onChange={(event) => open(event.currentTarget)}
        />
      </label>
      {unmarked && (
        <EncodingMenu
          encoding={unmarked.encoding}
          guessed={unmarked.guessed}
          onChoose={(chosen) => read(unmarked.bytes, chosen)}
        />
      )}
    </>
  );
}
