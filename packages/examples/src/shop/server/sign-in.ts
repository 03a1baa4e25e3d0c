// Who is calling: a user with a session cookie, or the payment provider with a signature.
import { createHash, createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import type { ContextInput } from "twoway/http";
import type { User } from "../shared/models.js";

export interface Secrets {
  readonly password: string;
  readonly webhookKey: string;
}

export interface Caller {
  readonly user: User;
  readonly token?: string;
}

const COOKIE = "Path=/api; HttpOnly; SameSite=Strict";

export const sign = (body: Uint8Array, key: string): string =>
  createHmac("sha256", key).update(body).digest("hex");

/** Compares in a time that tells nothing of either text. */
function isSame(a: string, b: string): boolean {
  const hash = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(hash(a), hash(b));
}

function refuse(title: string): Response {
  const headers = { "content-type": "application/problem+json" };
  return Response.json({ title, status: 401 }, { status: 401, headers });
}

export class SignIn {
  private readonly sessions = new Map<string, User>();

  constructor(private readonly secrets: Secrets) {}

  /** The cookie for a new session, if the password is right. */
  start(user: User, password: string): string | undefined {
    if (!isSame(password, this.secrets.password)) return undefined;
    const token = randomUUID();
    this.sessions.set(token, user);
    return `session=${token}; ${COOKIE}`;
  }

  /** The cookie that clears the session. */
  end({ token = "" }: Caller): string {
    this.sessions.delete(token);
    return `session=; Max-Age=0; ${COOKIE}`;
  }

  /** Enforces what the contract says of each route, before anything is decoded. */
  async identify({ request, route, rawBody }: ContextInput): Promise<Caller | Response> {
    if (!route.security) return { user: { name: "A guest" } };
    if (route.security.signature) {
      const expected = sign(await rawBody(), this.secrets.webhookKey);
      const isSigned = isSame(request.headers.get("x-signature") ?? "", expected);
      return isSigned ? { user: { name: "The payment provider" } } : refuse("Wrong signature");
    }
    const token = /(?:^|; )session=([^;]+)/.exec(request.headers.get("cookie") ?? "")?.[1] ?? "";
    const user = this.sessions.get(token);
    return user ? { user, token } : refuse("Sign in first");
  }
}
