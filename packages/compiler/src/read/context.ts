// What the reader's emitters share.
//
// An emitter gives statements that read the value which starts at `at`, put it into the context's
// target, and leave `at` just after it. `bytes`, `view` and `depth` are in scope.
import type { Node } from "@twoway/core/internal";
import { hasParts } from "../plans/wrappers.js";
import { print, type Code } from "../program/print.js";
import type { Program } from "../program/program.js";
import type { ReadRuntime } from "../helpers/read.js";

export type ReadProgram = Program<ReadRuntime>;

export interface ReadContext {
  readonly program: ReadProgram;
  /** The variable that gets the value. */
  readonly target: string;
  /** The key of a `tagged` codec around this object, which the object must pass over. */
  readonly tagKey?: string | undefined;
  /** Emits the reading of a child. */
  readonly read: (node: Node, context: ReadContext) => Code;
}

export const GIVE_UP = "throw GIVE_UP;";
export const SKIP_SPACE = "if (bytes[at] <= 32) at = skipSpace(at);";

/** The context for a member or an item. */
export function into({ program, read }: ReadContext, target: string): ReadContext {
  return { program, read, target };
}

/** Reads with a call that leaves its end in `reader.at`. */
export function readBy(call: string, { target }: ReadContext): Code {
  return [`${target} = ${call};`, "at = reader.at;"];
}

/** Leaves this one value to the plain path. */
export function readPlainly(node: Node, context: ReadContext): Code {
  const { program } = context;
  return readBy(`${program.helper("readPlainly")}(at, depth, ${program.reference(node)})`, context);
}

/** Runs `read`, and gives up if that has noted an issue, or with `"lastFinding"` a warning too. */
export function unlessNoted(
  last: "lastIssue" | "lastFinding",
  read: Code,
  { program }: ReadContext,
): Code {
  const start = program.name("start");
  return [`const ${start} = at;`, read, `if (reader.${last} >= ${start}) ${GIVE_UP}`];
}

/** Reads the codec under a rule or a conversion, and then runs `next`, unless a part had an issue. */
export function readThen(inner: Node, next: Code, context: ReadContext): Code {
  if (!hasParts(inner)) return [context.read(inner, context), next];
  const start = context.program.name("start");
  return [
    `const ${start} = at;`,
    context.read(inner, context),
    `if (reader.lastIssue < ${start}) {`,
    next,
    "}",
  ];
}

/** Declares `item`, and reads it. Where that gives up, the tables read this item alone again. */
export function readItem(node: Node, context: ReadContext): Code {
  const { program } = context;
  return [
    "const start = at;",
    "const { shift } = reader;",
    "let item;",
    "try {",
    context.read(node, into(context, "item")),
    "} catch (error) {",
    readBy(
      `${program.helper("readAgain")}(error, start, shift, depth, ${program.reference(node)})`,
      into(context, "item"),
    ),
    "}",
  ];
}

/** The call that leaves out the item which `readItem` has just read, where `node` skips. */
export function skipItem(node: Node, { program }: ReadContext): string {
  return `${program.helper("skipItem")}(start, shift, depth, ${program.reference(node)})`;
}

/** The value of a plain function that takes the run as its second argument, and then `rest`. */
export function callPlain(
  program: ReadProgram,
  callee: string,
  value: string,
  depth: string,
  ...rest: string[]
): string {
  const all = [value, `${program.helper("runAt")}(${depth})`, ...rest];
  return `${program.helper("accepted")}(${callee}(${all.join(", ")}))`;
}

/** The name of the node's own function. `body` reads into the target of the context that it gets. */
function functionOf(
  node: object,
  word: string,
  context: ReadContext,
  body: (own: ReadContext) => Code,
): string {
  const { program, tagKey } = context;
  for (const name of ["reader", "skipSpace", "GIVE_UP"] as const) program.helper(name);
  const emit = (): Code => [
    "const { bytes, view } = reader;",
    "let value;",
    body({ ...context, target: "value" }),
    "reader.at = at;",
    "return value;",
  ];
  return program.functionFor(
    node,
    word,
    "at, depth",
    emit,
    tagKey === undefined ? "" : `:${tagKey}`,
  );
}

/** The name of a function that runs `code`. If `code` is just one call, it is the function called. */
export function asFunction(subject: object, code: Code, context: ReadContext): string {
  const called = /^value = (\w+)\(at(?:, depth)?\);\nat = reader\.at;\n$/.exec(print(code));
  return called?.[1] ?? functionOf(subject, "readValue", context, () => code);
}

/** Reads by a call of the node's own function. `body` must use the program of the context that it gets. */
export function readApart(
  node: Node,
  word: string,
  context: ReadContext,
  body: (own: ReadContext) => Code,
): Code {
  const emit = (program: ReadProgram): string =>
    functionOf(node, word, { ...context, program }, body);
  const { program, tagKey } = context;
  const name = tagKey === undefined ? program.shared(node, word, emit) : emit(program);
  return readBy(`${name}(at, depth)`, context);
}

/** Checks the opening bracket and the depth. From here on `depth` is that of the children. */
export function enter(bracket: "[" | "{"): Code {
  return `if (bytes[at] !== ${bracket.charCodeAt(0)} || depth++ >= reader.maxDepth) ${GIVE_UP}`;
}

/** Runs `item` for each item up to the closing bracket, from the first, and steps past the bracket. */
export function eachItem(bracket: "]" | "}", item: Code): Code {
  return [
    "for (;;) {",
    item,
    SKIP_SPACE,
    "if (bytes[at] !== 44) break;",
    "if (bytes[++at] <= 32) at = skipSpace(at);",
    "}",
    `if (bytes[at++] !== ${bracket.charCodeAt(0)}) ${GIVE_UP}`,
  ];
}
