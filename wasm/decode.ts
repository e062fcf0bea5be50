/** Turns a file's bytes into text, in whichever encoding it was saved. */

import { guessCodePage } from "./code-page.js";

export interface Decoded {
  text: string;
  encoding: string;
  /** True for a legacy code page, which a file does not declare, and for UTF-8 with stray bytes. */
  guessed: boolean;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows by the zero half of its first ASCII character.
  if (first && second === 0) return "utf-16le";
  return first === 0 && second ? "utf-16be" : undefined;
}

/** A legacy code page makes valid UTF-8 only by accident. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  return 2 * beyondAscii.replaceAll("\ufffd", "").length > beyondAscii.length;
}

/** Throws a RangeError if `chosen` names no encoding. */
export function decodeText(bytes: Uint8Array, chosen?: string): Decoded {
  const decoded = (encoding: string, guessed: boolean): Decoded => {
    const text = new TextDecoder(encoding, {
      fatal: !chosen && !guessed && encoding === "utf-8",
    }).decode(bytes);
    let end = text.length;
    // Old programs pad files with NULs, or end them with Ctrl-Z.
    while (end > 0 && "\0\x1a".includes(text.charAt(end - 1))) end--;
    return { text: text.slice(0, end), encoding, guessed };
  };
  if (chosen) return decoded(chosen, false);
  try {
    return decoded(declaredEncoding(bytes) ?? "utf-8", false);
  } catch {
    return decoded(isDamagedUtf8(bytes) ? "utf-8" : guessCodePage(bytes), true);
  }
}

/** In bytes. */
export const LARGEST_INP = 100_000_000;

/** What a file holds, whatever its name. "net" is EPANET's binary project. */
export function contentOf(bytes: Uint8Array): "document" | "inp" | "net" | "other" {
  const textOf = (length: number) =>
    new TextDecoder(declaredEncoding(bytes) ?? "utf-8").decode(bytes.subarray(0, length));
  const start = textOf(4096);
  if (/^\p{Cc}.?<EPANET2>/su.test(start)) return "net";
  if (/^\s*\{/.test(start)) return "document";
  const section =
    /^[^\S\r\n]*\[ *(title|junctions|reservoirs|tanks|pipes|pumps|valves|options) *\]/im;
  return section.test(start) || section.test(textOf(LARGEST_INP)) ? "inp" : "other";
}
