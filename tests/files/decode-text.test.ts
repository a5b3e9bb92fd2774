import { expect, test } from "vitest";
import { decodeText } from "../../lib/files/decode-text.ts";

const text = '["Café", "洗碗", "🧺", "\uFFFD"]\n';
const utf16le = (some) => Buffer.from(some, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-8 with two marks", Buffer.from(`\uFEFF\uFEFF${text}`)],
  ["UTF-16LE", utf16le(text)],
  ["UTF-16LE with a mark", utf16le(`\uFEFF${text}`)],
  ["UTF-16BE", utf16le(text).swap16()],
  ["UTF-16BE with a mark", utf16le(`\uFEFF${text}`).swap16()],
])("reads %s", (_, bytes) => {
  expect(decodeText(bytes, "list.json")).toBe(text);
});

test.each([
  [
    "a code page",
    Buffer.from('[\r\n"Café"]', "latin1"),
    "list.json has a character that is not UTF-8 at line 2, column 5",
  ],
  ["UTF-16 cut short", utf16le("\uFEFF[1]").subarray(0, -1), "not UTF-16LE at line 1, column 3"],
  ["UTF-32", Buffer.from("fffe00005b0000005d000000", "hex"), "not a text file"],
  ["a zip archive", Buffer.from("504b03041400000008000000", "hex"), "not a text file"],
])("refuses %s", (_, bytes, message) => {
  expect(() => decodeText(bytes, "list.json")).toThrow(message);
});
