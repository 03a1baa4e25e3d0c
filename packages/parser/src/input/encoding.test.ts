import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { parseJson } from "../index.js";
import { failure } from "../testing/failure.js";

function utf32(points: number[], littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(points.length * 4));
  points.forEach((point, index) => view.setUint32(index * 4, point, littleEndian));
  return new Uint8Array(view.buffer);
}
const pointsOf = (text: string) => [...text].map((character) => character.codePointAt(0)!);

describe.each(
  Object.entries({
    "UTF-8": (text: string) => Buffer.from(text),
    "UTF-16LE": (text: string) => Buffer.from(text, "utf16le"),
    "UTF-16BE": (text: string) => Buffer.from(text, "utf16le").swap16(),
    "UTF-32LE": (text: string) => utf32(pointsOf(text), true),
    "UTF-32BE": (text: string) => utf32(pointsOf(text), false),
  }),
)("%s", (name, encode) => {
  it.each(["", "\ufeff"])("is detected with the mark %j", (mark) => {
    for (const text of ["1", '"一"', '{"é":"😀\ufffd"}']) {
      expect(parseJson(encode(mark + text))).toEqual(JSON.parse(text));
    }
  });

  it("is known by its mark, whatever the charset", () => {
    expect(parseJson(encode('\ufeff"é"'), { charset: "windows-1252" })).toBe("é");
  });

  it("locates mistakes as in a string", () => {
    const text = '\ufeff[\n"😀",]';
    expect(failure(encode(text)).location).toEqual(failure(text).location);
  });

  it("is refused when cut inside a character", () => {
    const error = failure(encode('["ab😀').subarray(0, -1));
    expect(error.message).toContain(`invalid ${name}`);
    expect(error.location.offset).toBe(4);
  });
});

it("locates Windows-1252 that is read as UTF-8, and points to charset", () => {
  const good = Buffer.from(`["${"\ufffdé".repeat(3000)}",\n "caf`);
  const error = failure(Buffer.concat([good, Buffer.from('\xe9"]', "latin1")]));
  expect(error.message).toMatch(/invalid UTF-8.*charset.*windows-1252/);
  expect(error.location).toMatchObject({ line: 2, column: 6 });
  expect(parseJson(Buffer.from('"é"'))).toBe("é");
});

it.each(["windows-1252", "latin1"])("reads 0x80 to 0x9F of %s as Windows does", (charset) => {
  expect(parseJson(Buffer.from('"\x80\x93\xe9\x94\x9f"', "latin1"), { charset })).toBe("€“é”Ÿ");
});

it("reads a charset of several bytes to a character", () => {
  expect(parseJson(Uint8Array.of(0x22, 0x95, 0x5c, 0x22), { charset: "shift_jis" })).toBe("表");
});

it("throws for a charset that does not exist", () => {
  expect(() => parseJson(Buffer.from("1"), { charset: "utf-9" })).toThrow(RangeError);
});

it.each([[[0x110000]], [[0xd83d, 0xde00]], [[0xffffffff]]])("refuses %j in UTF-32", (points) => {
  expect(failure(utf32([0x22, ...points, 0x22], true)).location.offset).toBe(1);
});

it("takes an ArrayBuffer, a view into one, and bytes from another realm", () => {
  const bytes = new TextEncoder().encode("[1]");
  expect(parseJson(bytes.buffer)).toEqual([1]);
  expect(parseJson(bytes.subarray(1, 2))).toBe(1);
  expect(parseJson(runInNewContext("Uint8Array.of(50)"))).toBe(2);
  expect(() => parseJson({} as never)).toThrow(TypeError);
});

it("holds a string to maxBytes by the size of its UTF-8", () => {
  const text = '"é一😀"';
  for (const input of [text, Buffer.from(text)]) {
    expect(parseJson(input, { maxBytes: 11 })).toBe("é一😀");
    expect(failure(input, { maxBytes: 10 })).toMatchObject({
      code: "limit",
      params: { option: "maxBytes", limit: 10 },
    });
  }
});
