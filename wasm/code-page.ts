/** Guesses a legacy code page. Ids and headings are too few words for a detector that counts n-grams. */

/** Enough to tell by, and quick for a file of any size. */
const MOST_SAMPLED = 4096;

/** A common character of each, as a pair of bytes. Korean's pairs are among those of Chinese. */
const DOUBLE_BYTE: [encoding: string, character: RegExp][] = [
  ["euc-kr", /[\xa1-\xa9\xb0-\xc8][\xa1-\xfe]/g],
  ["gbk", /[\xa1-\xa9\xb0-\xd7][\xa1-\xfe]/g],
  ["shift_jis", /[\x81-\x98][\x40-\x7e\x80-\xfc]/g],
  ["big5", /[\xa1-\xc6][\x40-\x7e\xa1-\xfe]/g],
];

/** The bytes beyond ASCII, each run with its neighbours, as a character a byte. */
function sampleOf(bytes: Uint8Array): string {
  const isHigh = (at: number) => (bytes[at] ?? 0) >= 0x80;
  const kept: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    if (isHigh(at - 1) || isHigh(at) || isHigh(at + 1)) kept.push(bytes[at] ?? 0);
    else if (isHigh(at - 2)) kept.push(0x20);
    if (kept.length > MOST_SAMPLED && (kept.at(-1) === 0x20 || kept.length > 2 * MOST_SAMPLED))
      break;
  }
  return String.fromCharCode(...kept);
}

function countOf(pattern: RegExp, text: string): number {
  return text.match(pattern)?.join("").length ?? 0;
}

/** Nearly all is common characters, and most stand beside another, as an accent or a ° does not. */
function isWrittenIn(character: RegExp, sample: string): boolean {
  const marked = sample.replace(character, "字");
  const all = countOf(/[\x80-\xff字]/g, marked);
  return countOf(/字/g, marked) > 0.9 * all && 2 * countOf(/字{2,}/g, marked) > all;
}

/** Read as Windows-1251, a double-byte text has signs and capitals inside its words. */
function isCleanCyrillic(sample: string): boolean {
  const text = new TextDecoder("windows-1251").decode(
    Uint8Array.from(sample, (byte) => byte.charCodeAt(0)),
  );
  const words = text.match(/\P{ASCII}{2,}/gu) ?? [];
  return words.every((word) => /^([А-ЯЁІЇЄҐ]+|[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+)$/.test(word));
}

/** Cyrillic words are runs of high bytes, while Latin ones have an accent here and there. */
function guessSingleByte(sample: string): string {
  const apart = sample.replace(/[a-z][\xc0-\xff](?![a-z])|[\xc0-\xff](?=[a-z])/gi, " ");
  const besideLatin = countOf(/[\xc0-\xff]/g, sample) - countOf(/[\xc0-\xff]/g, apart);
  // Alone, two of these bytes are × and ÷.
  const inRuns = countOf(/[\xc0-\xff]{2,}|[\xc0-\xd6\xd8-\xf6\xf8-\xff]/g, apart);
  if (inRuns > besideLatin) return "windows-1251";
  // These are ő, ű, ř, ě, ż, ś and ą in Windows-1250, and rare in Windows-1252.
  return /[\xf5\xfb\xd5\xdb\xf8\xd8\xec\xbf\x9c\xb9]/.test(sample)
    ? "windows-1250"
    : "windows-1252";
}

export function guessCodePage(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const single = guessSingleByte(sample);
  if (single === "windows-1251" && isCleanCyrillic(sample)) return single;
  return DOUBLE_BYTE.find(([, character]) => isWrittenIn(character, sample))?.[0] ?? single;
}
