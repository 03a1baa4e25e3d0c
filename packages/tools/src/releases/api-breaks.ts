// Finds what a program written against a release's types could no longer do.
import ts from "typescript";
import { printDeclaration } from "../api/report.js";
import { failedCalls, type ReleasedCall } from "./released-calls.js";
import {
  type Entries,
  filesOf,
  sideBySide,
  type TypeDeclaration,
  typesIn,
} from "./side-by-side.js";

/** What is wrong, by the name of the export, the type or the member. */
export type Breaks = Record<string, string>;

const isOptional = (member: ts.Symbol): boolean => (member.flags & ts.SymbolFlags.Optional) !== 0;

const targetOf = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const textOf = (symbol: ts.Symbol): string =>
  (symbol.declarations ?? []).map(printDeclaration).join("\n");

const signaturesOf = (type: ts.Type): ts.Signature[] => [
  ...type.getCallSignatures(),
  ...type.getConstructSignatures(),
];

/** A function that has lost its last parameter is still assignable to what it was. */
function losesParameter(before: ts.Type, after: ts.Type): boolean {
  const most = (type: ts.Type) =>
    Math.max(
      0,
      ...signaturesOf(type).map(({ declaration, parameters }) =>
        declaration && ts.hasRestParameter(declaration) ? Infinity : parameters.length,
      ),
    );
  return most(after) < most(before);
}

/** The checker lets a method's parameters vary both ways, so they are compared one by one. */
function narrowsParameter(checker: ts.TypeChecker, before: ts.Type, after: ts.Type): boolean {
  const takesAll = (was: ts.Signature, is: ts.Signature) =>
    was.parameters.every((_, at) =>
      checker.isTypeAssignableTo(
        was.getTypeParameterAtPosition(at),
        is.getTypeParameterAtPosition(at),
      ),
    );
  return signaturesOf(before).some((was) => !signaturesOf(after).some((is) => takesAll(was, is)));
}

/** The signatures of an exported function. A type guard has none, since a call cannot check it. */
function signaturesToCall(checker: ts.TypeChecker, value: ts.Symbol): ts.FunctionDeclaration[] {
  const signatures = (targetOf(checker, value).declarations ?? []).filter(ts.isFunctionDeclaration);
  return signatures.some(({ type }) => type && ts.isTypePredicateNode(type)) ? [] : signatures;
}

function valueBreak(checker: ts.TypeChecker, before: ts.Symbol, after: ts.Symbol) {
  const [was, is] = [checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after)];
  if (!checker.isTypeAssignableTo(is, was)) return "does not fit its released type";
  return losesParameter(was, is) ? "has lost a parameter" : undefined;
}

/** Each name must still be exported, and each value must be usable wherever the released one was. */
function exportBreaks(program: ts.Program, released: string, today: string, calls: ReleasedCall[]) {
  const checker = program.getTypeChecker();
  const moduleOf = (file: string) => checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const [before, after] = [moduleOf(released), moduleOf(today)];
  const names = new Set(checker.getExportsOfModule(after).map(({ name }) => name));
  function breakOf(name: string): string | undefined {
    if (!names.has(name)) return "is no longer exported";
    const value = checker.getTypeOfSymbol(before).getProperty(name);
    if (!value) return undefined;
    const todays = checker.getTypeOfSymbol(after).getProperty(name);
    if (!todays) return "is now only a type";
    const signatures = signaturesToCall(checker, value);
    // A generic function that is returned cannot be called in this way, so it must read as it did.
    if (signatures.some(({ type }) => type && ts.isFunctionTypeNode(type) && type.typeParameters)) {
      const isSame = textOf(targetOf(checker, value)) === textOf(targetOf(checker, todays));
      return isSame
        ? undefined
        : "has changed, and the type checker cannot compare what it returns";
    }
    calls.push(...signatures.map((signature) => ({ name, signature, entry: today })));
    return signatures.length > 0 ? undefined : valueBreak(checker, value, todays);
  }
  return checker.getExportsOfModule(before).map(({ name }) => [name, breakOf(name)] as const);
}

function memberBreak(checker: ts.TypeChecker, before: ts.Symbol, after?: ts.Symbol) {
  if (!after) return "is gone";
  // The types that an unchanged member mentions are judged by themselves.
  if (textOf(before) === textOf(after)) return undefined;
  const [was, is] = [checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after)];
  if (before.flags & ts.SymbolFlags.Method) {
    if (losesParameter(was, is)) return "has lost a parameter";
    return narrowsParameter(checker, was, is) ? "takes less than it did" : undefined;
  }
  if (isOptional(before) && !isOptional(after)) return "is no longer optional";
  return checker.isTypeAssignableTo(was, is) ? undefined : "takes less than it did";
}

/** What assignability overlooks, such as an option that is gone, or a type that only users name. */
function* typeBreaks(checker: ts.TypeChecker, before: TypeDeclaration, after: TypeDeclaration) {
  const name = before.name!.text;
  const counts = ({ typeParameters }: TypeDeclaration) => ({
    most: typeParameters?.length ?? 0,
    least: typeParameters?.filter((parameter) => !parameter.default).length ?? 0,
  });
  if (counts(after).most < counts(before).most || counts(after).least > counts(before).least) {
    yield [name, "takes other type arguments"] as const;
  }
  const [was, is] = [checker.getTypeAtLocation(before), checker.getTypeAtLocation(after)];
  const isChanged = printDeclaration(before) !== printDeclaration(after);
  if (isChanged && ts.isTypeAliasDeclaration(before) && before.typeParameters) {
    yield [name, "has changed, and the type checker cannot compare two generic aliases"] as const;
    return;
  }
  if (!(was.flags & ts.TypeFlags.Object)) {
    if (isChanged && !checker.isTypeAssignableTo(was, is))
      yield [name, "takes less than it did"] as const;
    return;
  }
  // The internal name of a member that a symbol names differs between two programs' files.
  const members = was.getProperties().filter((member) => !member.name.startsWith("__@"));
  for (const member of members) {
    const problem = memberBreak(checker, member, is.getProperty(member.name));
    if (problem) yield [`${name}.${member.name}`, problem] as const;
  }
  if (members.length > 0 && members.every(isOptional) && !is.getProperties().every(isOptional)) {
    yield [name, "has gained a required option"] as const;
  }
}

/** `report` is the release's api.txt, which says which of its types are public. */
export function apiBreaks(released: Entries, report: string, today: Entries): Breaks {
  const programWith = sideBySide(released, today);
  const program = programWith({});
  const checker = program.getTypeChecker();

  const breaks: Breaks = {};
  const calls: ReleasedCall[] = [];
  for (const [entry, file] of Object.entries(released)) {
    const todays = today[entry];
    if (!todays) breaks[entry] = "is no longer an entry";
    for (const [name, problem] of todays ? exportBreaks(program, file, todays, calls) : []) {
      if (problem) breaks[name] ??= `${problem} (${entry})`;
    }
  }
  for (const [name, problem] of failedCalls(calls, programWith)) breaks[name] ??= problem;

  const todaysTypes = filesOf(program, today).flatMap(typesIn);
  for (const before of filesOf(program, released).flatMap(typesIn)) {
    if (!report.includes(`\n${printDeclaration(before)}\n`)) continue;
    // Several files may declare one name. The type lives on if any of them passes.
    const [fewest = []] = todaysTypes
      .filter((after) => after.name?.text === before.name?.text)
      .map((after) => [...typeBreaks(checker, before, after)])
      .sort((a, b) => a.length - b.length);
    for (const [name, problem] of fewest) breaks[name] ??= problem;
  }
  return breaks;
}
