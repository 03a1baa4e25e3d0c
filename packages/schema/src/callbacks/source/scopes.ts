// Which names a piece of source declares, and which it uses.

/** What the code of a function may use, beside variables. */
export interface FunctionTraits {
  readonly async: boolean;
  readonly generator: boolean;
}

export class Scope {
  private readonly names = new Set<string>();
  /** Of the nearest function. */
  readonly traits: FunctionTraits | undefined;

  /** `"body"` is where `var` declares. `traits` are given for the scope of a function's parameters. */
  constructor(
    readonly parent: Scope | undefined,
    private readonly kind: "block" | "body" = "block",
    traits?: FunctionTraits,
  ) {
    this.traits = traits ?? parent?.traits;
  }

  declare(name: string): void {
    this.names.add(name);
  }

  /** The scope that a `var` in this one belongs to. */
  get body(): Scope {
    return this.kind === "body" || !this.parent ? this : this.parent.body;
  }

  has(name: string): boolean {
    return this.names.has(name) || !!this.parent?.has(name);
  }
}

/** A use of a name. It is looked up once all is read, since a declaration may come after it. */
export interface Use {
  readonly name: string;
  readonly scope: Scope;
}
