import type { Change } from "@twoway/schema/internal";
import type { Security, SecurityScheme } from "../contract/definition.js";
import { isSecured } from "../contract/endpoint.js";
import { judgeChange, type Versions } from "./directions.js";

/**
 * What a client must send. The scheme's own name and description are never sent, so are left out.
 */
function credentialOf(scheme: SecurityScheme): string {
  switch (scheme.type) {
    case "http":
      return `HTTP ${scheme.scheme.toLowerCase()}`;
    case "apiKey":
      return `the ${scheme.in} ${JSON.stringify(scheme.in === "header" ? scheme.name.toLowerCase() : scheme.name)}`;
    case "openIdConnect":
      return `OpenID Connect at ${JSON.stringify(scheme.openIdConnectUrl)}`;
    case "oauth2": {
      const flows = Object.entries(scheme.flows).map(([name, flow]) => {
        const { tokenUrl, authorizationUrl } = flow as Record<string, unknown>;
        return `${name} at ${JSON.stringify(tokenUrl ?? authorizationUrl)}`;
      });
      return `OAuth 2 (${flows.sort().join(", ")})`;
    }
    default:
      return "mutual TLS";
  }
}

function describeSecurity(security: Security | undefined): string {
  const alternatives = Object.values(security ?? {}).map((scheme) => {
    const scopes = [...(scheme.scopes ?? [])].sort();
    return credentialOf(scheme) + (scopes.length ? ` with ${JSON.stringify(scopes)}` : "");
  });
  return alternatives.sort().join(" or ") || "none";
}

/** A client may use any of its schemes, so the server must accept all of them. */
function acceptsCredentials(client: Security | undefined, server: Security | undefined): boolean {
  if (!isSecured(server)) return true;
  const isAccepted = (held: SecurityScheme): boolean =>
    Object.values(server).some(
      (required) =>
        credentialOf(required) === credentialOf(held) &&
        (required.scopes ?? []).every((scope) => held.scopes?.includes(scope)),
    );
  return isSecured(client) && Object.values(client).every(isAccepted);
}

export function securityChanges(versions: Versions<Security | undefined>): Change[] {
  const [was, is] = versions.map(describeSecurity);
  return was === is
    ? []
    : [judgeChange(`the sign-in was ${was}, and is now ${is}`, versions, acceptsCredentials)];
}
