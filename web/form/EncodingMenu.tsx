import { say, words } from "../app/words";

/** Each with a language or two whose Windows saves files in it. */
const ENCODINGS: [name: string, ...languages: string[]][] = [
  ["UTF-8"],
  ["UTF-16LE"],
  ["UTF-16BE"],
  ["Windows-1250", "hu", "pl"],
  ["Windows-1251", "uk", "bg"],
  ["Windows-1252", "en", "de"],
  ["Windows-1253", "el"],
  ["Windows-1254", "tr"],
  ["Windows-1255", "he"],
  ["Windows-1256", "ar"],
  ["Windows-1257", "lt", "lv"],
  ["IBM866", "uk"],
  ["GBK", "zh-Hans"],
  ["Big5", "zh-Hant"],
  ["Shift_JIS", "ja"],
  ["EUC-KR", "ko"],
];

interface Props {
  encoding: string;
  guessed: boolean;
  onChoose: (encoding: string) => void;
}

/** How a file's bytes were read, with the means to read them otherwise. */
export function EncodingMenu({ encoding, guessed, onChoose }: Props) {
  const names = new Intl.DisplayNames(words.language, { type: "language" });
  const choose = (menu: HTMLSelectElement) => {
    const chosen = menu.value;
    // The choice may be called off.
    menu.value = encoding;
    onChoose(chosen);
  };
  return (
    <span class="hint encoding">
      <label>
        {say("file.encoding")}{" "}
        <select value={encoding} onChange={(event) => choose(event.currentTarget)}>
          {ENCODINGS.map(([name, ...languages]) => (
            <option key={name} value={name.toLowerCase()}>
              {name}
              {languages.length > 0 && ` (${languages.map((code) => names.of(code)).join(", ")})`}
            </option>
          ))}
        </select>
      </label>{" "}
      {guessed && say("file.encodingGuessed")}
    </span>
  );
}
