import { expect, test } from "vitest";
import { decodeText } from "../../dist/package/decode.js";

/** Encodes by searching the platform's own decoder. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  for (let lead = 0xfe; lead >= 0x81; lead--)
    for (let trail = 0x40; trail <= 0xfe; trail++)
      bytesOf.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  for (let byte = 0; byte < 256; byte++) bytesOf.set(decoder.decode(Uint8Array.of(byte)), [byte]);
  return Uint8Array.from([...text].flatMap((character) => bytesOf.get(character)));
}

test.each([
  ["gbk", "序号,流量Q (l/s),扬程 (m)"],
  ["big5", "編號,流量 (l/s),揚程 (m)"],
  ["shift_jis", "番号,流量 (l/s),ポンプ揚程 (m)"],
  ["euc-kr", "번호,유량 (l/s),양정 (m)"],
  ["windows-1251", "№;Подача, л/с;Напір, м"],
  ["windows-1251", "НАПОРИ;ПОДАЧА"],
  ["windows-1251", "Н, м;Q"],
  ["windows-1250", "Változat;Csőhossz;Átmérő"],
  ["windows-1250", "Průtok;Výška;Šířka"],
  ["windows-1252", "Débit (m³/h);T (°C);S×10;Größe"],
])("a table in %s: %s", (encoding, headings) => {
  const text = `${headings}\r\n1,42,104\r\n`;
  expect(decodeText(encoded(text, encoding))).toEqual({ text, encoding, guessed: true });
});
