import { compareDecimals, isIsoDateTime } from "@twoway/core/internal";
import { parseJson, RawNumber } from "twoway/parser";

function sameScalar(given: unknown, written: unknown): boolean {
  if (given instanceof RawNumber && written instanceof RawNumber) {
    // A double may be printed with more digits than it needs, but an integer is itself.
    const isDouble = /[.e]/i.test(given.text) && given.text.replace(/e.*|\D/gi, "").length <= 18;
    return (
      compareDecimals(given.text, written.text) === 0 || (isDouble && +given.text === +written.text)
    );
  }
  if (typeof given === "string" && typeof written === "string" && isIsoDateTime(given)) {
    const plain = (text: string) =>
      text
        .toUpperCase()
        .replace("+00:00", "Z")
        .replace(/(\.\d*?)0*Z$/, "$1Z")
        .replace(".Z", "Z");
    return plain(given) === plain(written);
  }
  return given === written;
}

function compare(given: any, written: any, path: string): string[] {
  const isContainer = (value: unknown) =>
    typeof value === "object" && value && !(value instanceof RawNumber);
  if (!isContainer(given) || !isContainer(written))
    return sameScalar(given, written) ? [] : [`${path}: ${given} became ${written}`];
  const own = (holder: any, key: string) => (Object.hasOwn(holder, key) ? holder[key] : undefined);
  const keys = new Set([...Object.keys(given), ...Object.keys(written)]);
  return [...keys].flatMap((key) => compare(own(given, key), own(written, key), `${path}/${key}`));
}

/** What a text has lost on its way through a codec, other than spelling and the order of keys. */
export function losses(given: string, written: string): string[] {
  return compare(parseJson(given, { numbers: "raw" }), parseJson(written, { numbers: "raw" }), "");
}
