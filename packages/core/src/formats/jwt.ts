import { isStackOverflow } from "../issues/stack-overflow.js";

const COMPACT = /^([\w-]+)\.([\w-]+)\.([\w-]*)$/;

/** The JSON object that a part holds. Its bytes are read as Latin-1, which keeps its structure. */
function objectIn(part: string): Record<string, unknown> | undefined {
  try {
    const text = atob(part.replaceAll("-", "+").replaceAll("_", "/"));
    return /^\s*\{/.test(text) ? (JSON.parse(text) as Record<string, unknown>) : undefined;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return undefined;
  }
}

/** The form of a signed or an unsecured token of RFC 7519. The signature is not verified. */
export function isJwt(text: string): boolean {
  const [whole, header = "", payload = "", signature] = COMPACT.exec(text) ?? [];
  const { alg, cty } = (whole && objectIn(header)) || {};
  if (!alg || typeof alg !== "string" || (alg === "none") !== !signature) return false;
  // A nested token holds another token in place of claims.
  return (typeof cty === "string" && cty.toUpperCase() === "JWT") || !!objectIn(payload);
}
