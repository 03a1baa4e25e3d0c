// Assignability cannot judge a generic function that uses `NoInfer`, and it ignores the generics of
// overloads. So each released signature becomes a function that passes its arguments on to today's:
//
//   function $call<C extends AnyCodec>($0: C): ArrayCodec<C> { return $today.array<C>($0); }
//
// If that compiles, today's function takes all that the released one took, and gives what it gave.
import ts from "typescript";

export interface ReleasedCall {
  /** The name that the function is exported under. */
  readonly name: string;
  readonly signature: ts.FunctionDeclaration;
  /** The declaration file of today's entry. */
  readonly entry: string;
}

function callSource({ name, signature, entry }: ReleasedCall): string {
  const typeParameters = signature.typeParameters ?? [];
  const angled = (items: string[]) => (items.length > 0 ? `<${items.join(", ")}>` : "");
  const args = signature.parameters.map((each, at) => `${each.dotDotDotToken ? "..." : ""}$${at}`);
  const parameters = signature.parameters.map(
    (each, at) => `${args[at]}${each.questionToken ? "?" : ""}: ${each.type?.getText()}`,
  );
  const declared = angled(typeParameters.map((each) => each.getText()));
  const passed = angled(typeParameters.map((each) => each.name.text));
  return `import * as $today from ${JSON.stringify(entry.replace(/\.d\.ts$/, ".js"))};
function $call${declared}(${parameters.join(", ")}): ${signature.type?.getText()} {
  return $today.${name}${passed}(${args.join(", ")});
}`;
}

/** What follows the first line can run to pages. */
const firstLine = (message: ts.Diagnostic["messageText"]): string =>
  (typeof message === "string" ? message : message.messageText).replace(/import\(.*?\)\./g, "");

/** Gives, for each call that does not compile, its name and what the type checker says. */
export function failedCalls(
  calls: readonly ReleasedCall[],
  programWith: (modules: Record<string, string>) => ts.Program,
): [name: string, problem: string][] {
  // Each call gets a copy of its declaration file, to see the types that the file does not export.
  const copies = calls.map((call, index) => {
    const { fileName, text } = call.signature.getSourceFile();
    const path = fileName.replace(/\.d\.ts$/, `.call${index}.ts`);
    return { name: call.name, path, start: text.length, text: `${text}\n${callSource(call)}` };
  });
  const program = programWith(Object.fromEntries(copies.map(({ path, text }) => [path, text])));
  return copies.flatMap(({ name, path, start }) => {
    const file = program.getSourceFile(path);
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return found
      .filter((diagnostic) => (diagnostic.start ?? start) >= start)
      .map(({ messageText }): [string, string] => [name, firstLine(messageText)]);
  });
}
