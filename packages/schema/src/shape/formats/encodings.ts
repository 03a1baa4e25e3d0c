import { isAmongTypes, type FormatOptions } from "@twoway/core/internal";
import { inEitherCase, literally, type FormatFacts, type FormatTable } from "./format-facts.js";

function base64({ url }: FormatOptions["base64"]): FormatFacts {
  return url
    ? {
        phrase: "URL-safe base64",
        within: /^[\w-]*={0,2}$/,
        patterned: true,
        safe: [/^([\w-]{4})+$/, /^([\w-]{4})*([\w-]{2}(==)?|[\w-]{3}=?)?$/],
        edgeCases: ["-_8", "AB"],
      }
    : {
        phrase: "padded base64",
        within: /^[A-Za-z\d+/]*={0,2}$/,
        patterned: true,
        safe: [/^([A-Za-z\d+/]{4})+$/, /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}(==|[A-Za-z\d+/]=))?$/],
        edgeCases: ["+/8=", "AB=="],
      };
}

/** A media type in the range. RFC 4735 reserves the subtype `example` for every type. */
export const typeWithin = (range: string): string => range.replace("*", "example");

function mimeType({ types }: FormatOptions["mimeType"]): FormatFacts<FormatOptions["mimeType"]> {
  const name = "[A-Za-z\\d][\\w!#$&^.+-]*";
  const names = types?.map((one) => inEitherCase(one).replace("\\*", () => name)) ?? [
    `${name}/${name}`,
  ];
  const examples = types?.map(typeWithin) ?? ["text/plain", "application/json", "image/png"];
  return {
    phrase: types ? `a media type (${types.join(", ")})` : "a media type",
    within: new RegExp(`^(${names.join("|")})([ \\t]*;|$)`),
    patterned: true,
    safe: [new RegExp(`^(${examples.map(literally).join("|")})$`)],
    edgeCases: [...(types ? [] : ["example/example"]), ...examples, `${examples[0]}; a="b"`],
    covers: (other) => !types || !!other.types?.every((one) => isAmongTypes(one, types)),
  };
}

export const ENCODINGS: FormatTable<
  "base64" | "hex" | "jwt" | "mimeType" | "bytes" | "written bytes"
> = {
  base64,
  hex: {
    phrase: "hexadecimal digits",
    within: /^[\da-fA-F]*$/,
    patterned: true,
    safe: [/^([\da-f]{2})+$/, /^[\da-fA-F]*$/],
  },
  jwt: {
    phrase: "a JSON Web Token",
    within: /^[\w-]+\.[\w-]+\.[\w-]*$/,
    patterned: true,
    // The header is {"alg":"HS256"}, and the claims are {}.
    safe: [/^eyJhbGciOiJIUzI1NiJ9\.e30\.[\w-]{42}A$/, /^eyJhbGciOiJIUzI1NiJ9\.e30\.[\w-]+$/],
  },
  mimeType,
  bytes: { phrase: "base64", within: /^[A-Za-z\d+/_-]*={0,2}$/, safe: [/^([A-Za-z\d+/]{4})*$/] },
  "written bytes": {
    phrase: "base64",
    within: /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}[A-Za-z\d+/=]=)?$/,
    safe: [/^([A-Za-z\d+/]{4})*$/],
    edgeCases: ["+/8="],
    implies: [{ name: "bytes" }, { name: "base64" }],
  },
};
