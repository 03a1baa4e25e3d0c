// Addresses as people type them into a form.
import { isStackOverflow } from "../issues/stack-overflow.js";

const SPECIAL_AUTHORITY = /^[\0- ]*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i;
/** Four times what DNS allows. Punycode takes quadratic time, so `URL` never sees a longer host. */
const LONGEST_HOST = 1024;

let emailPattern: RegExp | undefined;

function makeEmailPattern(): RegExp {
  const atom = "[\\p{L}\\p{M}\\p{N}_!#$%&'*+/=?^`{|}~-]+";
  // Catalan and Japanese names may have a middle dot.
  const label = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}\\u00b7\\u30fb-]{0,62}(?<!-)";
  const topLevel = "\\p{L}[\\p{L}\\p{M}]{1,62}|[Xx][Nn]--[\\dA-Za-z-]{0,58}[\\dA-Za-z]";
  return new RegExp(`^${atom}(?:\\.${atom})*@(?:${label}\\.)+(?:${topLevel})$`, "u");
}

/** An unquoted name at a domain with a top level, in any script, within the lengths of RFC 5321. */
export function isWebEmail(text: string): boolean {
  if (text.length > 254 || text.indexOf("@") > 64) return false;
  return (emailPattern ??= makeEmailPattern()).test(text);
}

function hasHugeHost(text: string): boolean {
  const authority = SPECIAL_AUTHORITY.exec(text.replace(/[\t\n\r]/g, ""))?.[1] ?? "";
  return authority.length - authority.lastIndexOf("@") > LONGEST_HOST;
}

/** The protocol, with no colon, of a text that `new URL` takes. For any other text it is "". */
export function protocolOf(text: string): string {
  if (text.length > LONGEST_HOST && hasHugeHost(text)) return "";
  try {
    return new URL(text).protocol.slice(0, -1);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return "";
  }
}
