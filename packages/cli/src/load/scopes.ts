// The variables around a function. Only the engine's inspector shows them; this one opens no port.
import { Session, type Runtime } from "node:inspector";

export interface Inspected {
  /** Where it was written, unless it is built in or bound. */
  readonly file: string | undefined;
  /** The innermost first, without the globals. */
  readonly scopes: readonly Readonly<Record<string, unknown>>[];
}

interface Scope {
  readonly description: string;
  readonly object: Record<string, unknown>;
}

const SLOT = "twoway.inspected";
const slots = globalThis as Record<string, unknown>;
const files = new Map<string, string>();

/** Within one thread, the inspector answers before `post` returns. */
function ask<Answer>(session: Session, method: string, params: object = {}): Answer {
  let outcome: [Error | null, unknown] = [new Error("the inspector did not answer"), undefined];
  session.post(method, params, (error, answer) => (outcome = [error, answer]));
  if (outcome[0]) throw outcome[0];
  return outcome[1] as Answer;
}

function fileOf(session: Session, script: string): string | undefined {
  if (!files.has(script)) {
    session.on("Debugger.scriptParsed", ({ params }) => files.set(params.scriptId, params.url));
    ask(session, "Debugger.enable");
    ask(session, "Debugger.disable");
  }
  return files.get(script);
}

export function inspectFunction(callback: object): Inspected {
  const session = new Session();
  session.connect();
  try {
    slots[SLOT] = callback;
    const { result } = ask<Runtime.EvaluateReturnType>(session, "Runtime.evaluate", {
      expression: `globalThis["${SLOT}"]`,
    });
    const { internalProperties = [] } = ask<Runtime.GetPropertiesReturnType>(
      session,
      "Runtime.getProperties",
      { objectId: result.objectId, ownProperties: true },
    );
    const [location, scopes] = ["[[FunctionLocation]]", "[[Scopes]]"].map(
      (wanted) => internalProperties.find(({ name }) => name === wanted)?.value,
    );
    if (!location || !scopes) return { file: undefined, scopes: [] };
    ask(session, "Runtime.callFunctionOn", {
      objectId: scopes.objectId,
      functionDeclaration: `function () { globalThis["${SLOT}"] = this; }`,
    });
    return {
      file: fileOf(session, (location.value as { scriptId: string }).scriptId),
      // The list has no prototype.
      scopes: Array.from(slots[SLOT] as ArrayLike<Scope>)
        .filter(({ description }) => description !== "Global")
        .map(({ object }) => object),
    };
  } finally {
    Reflect.deleteProperty(slots, SLOT);
    session.disconnect();
  }
}
