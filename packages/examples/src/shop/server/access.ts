// Who may call: a user with a session cookie, or the payment provider with a signature.
import { createHash, createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import { middleware, readCookies } from "twoway/http";
import { SessionCookie, type User } from "../shared/models.js";
import { refusal } from "./problems.js";

export interface Secrets {
  readonly password: string;
  readonly webhookKey: string;
}

export interface Session {
  readonly user: User;
  /** Aborts at sign-out, which ends the session's event streams. */
  readonly ended: AbortController;
}

const SESSION_MS = 8 * 60 * 60 * 1000;

export const sign = (body: Uint8Array, key: string): string =>
  createHmac("sha256", key).update(body).digest("hex");

/** Compares in a time that tells nothing of either text. */
function isSame(a: string, b: string): boolean {
  const hash = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(hash(a), hash(b));
}

export class Access {
  private readonly sessions = new Map<string | undefined, Session>();

  constructor(private readonly secrets: Secrets) {}

  /** The token of a new session, if the password is right. */
  start(user: User, password: string): string | undefined {
    if (!isSame(password, this.secrets.password)) return undefined;
    const token = randomUUID();
    this.sessions.set(token, { user, ended: new AbortController() });
    setTimeout(() => this.end(token), SESSION_MS).unref();
    return token;
  }

  find(token: string | undefined): Session | undefined {
    return this.sessions.get(token);
  }

  end(token: string | undefined): void {
    this.find(token)?.ended.abort();
    this.sessions.delete(token);
  }

  /** Gives the routes inside it `context.session`. A stranger's body is never read. */
  readonly signedIn = middleware(({ request, next }) => {
    const cookies = readCookies(SessionCookie, request);
    const session = cookies.ok && this.find(cookies.value.session);
    return session ? next({ session }) : refusal(401, "Sign in first");
  });

  readonly signedByProvider = middleware(async ({ request, rawBody, next }) => {
    const expected = sign(await rawBody(), this.secrets.webhookKey);
    const isSigned = isSame(request.headers.get("x-signature") ?? "", expected);
    return isSigned ? next() : refusal(401, "Wrong signature");
  });
}
