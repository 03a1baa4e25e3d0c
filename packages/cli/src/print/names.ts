import { Failure } from "../shell/status.js";

/** Globals that a module, or one that imports it, is likely to need under their own names. */
const GLOBALS = new Set(
  `Array BigInt Boolean Date Error Function Infinity JSON Map Math NaN Number Object Omit Partial Pick
  Promise Readonly Record RegExp Required Set String Symbol URL Uint8Array`.split(/\s+/),
);

/** Words that cannot name both a constant and a type, and the name that `twoway` is imported by. */
const RESERVED = new Set(
  `any arguments as await bigint boolean break case catch class const continue debugger default delete do
  else enum eval export exports extends false finally for function globalThis if implements import in infer instanceof
  interface intrinsic keyof let never new null number object package private protected public readonly require return
  static string super switch symbol t this throw true try typeof undefined unique unknown var void while
  with yield`.split(/\s+/),
);

const MAX_NAME_LENGTH = 60;

/** Whether a user's choice can name a definition as it is. */
export function isUsableName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.has(name);
}

/**
 * `pull_request` gives `PullRequest`. Characters that no identifier can hold are dropped, so the
 * result may be empty.
 */
export function pascalCase(text: string, maxLength: number = MAX_NAME_LENGTH): string {
  const words = text.normalize("NFC").match(/(?:(?=\p{ID_Continue})[\p{L}\p{M}\p{Nd}])+/gu) ?? [];
  const isAllCaps = words.length > 1 && !/\p{Ll}/u.test(text);
  const cased = words.map(
    ([first, ...rest]) =>
      first!.toUpperCase() + (isAllCaps ? rest.join("").toLowerCase() : rest.join("")),
  );
  return [...cased.join("")].slice(0, maxLength).join("");
}

/** Allocates the names in one module, each valid and unique. */
export class Names {
  private readonly taken = new Set<string>();

  constructor(private readonly maxLength: number = MAX_NAME_LENGTH) {}

  /** Takes a name exactly as it is. */
  reserve(name: string): string {
    this.taken.add(name);
    return name;
  }

  /** The first free name among the candidates, in PascalCase, or else the first with a suffix. */
  take(...candidateNames: string[]): string {
    const names = candidateNames
      .map((candidate) => pascalCase(candidate, this.maxLength) || "Item")
      .map((name) => (isUsableName(name) ? name : `Item${name}`));
    const isFree = (name: string): boolean => !this.taken.has(name) && !GLOBALS.has(name);
    const [first = "Item"] = names;
    let name = names.find(isFree) ?? (GLOBALS.has(first) ? `${first}Value` : first);
    for (let number = 2; !isFree(name); number++) name = first + number;
    return this.reserve(name);
  }
}

/** Refuses a `--name` that cannot be used, or that the module needs for one of its `imports`. */
export function checkName(name: string, ...imports: string[]): void {
  if (isUsableName(name) && !imports.includes(name)) return;
  throw new Failure(
    `"${name}" cannot name a codec and its type; try --name ${new Names().take(name)}`,
  );
}
