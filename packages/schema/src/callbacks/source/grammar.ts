// The grammar of a JavaScript function. It builds no tree: it notes what each scope declares and
// uses. The engine has accepted the source already, so precedence and early errors play no part.
// Whatever is not listed here, such as `with`, `import` or a decorator, throws `UNSURE`.
import { Scope, type FunctionTraits, type Use } from "./scopes.js";
import { UNSURE, type Token, type Tokens } from "./tokens.js";

const RESERVED =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|let|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;
const PREFIX = /^([-+!~]|\+\+|--|typeof|void|delete|new)$/;
const BINARY = /^([-+*/%&|^<>]|\*\*|<<|>>>?|&&|\|\||\?\?|[<>]=|[=!]==?|instanceof|in)$/;
const ASSIGNMENT = /^([-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/;

const PLAIN: FunctionTraits = { async: false, generator: false };

const isVariable = ({ type, text }: Token): boolean => type === "name" && !RESERVED.test(text);

/**
 * `this` and `super` count as names that only the members of a class declare, and `arguments` as one
 * that each function but an arrow does. So do private names, which a class declares.
 */
export class Grammar {
  readonly uses: Use[] = [];
  private scope = new Scope(undefined);
  /** Where a parenthesis has proved to start no arrow function. It keeps retries from multiplying. */
  private readonly notArrows = new Set<number>();

  constructor(private readonly tokens: Tokens) {}

  /** All that `Function.prototype.toString` gives: a function, an arrow, a class or a method. */
  callback(): void {
    const { tokens } = this;
    const isMethodNamedClass = tokens.is("class") && tokens.peek().text === "(";
    if (tokens.is("class") && !isMethodNamedClass) this.class();
    // The name of a declaration is a variable of the scope around it, which may hold another value.
    else if (this.startsFunction()) this.function(new Scope(undefined));
    else if (!this.arrow(true)) this.member("object");
    if (tokens.current.type !== "end") throw UNSURE;
  }

  private within(scope: Scope, read: () => void): void {
    const outer = this.scope;
    this.scope = scope;
    read();
    this.scope = outer;
  }

  private nested(read: () => void): void {
    this.within(new Scope(this.scope), read);
  }

  private use(name: string): void {
    // A direct call of it sees every variable.
    if (name === "eval") throw UNSURE;
    this.uses.push({ name, scope: this.scope });
  }

  private variable(): string {
    if (!isVariable(this.tokens.current)) throw UNSURE;
    return this.tokens.take().text;
  }

  /** Items between commas, up to and including `close`. Any may be spread, or left out. */
  private list(close: string, item: () => void): void {
    const { tokens } = this;
    while (!tokens.skip(close)) {
      if (tokens.skip(",")) continue;
      item();
      if (!tokens.is(close)) tokens.expect(",");
    }
  }

  // Bindings

  private pattern(into: Scope): void {
    const { tokens } = this;
    if (tokens.skip("[")) this.list("]", () => this.binding(into));
    else if (tokens.skip("{")) {
      this.list("}", () => {
        if (tokens.is("[") || tokens.peek().text === ":") {
          this.key();
          tokens.expect(":");
        }
        this.binding(into);
      });
    } else into.declare(this.variable());
  }

  private binding(into: Scope, allowsIn = true): void {
    this.tokens.skip("...");
    this.pattern(into);
    if (this.tokens.skip("=")) this.assignment(allowsIn);
  }

  private declarations(allowsIn: boolean): void {
    const into = this.tokens.take().text === "var" ? this.scope.body : this.scope;
    do this.binding(into, allowsIn);
    while (this.tokens.skip(","));
  }

  // Functions and classes

  private startsFunction(): boolean {
    const { tokens } = this;
    if (!tokens.is("async")) return tokens.is("function");
    const next = tokens.peek();
    return next.text === "function" && !next.afterNewline;
  }

  /** Its name is declared in `home`. */
  private function(home: Scope): void {
    const { tokens } = this;
    const async = tokens.skip("async");
    tokens.expect("function");
    const generator = tokens.skip("*");
    if (!tokens.is("(")) home.declare(this.variable());
    this.parametersAndBody({ async, generator }, ["arguments"]);
  }

  /** Parameters have a scope of their own: a default does not see the variables of the body. */
  private parametersAndBody(traits: FunctionTraits, implicit: readonly string[]): void {
    const scope = new Scope(this.scope, "block", traits);
    for (const name of implicit) scope.declare(name);
    this.within(scope, () => {
      this.tokens.expect("(");
      this.list(")", () => this.binding(scope));
      this.block("body");
    });
  }

  /** Reads an arrow function if one starts here, and else takes nothing. */
  private arrow(allowsIn: boolean): boolean {
    const { tokens, uses, scope: outer } = this;
    const first = tokens.current;
    if (!tokens.is("(") && !tokens.is("async") && !(isVariable(first) && this.precedes("=>")))
      return false;
    if (this.notArrows.has(first.start)) return false;
    const { length } = uses;
    const async = tokens.is("async") && !this.precedes("=>") && !tokens.peek().afterNewline;
    const scope = new Scope(outer, "block", { async, generator: false });
    try {
      if (async) tokens.take();
      this.scope = scope;
      if (tokens.skip("(")) this.list(")", () => this.binding(scope));
      else scope.declare(this.variable());
      tokens.expect("=>");
    } catch (error) {
      if (error !== UNSURE) throw error;
      this.notArrows.add(first.start);
      [tokens.current, uses.length, this.scope] = [first, length, outer];
      return false;
    }
    if (tokens.is("{")) this.block("body");
    else this.assignment(allowsIn);
    this.scope = outer;
    return true;
  }

  private precedes(text: string): boolean {
    return this.tokens.peek().text === text;
  }

  /** A declaration's name is declared in `home` too. */
  private class(home?: Scope): void {
    const { tokens } = this;
    tokens.expect("class");
    this.nested(() => {
      if (isVariable(tokens.current)) {
        const name = this.variable();
        for (const scope of [this.scope, home]) scope?.declare(name);
      }
      if (tokens.skip("extends")) this.operand();
      tokens.expect("{");
      this.nested(() => {
        while (!tokens.skip("}")) if (!tokens.skip(";")) this.member("class");
      });
    });
  }

  private key(): Token {
    const key = this.tokens.take();
    if (key.text === "[") {
      this.assignment(true);
      this.tokens.expect("]");
    } else if (key.type === "punctuator") throw UNSURE;
    return key;
  }

  /** Takes a word such as `get` where it stands before a key, and is not the key itself. */
  private modifier(word: string): boolean {
    const { tokens } = this;
    if (!tokens.is(word)) return false;
    const { type, text, afterNewline } = tokens.peek();
    if (afterNewline && word === "async") return false;
    return (type !== "punctuator" || text === "[" || text === "*") && tokens.skip(word);
  }

  private member(owner: "object" | "class"): void {
    const { tokens } = this;
    const own = owner === "class" ? ["this", "super"] : [];
    const initializer = (read: () => void): void => {
      const scope = new Scope(this.scope, "block", PLAIN);
      for (const name of own) scope.declare(name);
      this.within(scope, read);
    };
    if (tokens.is("static") && this.precedes("{")) {
      tokens.take();
      return initializer(() => this.block("body"));
    }
    this.modifier("static");
    const async = this.modifier("async");
    if (!async && !this.modifier("get")) this.modifier("set");
    const generator = tokens.skip("*");
    const key = this.key();
    if (key.type === "private") this.scope.declare(key.text);

    if (tokens.is("(")) this.parametersAndBody({ async, generator }, ["arguments", ...own]);
    else if (owner === "class") {
      if (tokens.skip("=")) initializer(() => this.assignment(true));
      this.semicolon();
    } else if (tokens.skip(":")) this.assignment(true);
    else {
      this.use(key.text);
      // A default, in an object that is being assigned to.
      if (tokens.skip("=")) this.assignment(true);
    }
  }

  // Expressions. `allowsIn` is false in the head of a `for`, where `in` is no operator.

  private expression(allowsIn = true): void {
    do this.assignment(allowsIn);
    while (this.tokens.skip(","));
  }

  private assignment(allowsIn: boolean): void {
    const { tokens } = this;
    if (this.arrow(allowsIn)) return;
    if (this.scope.traits?.generator && tokens.skip("yield")) {
      if (tokens.current.afterNewline || /^[)\]},;:]$/.test(tokens.current.text)) return;
      tokens.skip("*");
      return this.assignment(allowsIn);
    }
    this.operand();
    while (BINARY.test(tokens.current.text) && (allowsIn || !tokens.is("in"))) {
      tokens.take();
      this.operand();
    }
    if (tokens.skip("?")) {
      this.assignment(true);
      tokens.expect(":");
      this.assignment(allowsIn);
    } else if (ASSIGNMENT.test(tokens.current.text)) {
      tokens.take();
      this.assignment(allowsIn);
    }
  }

  private argument(): void {
    this.tokens.skip("...");
    this.assignment(true);
  }

  private operand(): void {
    const { tokens } = this;
    while (PREFIX.test(tokens.current.text) || (tokens.is("await") && this.scope.traits?.async))
      tokens.take();
    this.primary();
    for (;;) {
      if (tokens.skip("(")) this.list(")", () => this.argument());
      else if (tokens.skip("[")) {
        this.expression();
        tokens.expect("]");
      } else if (tokens.is("`")) this.template();
      else if (tokens.skip(".") || tokens.skip("?.")) {
        if (tokens.current.type === "private") this.use(tokens.take().text);
        else if (tokens.current.type === "name") tokens.take();
      } else break;
    }
    if (!tokens.current.afterNewline && !tokens.skip("++")) tokens.skip("--");
  }

  private template(): void {
    while (this.tokens.takeTemplateText()) {
      this.expression();
      if (!this.tokens.is("}")) throw UNSURE;
    }
  }

  private primary(): void {
    const { tokens } = this;
    const { type, text } = tokens.current;
    if (type === "literal" || /^(null|true|false)$/.test(text)) tokens.take();
    else if (type === "private" || text === "this" || text === "super")
      this.use(tokens.take().text);
    else if (text === "/" || text === "/=") tokens.takeRegularExpression();
    else if (text === "`") this.template();
    else if (text === "class") this.class();
    else if (this.startsFunction()) this.nested(() => this.function(this.scope));
    else if (tokens.skip("[")) this.list("]", () => this.argument());
    else if (tokens.skip("{"))
      this.list("}", () => (tokens.is("...") ? this.argument() : this.member("object")));
    else if (text === "(") this.parenthesized();
    else this.use(this.variable());
  }

  private parenthesized(): void {
    this.tokens.expect("(");
    this.expression();
    this.tokens.expect(")");
  }

  // Statements

  private block(kind: "block" | "body" = "block"): void {
    this.tokens.expect("{");
    this.within(new Scope(this.scope, kind), () => {
      while (!this.tokens.skip("}")) this.declarationOrStatement();
    });
  }

  private endsStatement(): boolean {
    const { text, afterNewline } = this.tokens.current;
    return text === ";" || text === "}" || afterNewline;
  }

  private semicolon(): void {
    if (!this.endsStatement()) throw UNSURE;
    this.tokens.skip(";");
  }

  /** A function belongs to its block, as in strict mode. Elsewhere that only errs towards "outside". */
  private declarationOrStatement(): void {
    const { tokens } = this;
    if (this.startsFunction()) this.function(this.scope);
    else if (tokens.is("class")) this.class(this.scope);
    else if (tokens.is("let") || tokens.is("const")) {
      this.declarations(true);
      this.semicolon();
    } else this.statement();
  }

  private statement(): void {
    const { tokens } = this;
    if (tokens.is("{")) return this.block();
    if (tokens.skip(";")) return;
    if (tokens.skip("for")) return this.nested(() => this.for());
    if (tokens.skip("switch")) return this.switch();
    if (tokens.skip("try")) return this.try();
    if (tokens.skip("if")) {
      this.parenthesized();
      this.statement();
      if (tokens.skip("else")) this.statement();
    } else if (tokens.skip("while")) {
      this.parenthesized();
      this.statement();
    } else if (tokens.skip("do")) {
      this.statement();
      tokens.expect("while");
      this.parenthesized();
      tokens.skip(";");
    } else if (isVariable(tokens.current) && this.precedes(":")) {
      tokens.take();
      tokens.take();
      this.statement();
    } else {
      this.simpleStatement();
      this.semicolon();
    }
  }

  private simpleStatement(): void {
    const { tokens } = this;
    // Old code may declare a function as the whole branch of an `if`.
    if (this.startsFunction()) throw UNSURE;
    if (tokens.is("var")) this.declarations(true);
    else if (tokens.skip("return") || tokens.skip("throw")) {
      if (!this.endsStatement()) this.expression();
    } else if (tokens.skip("break") || tokens.skip("continue")) {
      if (!this.endsStatement()) this.variable();
    } else if (!tokens.skip("debugger")) this.expression();
  }

  private for(): void {
    const { tokens } = this;
    tokens.skip("await");
    tokens.expect("(");
    if (/^(var|let|const)$/.test(tokens.current.text)) this.declarations(false);
    else if (!tokens.is(";")) this.expression(false);
    if (tokens.skip("of") || tokens.skip("in")) this.expression();
    else {
      tokens.expect(";");
      if (!tokens.is(";")) this.expression();
      tokens.expect(";");
      if (!tokens.is(")")) this.expression();
    }
    tokens.expect(")");
    this.statement();
  }

  private switch(): void {
    const { tokens } = this;
    this.parenthesized();
    tokens.expect("{");
    this.nested(() => {
      while (!tokens.skip("}")) {
        if (tokens.skip("case")) {
          this.expression();
          tokens.expect(":");
        } else if (tokens.skip("default")) tokens.expect(":");
        else this.declarationOrStatement();
      }
    });
  }

  private try(): void {
    const { tokens } = this;
    this.block();
    if (tokens.skip("catch")) {
      this.nested(() => {
        if (tokens.skip("(")) this.list(")", () => this.binding(this.scope));
        this.block();
      });
    }
    if (tokens.skip("finally")) this.block();
  }
}
