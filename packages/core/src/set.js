// packages/parser/src/strings.ts
var patterns;
function unicodePattern(source, flags = "u") {
  return ((patterns ??= {})[source] ??= new RegExp(source, flags));
}
function unicodeEscape(characters) {
  let text = "";
  for (let at = 0; at < characters.length; at++) {
    text += "\\u" + characters.charCodeAt(at).toString(16).padStart(4, "0");
  }
  return text;
}
function escapeInvisible(text) {
  if (!/[^ -~]/.test(text)) return text;
  const invisible = "(?![\\ufe0e\\ufe0f])[\\p{Cc}\\p{Cf}\\p{Cs}\\p{DI}\\u2028\\u2029]";
  return text.replace(unicodePattern(invisible, "gu"), unicodeEscape);
}
function quoteWhole(text) {
  return escapeInvisible(JSON.stringify(text));
}

// packages/parser/src/options.ts
var DEFAULT_MAX_DEPTH = 512;
var DEFAULT_MAX_DIGITS = 4300;

// packages/parser/src/near-miss.ts
var LONGEST_WORD = 40;
function distance(a, b, allowed) {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const left = a.slice(same);
  const right = b.slice(same);
  if (!left || !right || !allowed) return left.length + right.length;
  const after = (i, j) => 1 + distance(left.slice(i), right.slice(j), allowed - 1);
  const swapped = left[0] === right[1] && left[1] === right[0];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), swapped ? after(2, 2) : Infinity);
}
function nearMiss(word2, candidates) {
  if (word2.length > LONGEST_WORD) return void 0;
  const fold2 = (text) => text.toLowerCase().replace(/[-_ ]/g, "");
  const folded = fold2(word2);
  let allowed = folded.length > 5 ? 2 : folded.length > 2 ? 1 : 0;
  let best;
  for (const candidate of candidates) {
    if (typeof candidate !== "string" || Math.abs(candidate.length - word2.length) > 4) continue;
    const edits = distance(folded, fold2(candidate), allowed);
    if (edits > allowed) continue;
    best = candidate;
    if (!edits) break;
    allowed = edits - 1;
  }
  return best;
}

// packages/parser/src/misspelt-options.ts
function refuseMisspelt(options, names, Refusal) {
  for (const key in options) {
    const meant = !names.includes(key) && nearMiss(key, names);
    if (meant && !(meant in options)) {
      throw new Refusal(`unknown option ${JSON.stringify(key)}; did you mean "${meant}"?`);
    }
  }
}
function optionsChecker(names, Refusal) {
  const harmless = new Set(names);
  const last = [];
  return (options) => {
    if (!options) return;
    let index = 0;
    for (const key in options) {
      if (key === last[index++]) continue;
      if (harmless.has(key)) last[index - 1] = key;
      else if (nearMiss(key, names)) refuseMisspelt(options, names, Refusal);
      else harmless.add(key);
    }
  };
}

// packages/core/src/values/objects.ts
function classNameOf(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}
function isObject(value) {
  return (
    typeof value === "object" &&
    value !== null &&
    (Object.prototype.toString.call(value) === "[object Object]" ||
      !/Array|^(Date|(Weak)?(Map|Set)|DataView|RegExp|Promise|String|Number|Boolean|BigInt)$/.test(
        classNameOf(value),
      ))
  );
}
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
function getOwn(wire, key) {
  return Object.hasOwn(wire, key) ? wire[key] : void 0;
}
function getField(owner, name) {
  let holder = owner;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const inherited = holder !== owner;
  return !holder || (inherited && Object.hasOwn(holder, "isPrototypeOf")) ? void 0 : owner[name];
}
function isAssignable(key) {
  return !(key.charCodeAt(0) < 58 || key in Object.prototype);
}
function setOwn(target, key, value) {
  const mayBeIndex = key.length < 5 && key.charCodeAt(0) < 58;
  if (mayBeIndex && +key > 31 && !(+key - 1 in target || 4e9 in target)) {
    target[4e9] = 0;
    delete target[4e9];
  }
  if (Object.prototype.hasOwnProperty.call(Object.prototype, key)) {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, property);
  } else target[key] = value;
}
function objectFrom(entries) {
  const object2 = {};
  for (const [key, value] of entries) setOwn(object2, key, value);
  return object2;
}

// packages/core/src/issues/describe-value.ts
var LONGEST_QUOTE = 40;
function quote(value) {
  const text = Object.is(value, -0) ? "-0" : String(value);
  const piece = text.slice(0, LONGEST_QUOTE);
  const escaped = quoteWhole(piece);
  return (
    (typeof value === "string" ? escaped : escaped.slice(1, -1)) + (piece < text ? "\u2026" : "")
  );
}
function typeOf(value) {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}
function describeValue(value) {
  const type = typeOf(value);
  if (value == null || type === "boolean") return String(value);
  if (type === "string" || type === "number" || type === "bigint")
    return `the ${type} ${quote(value)}`;
  const name = classNameOf(value);
  return withArticle(type === "object" && name !== "Object" ? quote(name).slice(1, -1) : type);
}
function withArticle(noun) {
  return (/^[aeio]/i.test(noun) ? "an " : "a ") + noun;
}

// packages/core/src/issues/catalogue/numbers.ts
function asSpelled(report, digits) {
  if (typeof report.value === "number" && digits !== void 0)
    report.received = `the number ${quote(digits).replaceAll('"', "")}`;
  return report;
}
var infinite = (value) => ({
  code: "range",
  expected: "a finite number",
  value,
  received: "one too large for a double",
  params: { messageKey: "range.finite", rule: "finite" },
});

// packages/core/src/issues/catalogue/types.ts
var A_STRING = { key: "type.string", text: "a string" };
var A_NUMBER = { key: "type.number", text: "a number" };
var AN_OBJECT = { key: "type.object", text: "an object" };
var AN_ARRAY = { key: "type.array", text: "an array" };
var A_JSON_VALUE = { key: "type.json", text: "a JSON value" };
var A_SET = { key: "type.set", text: "a Set" };
var A_MAP = { key: "type.map", text: "a Map" };
function wrongType({ key, text, params }, value, mismatch = false) {
  const all = params ? { messageKey: key, ...params } : { messageKey: key };
  return { code: "type", expected: text, value, mismatch, params: all };
}

// packages/core/src/model/definition-error.ts
var DefinitionError = class extends TypeError {
  get signal() {
    return "twoway.definition";
  }
};
function signalOf(error) {
  return error?.signal;
}

// packages/core/src/model/fast-code.ts
var forAllCodecs;
function fastCodeOf(node) {
  return node.fastCode ?? forAllCodecs;
}

// packages/core/src/model/node.ts
var FAILED = /* @__PURE__ */ Symbol.for("twoway.failed");

// packages/core/src/model/options.ts
var DEFAULT_MAX_ISSUES = 100;

// packages/core/src/issues/catalogue/limits.ts
var cycle = () => ({
  code: "cycle",
  message: "expected a tree, got a value that contains itself",
  params: { messageKey: "cycle.value" },
});
var nestedTooDeep = (limit, byStack) => ({
  code: "limit",
  message: `nested deeper than ${byStack ? "the call stack allows; lower " : ""}maxDepth (${limit})`,
  params: { messageKey: byStack ? "limit.stack" : "limit.depth", option: "maxDepth", limit },
});
var tooManyDigits = (limit) => ({
  code: "limit",
  message: `a number has more digits than maxDigits (${limit})`,
  params: { messageKey: "limit.digits", option: "maxDigits", limit },
});
var tooManyAlike = (limit) => ({
  code: "limit",
  message: `a Set or Map takes at most ${limit} integers that have the same lowest 64 bits`,
  hint: "use an array with unique(), or keep them as strings",
  params: { messageKey: "limit.alikeIntegers", limit },
});

// packages/core/src/model/run.ts
var Abort = class {
  /** With no draft, it makes fast code fall back to the plain path. */
  constructor(draft) {
    this.draft = draft;
    this.signal = "twoway.abort";
  }
};
var Run = class {
  constructor(options = {}, keys = [], holders = []) {
    this.root = this;
    this.depth = 0;
    this.issues = [];
    this.warnings = [];
    /**
     * Async rules, queued until everything else has passed. Each returns the issues that it finds.
     */
    this.pending = void 0;
    /** Undeclared keys that were dropped. They are counted only while `decisions` is set. */
    this.dropped = 0;
    /** Defaults that encoding has written. */
    this.filled = 0;
    /** The last object that failed. */
    this.broken = void 0;
    this.ctx = void 0;
    /**
     * The side table, while decoding what came from text. The name must stay: a codec made by an
     * earlier release looks for it here, and without it would silently round digits.
     */
    this.source = void 0;
    /** Set while encoding for text: stands in for a number that `JSON.stringify` cannot write. */
    this.writeNumber = void 0;
    /** `encode` serves `validate`: it fills no default and applies no mask. */
    this.validating = false;
    /** The value is known to be good, so skip the checks that would encode it yet again. */
    this.trusted = false;
    /** The encoded value is only decoded again or compared, so masks and `omitNulls` do not apply. */
    this.lossless = false;
    /** Encoding is for flat keys, where a `Map` keeps its order as it does in JSON text. */
    this.flat = false;
    /** Inside a `secret`. */
    this.hiding = false;
    /** Set while a union tries its members: what each union has decided about each object. */
    this.decisions = void 0;
    // These are read and written on `root` alone.
    /** Fast code is running, so `keys` and `holders` are incomplete. */
    this.speculative = false;
    /** A callback needed what fast code cannot give. Its result must not be used. */
    this.abandoned = false;
    /** The call may wait for async rules. */
    this.async = false;
    /** Encoding may give files: it serves a form, or `validate`. */
    this.files = false;
    /** A callback delegated to a codec that holds a `secret`. */
    this.sensitive = false;
    /** For each copy of a wire object that leaves some keys out, the original. */
    this.originals = void 0;
    /** Cached hashes and encodings for `unique`, `set` and `map`. */
    this.comparisons = void 0;
    /** For each depth, the typed value that a conversion made `holders[depth]` from. */
    this.origins = void 0;
    this.options = options;
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.maxIssues = Math.max(1, options.maxIssues ?? DEFAULT_MAX_ISSUES) || 1;
    this.coerce = !!options.coerce;
    this.keys = keys;
    this.holders = holders;
  }
  /**
   * Steps into a container and gives its level. The caller sets `keys[level]` for each child, and
   * `depth = level` when it is done.
   */
  enter(holder) {
    const level = this.depth;
    this.holders[level] = holder;
    if (!(level < this.maxDepth)) throw new Abort(this.tooDeep(level));
    this.depth = level + 1;
    return level;
  }
  /** Cycles cost nothing to watch for: only a value that proves too deep is searched for one. */
  tooDeep(depth) {
    const seen = /* @__PURE__ */ new Set();
    for (let level = 0; level <= depth; level++) {
      const holder = this.root.origins?.[level] ?? this.holders[level];
      if (holder && seen.has(holder)) {
        return { ...cycle(), path: this.keys.slice(0, level) };
      }
      seen.add(holder);
    }
    const limit = this.maxDepth;
    return this.draft(void 0, nestedTooDeep(limit, depth < limit));
  }
  /** A copy of the path to the value being visited. */
  get path() {
    return this.keys.slice(0, this.depth);
  }
  /** A report, placed at the value being visited. */
  draft(node, report) {
    return { path: this.path, node, hidden: this.hiding, ...report };
  }
  fail(node, report) {
    this.issues.push(this.draft(node, report));
    return FAILED;
  }
  /** Reports a value of the wrong type altogether. */
  mismatch(node, expected, value) {
    return this.fail(node, wrongType(expected, value, true));
  }
  warn(draft) {
    if (this.warnings.length < this.maxIssues) this.warnings.push(draft);
  }
  /** Whether `maxIssues` is reached, so that containers stop. */
  get full() {
    return this.issues.length >= this.maxIssues;
  }
};

// packages/core/src/model/traits.ts
var DEFERRED = 1;
var SECRET = 2;
var ASYNC = 4;
var CALLBACK = 8;
var DEFAULTS = 16;
var ONE_WAY = 32;

// packages/core/src/model/walk.ts
var MOST_NODES = 2e4;
function walk(roots, visit, pastLimit) {
  const nodes = new Set(roots);
  for (const node of nodes) {
    const next = (node.traits & DEFERRED && nodes.size > MOST_NODES ? pastLimit : visit)?.(node);
    if (next) for (const child of next) nodes.add(child);
  }
  return nodes;
}
function refuseEndlessCodec() {
  throw new DefinitionError("lazy: the codec unfolds without end, and never reaches a value");
}
function walkAlternatives(roots, visit) {
  return walk(roots, visit, refuseEndlessCodec);
}

// packages/core/src/model/traits-of.ts
var resolved = /* @__PURE__ */ new WeakMap();
function traitsOf(node) {
  if (!(node.traits & DEFERRED)) return node.traits;
  let traits = resolved.get(node) ?? 0;
  if (!traits) {
    for (const part of walk([node], (next) => next.traits & DEFERRED && next.children()))
      traits |= part.traits;
    resolved.set(node, traits);
  }
  return traits;
}

// packages/core/src/issues/catalogue/sentence.ts
function receivedOf(report, hidden) {
  const came = "value" in report && (hidden ? typeOf : describeValue)(report.value);
  return (!hidden && report.received) || came || void 0;
}
function sentenceOf(
  { code, value, expected, message, detail = "", hint },
  hidden,
  received,
  suggestion,
) {
  const got = hidden && received && value != null ? withArticle(received) : received;
  let text = message ?? `expected ${expected}${got ? `, got ${got}` : ""}`;
  if (!hidden) text += detail;
  if (suggestion !== void 0) {
    const quoted = quote(suggestion);
    text += code === "missing" ? `; is ${quoted} meant to be it?` : `; did you mean ${quoted}?`;
  }
  return hint ? `${text}; ${hint}` : text;
}

// packages/core/src/model/word.ts
var MOST_CANDIDATES = 5e3;
var isHidden = ({ hidden, node }) => !!(hidden || (node && traitsOf(node) & SECRET));
function word(draft, sensitive, suggest, locale, root) {
  const { code, path, expected, location, ownMessage } = draft;
  const hidden = isHidden(draft);
  const received = receivedOf(draft, hidden);
  const suggestion = hidden ? void 0 : draft.nearMiss && suggest(...draft.nearMiss);
  let params = draft.params;
  if ("value" in draft) params = { type: typeOf(draft.value), ...params };
  if (!hidden && draft.inputParams) params = { ...params, ...draft.inputParams };
  if (suggestion !== void 0) params = { ...params, suggestion };
  const message = sentenceOf(draft, hidden, received, suggestion);
  const issue = { code, path, message };
  if (expected) issue.expected = expected;
  if (received) issue.received = received;
  if (params) issue.params = params;
  if (location) issue.location = location;
  if ("cause" in draft) issue.cause = draft.cause;
  if (sensitive) issue.sensitive = sensitive;
  if (locale) {
    if (!locale["~word"]) throw new DefinitionError("locale: expected one from twoway/locales");
    issue.message = locale["~word"](issue, draft, root);
  }
  issue.message =
    (typeof ownMessage === "function" ? ownMessage(issue) : ownMessage) ?? issue.message;
  return issue;
}
function wordAll(all, root, run) {
  const drafts = all.slice(0, run.maxIssues);
  const sensitive = run.sensitive || !!(traitsOf(root) & SECRET);
  run.source?.locate(drafts);
  let left = MOST_CANDIDATES;
  const suggest = (misspelt, among) => {
    const candidates = left ? [...among()].slice(0, left) : [];
    left -= candidates.length;
    return nearMiss(misspelt, candidates);
  };
  return drafts.map((draft) => {
    const issue = word(draft, sensitive, suggest, run.options.locale, root);
    const message = run.options.messages?.(issue);
    return message === void 0 ? issue : { ...issue, message };
  });
}

// packages/core/src/issues/catalogue/callbacks.ts
var LONGEST_REASON = 200;
function reasonOf(cause) {
  const reason = cause instanceof Error ? cause.message : cause;
  if (typeof reason !== "string") return "";
  return `: ${quoteWhole(reason.slice(0, LONGEST_REASON)).slice(1, -1).replaceAll('\\"', '"')}`;
}
var thrown = (cause) => ({
  code: "custom",
  message: "an error was thrown",
  detail: reasonOf(cause),
  cause,
  params: { messageKey: "custom.thrown" },
});

// packages/core/src/issues/stack-overflow.ts
function isStackOverflow(error) {
  const text = error instanceof Error ? `${error.name}: ${String(error.message)}` : "";
  return (
    text.startsWith("RangeError: Maximum call stack size exceeded") ||
    text === "InternalError: too much recursion"
  );
}

// packages/core/src/model/call.ts
function needsAsync() {
  return new DefinitionError(
    "this codec has a refineAsync rule or an async step: use decodeAsync or parseAsync",
  );
}
function requireSync(node) {
  if (traitsOf(node) & ASYNC) throw needsAsync();
}
function reportAbort(error, node, run) {
  if (signalOf(error) === "twoway.definition") throw error;
  const draft =
    (signalOf(error) === "twoway.abort" && error.draft) ||
    (isStackOverflow(error) ? run.tooDeep(run.holders.length - 1) : run.draft(node, thrown(error)));
  run.issues.splice(run.maxIssues - 1, Infinity, draft);
  return FAILED;
}
function attempt(node, direction, value, run) {
  if (run.async) run.start ??= [node, value, run.depth];
  try {
    return node[direction](value, run);
  } catch (error) {
    return reportAbort(error, node, run);
  }
}
function conclude(node, value, run) {
  if (value === FAILED) return { ok: false, issues: wordAll(run.issues, node, run) };
  if (!run.warnings.length) return { ok: true, value };
  return { ok: true, value, warnings: wordAll(run.warnings, node, run) };
}
async function concludeAsync(node, value, run) {
  if (run.resume) value = await run.resume();
  if (value !== FAILED && run.awaitRules) {
    await run.awaitRules(node, run);
    if (run.issues.length) value = FAILED;
  }
  return conclude(node, value, run);
}
function decodeNode(node, wire, options) {
  requireSync(node);
  const fast = fastCodeOf(node);
  const value = fast ? fast.decode(wire, options, node) : FAILED;
  if (value !== FAILED) return { ok: true, value };
  const run = new Run(options);
  return conclude(node, attempt(node, "decode", wire, run), run);
}
async function decodeNodeAsync(node, wire, options) {
  const run = new Run(options);
  run.async = true;
  return concludeAsync(node, attempt(node, "decode", wire, run), run);
}

// packages/core/src/model/standard-props.ts
function toStandardResult(result) {
  return result.ok ? { value: result.value } : { issues: result.issues };
}
function standardOf(validate) {
  return Object.freeze({ version: 1, vendor: "twoway", validate });
}
function standardProps(node, options) {
  return standardOf((wire) =>
    traitsOf(node) & ASYNC
      ? decodeNodeAsync(node, wire, options).then(toStandardResult)
      : toStandardResult(decodeNode(node, wire, options)),
  );
}

// packages/core/src/model/define.ts
var standards = /* @__PURE__ */ new WeakMap();
var WITH = {
  enumerable: true,
  get() {
    return (...rules) => attach(this, rules);
  },
};
var STANDARD = {
  enumerable: true,
  get() {
    return standards.get(this) ?? standards.set(this, standardProps(this)).get(this);
  },
};
function define(definition, known3 = []) {
  const node = definition;
  let traits = node.traits ?? 0;
  for (const child of known3) traits |= child.traits;
  node.traits = traits;
  node.children ??= () => known3;
  Object.defineProperty(node, "with", WITH);
  if (!node["~standard"]) Object.defineProperty(node, "~standard", STANDARD);
  return Object.freeze(node);
}
function attach(codec, rules) {
  if (rules.every((rule) => rule?.attach)) return rules[0]?.attach(codec, rules) ?? codec;
  throw new DefinitionError("with: expected rules, each of them a call, such as email()");
}
function nodeOf(codec, where) {
  if (typeof codec?.children === "function") return codec;
  const hint = codec === void 0 ? "; for an import cycle, use a getter or lazy" : "";
  throw new DefinitionError(`${where}: expected a codec, got ${describeValue(codec)}${hint}`);
}
function childOf(codec, where) {
  const node = nodeOf(codec, where);
  if (node.kind !== "field") return node;
  throw new DefinitionError(
    `${where}: optional, withDefault, rename, inline and visibleIn are for the fields of an object`,
  );
}
function asCodec(node) {
  return node;
}

// packages/core/src/values/digits.ts
var JSON_NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
function scaled(digits) {
  const [, sign, whole = "", fraction = "", power = 0] = JSON_NUMBER.exec(digits) ?? [];
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const exponent = end ? Number(power) + whole.length - end : 0;
  return { negative: !!sign, significand: all.slice(0, end), exponent };
}
function wasRounded(wire, run) {
  const digits = run.source?.rounded ? run.source.spellingOf(wire, run) : void 0;
  return digits !== void 0 && scaled(digits).exponent < 0;
}
function isLongInteger(wire) {
  return typeof wire === "bigint" && !Number.isSafeInteger(Number(wire));
}

// packages/core/src/values/coerce.ts
function coercedDigits(wire, run) {
  return run.coerce && typeof wire === "string" && JSON_NUMBER.test(wire) ? wire : void 0;
}
function coerceBoolean(wire, run) {
  return run.coerce && (wire === "true" || wire === "false") ? wire === "true" : wire;
}
function coerceScalar(wire, run) {
  const digits = coercedDigits(wire, run);
  if (digits === void 0) return coerceBoolean(wire, run);
  const number2 = Number(digits);
  return Number.isInteger(number2) && scaled(digits).exponent < 0 ? wire : number2;
}

// packages/core/src/codecs/number.ts
function notFinite(node, value, run) {
  if (value !== Infinity && value !== -Infinity) return run.mismatch(node, A_NUMBER, value);
  return run.fail(node, infinite(value));
}
function writeDouble(value, run) {
  return run.writeNumber && Object.is(value, -0) ? run.writeNumber("-0") : value;
}
function numberNode() {
  const node = define({
    kind: "number",
    decode(wire, run) {
      if (Number.isFinite(wire)) return wire;
      const value = coercedDigits(wire, run) || isLongInteger(wire) ? Number(wire) : wire;
      return Number.isFinite(value) ? value : notFinite(node, value, run);
    },
    encode: (value, run) =>
      Number.isFinite(value) ? writeDouble(value, run) : notFinite(node, value, run),
  });
  return node;
}
var number = /* @__PURE__ */ asCodec(/* @__PURE__ */ numberNode());

// packages/core/src/model/digit-limit.ts
function limitSize(size, run) {
  const limit = run.options.maxDigits ?? DEFAULT_MAX_DIGITS;
  if (size <= limit) return;
  throw new Abort(run.draft(void 0, tooManyDigits(limit)));
}
function spellInteger(integer, run) {
  const digits = String(integer);
  limitSize(digits.length - (integer < 0 ? 1 : 0), run);
  return digits;
}

// packages/core/src/codecs/any-json.ts
function anyJsonNode(kind) {
  const exact = kind === "json";
  function readNumber(wire, run) {
    if (exact && typeof wire === "bigint") return wire;
    const value = isLongInteger(wire) ? Number(wire) : wire;
    if (typeof value === "bigint") return run.mismatch(node, A_JSON_VALUE, wire);
    const unsafe = exact && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    const integer = unsafe && run.source?.integerOf(value, run);
    if (integer) return integer;
    return Number.isFinite(value) ? value : notFinite(node, value, run);
  }
  function writeNumber(value, run) {
    if (typeof value === "bigint") {
      if (!exact) return run.mismatch(node, A_JSON_VALUE, value);
      const digits = spellInteger(value, run);
      return run.writeNumber ? run.writeNumber(digits) : value;
    }
    if (!Number.isFinite(value)) return notFinite(node, value, run);
    const unsafe = exact && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return unsafe && run.writeNumber
      ? run.writeNumber(value.toExponential())
      : writeDouble(value, run);
  }
  function visit(value, run, writing) {
    if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
    if (typeof value === "number" || typeof value === "bigint") {
      return writing ? writeNumber(value, run) : readNumber(value, run);
    }
    const list = Array.isArray(value) ? value : void 0;
    if (!list && !isPlainObject(value)) return run.mismatch(node, A_JSON_VALUE, value);
    const holder = value;
    const level = run.enter(holder);
    let result = writing ? (list ? [] : {}) : holder;
    const before = run.issues.length;
    run.source?.refuseRepeats(node, holder, run);
    for (const key of list?.keys() ?? Object.keys(holder)) {
      if (run.full) break;
      run.keys[level] = key;
      const item = holder[key];
      const absent = item === void 0 && !list;
      const next = absent ? item : visit(item, run, writing);
      if (!writing && next === item && !absent) continue;
      if (result === holder) result = list ? [...list] : objectFrom(Object.entries(holder));
      if (absent) delete result[key];
      else if (list) result[key] = next;
      else setOwn(result, key, next);
    }
    run.depth = level;
    return run.issues.length > before ? FAILED : result;
  }
  const node = define({
    kind,
    decode: (wire, run) => visit(wire, run, false),
    encode: (value, run) => visit(value, run, true),
  });
  return node;
}
var jsonNode = /* @__PURE__ */ anyJsonNode("json");

// packages/core/src/model/typed-input.ts
var isBeyondJson = (value) =>
  Object(value) === value
    ? !Array.isArray(value) && !isPlainObject(value)
    : typeof value === "bigint";
var isTwoWay = (codec) => !(traitsOf(codec) & ONE_WAY);

// packages/core/src/codecs/convert.ts
function convertNode(base, conversion2) {
  const { is, expected, toTyped, toBase, fromTyped, isWire, Class } = conversion2;
  const isTyped =
    is &&
    fromTyped &&
    ((value, run) => {
      const before = run.issues.length;
      const verdict = isTwoWay(base) && !isWire?.(value, run, node) && is(value, run);
      run.issues.length = before;
      return verdict;
    });
  function encode(value, run) {
    const before = run.issues.length;
    if (is && !is(value, run)) {
      return run.issues.length > before ? FAILED : run.mismatch(node, expected, value);
    }
    const converted = toBase(value, run, node);
    if (converted === FAILED) return converted;
    if (Class || typeof converted !== "object") return base.encode(converted, run);
    const { depth, validating } = run;
    const origins = (run.root.origins ??= []);
    const outer = origins[depth];
    if (typeof value === "object") origins[depth] ??= value ?? void 0;
    if (conversion2.name === "custom") run.validating = false;
    const wire = base.encode(converted, run);
    run.validating = validating;
    origins[depth] = outer;
    return wire;
  }
  const node = define(
    {
      kind: "convert",
      role: "converting",
      base,
      conversion: conversion2,
      traits: conversion2.traits ?? 0,
      isTyped,
      decode(wire, run) {
        if (typeof wire !== "string" && isBeyondJson(wire) && isTyped?.(wire, run)) {
          return fromTyped(wire, run, node);
        }
        const value = base.decode(wire, run);
        return value === FAILED ? value : toTyped(value, run, node);
      },
      encode: conversion2.aroundEncode?.(encode, base) ?? encode,
    },
    [base],
  );
  return node;
}

// packages/core/src/model/forks.ts
function forkOf(run, options = run.options) {
  const fork = new Run(options, run.keys, run.holders);
  fork.root = run.root;
  fork.depth = run.depth;
  fork.coerce = run.coerce;
  fork.source = run.source;
  fork.writeNumber = run.writeNumber;
  fork.validating = run.validating;
  fork.trusted = run.trusted;
  fork.lossless = run.lossless;
  fork.flat = run.flat;
  fork.hiding = run.hiding;
  fork.decisions = run.decisions;
  return fork;
}
function adopt(run, fork) {
  for (const issue of fork.issues) run.issues.push(issue);
  for (const warning of fork.warnings) run.warn(warning);
  for (const rule of fork.pending ?? []) (run.pending ??= []).push(rule);
  run.dropped += fork.dropped;
  run.filled += fork.filled;
}
function valueFork(run) {
  const fork = forkOf(run);
  if (run.writeNumber || run.validating) fork.decisions &&= /* @__PURE__ */ new Map();
  fork.writeNumber = void 0;
  fork.validating = false;
  return fork;
}

// packages/core/src/formats/decimals.ts
function normalized(value) {
  const parts = scaled(String(value));
  return { ...parts, significand: parts.significand.replace(/^0+/, "") };
}
var signOf = ({ negative, significand }) => (significand ? (negative ? -1 : 1) : 0);
function compareDecimals(a, b) {
  if (typeof a !== "string" && typeof b !== "string") return a < b ? -1 : a > b ? 1 : 0;
  const left = normalized(a);
  const right = normalized(b);
  const sign = signOf(left);
  if (sign !== signOf(right) || !sign) return sign - signOf(right);
  const wider = left.significand.length + left.exponent - right.significand.length - right.exponent;
  if (wider) return sign * wider;
  if (left.significand === right.significand) return 0;
  return left.significand < right.significand ? -sign : sign;
}
function canonicalNumber(value) {
  if (typeof value === "number") return String(value);
  const double = Number(value);
  if (Number.isFinite(double) && !compareDecimals(String(double), value)) return String(double);
  const { negative, significand, exponent } = normalized(value);
  return `${negative ? "-" : ""}${significand}e${exponent}`;
}

// packages/core/src/formats/canonical.ts
var LONGEST_KEY = 8192;
var Digits = class {
  constructor(text) {
    this.text = text;
  }
};
function numbering() {
  const numbers = /* @__PURE__ */ new Map();
  return (value) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
}
var LONGEST_PART = 256;
function spell(wire, spellPart, numberOf) {
  if (typeof wire === "string") return `${wire.length}"${wire}`;
  if (typeof wire === "number" || typeof wire === "bigint") return canonicalNumber(wire);
  if (typeof wire === "boolean" || wire == null) return String(wire);
  if (wire instanceof Digits) return canonicalNumber(wire.text);
  let text = "";
  if (Array.isArray(wire)) {
    for (const item of wire) text += `${spellPart(item)},`;
    return `[${text}]`;
  }
  if (isPlainObject(wire)) {
    for (const key of Object.keys(wire).sort()) {
      if (wire[key] !== void 0) text += `${key.length}"${key}${spellPart(wire[key])},`;
    }
    return `{${text}}`;
  }
  const name = classNameOf(wire);
  if (name === "Date" || name === "URL") return name + spellPart(wire.toJSON());
  return `#${numberOf(wire)}`;
}
function wireHasher() {
  const numberOf = numbering();
  const hashes = /* @__PURE__ */ new Map();
  return function hash(wire) {
    const isContainer = typeof wire === "object" && wire !== null;
    const known3 = isContainer && hashes.get(wire);
    if (known3) return known3;
    const text = spell(wire, hash, numberOf);
    if (text.length <= (isContainer ? LONGEST_PART : LONGEST_KEY)) return text;
    let pieces = "";
    for (let at = 0; at < text.length; at += LONGEST_KEY) {
      pieces += `${numberOf(text.slice(at, at + LONGEST_KEY))},`;
    }
    const short = `@${numberOf(`${text.length}:${pieces}`)}`;
    if (isContainer) hashes.set(wire, short);
    return short;
  };
}
function* repeatsIn(wires, hash = wireHasher()) {
  const firsts = /* @__PURE__ */ new Map();
  for (let index = 0; index < wires.length; index++) {
    const key = hash(wires[index]);
    const first = firsts.get(key);
    if (first === void 0) firsts.set(key, index);
    else yield [index, first];
  }
}

// packages/core/src/rules/comparisons.ts
var asDigits = (digits) => new Digits(digits);
function comparisonsOf(run) {
  return (run.root.comparisons ??= { hash: wireHasher(), outcomes: /* @__PURE__ */ new Map() });
}
function withEncodeCache(encode, list) {
  if (!(list.traits & DEFERRED)) return encode;
  return (value, run) => {
    if (run.writeNumber !== asDigits || typeof value !== "object") return encode(value, run);
    const { outcomes } = comparisonsOf(run);
    const byMode = outcomes.get(encode) ?? [];
    outcomes.set(encode, byMode);
    const known3 = (byMode[(run.validating ? 1 : 0) + (run.decisions ? 2 : 0)] ??=
      /* @__PURE__ */ new Map());
    let outcome = known3.get(value);
    if (!outcome) {
      const fork = forkOf(run);
      known3.set(value, (outcome = { wire: encode(value, fork), fork }));
    }
    adopt(run, outcome.fork);
    return outcome.wire;
  };
}

// packages/core/src/codecs/array.ts
var MOST_RESERVED = 65536;
function arrayNode(item) {
  const each = (transform) => (items, run) => {
    if (!Array.isArray(items)) return run.mismatch(node, AN_ARRAY, items);
    const level = run.enter(items);
    const results = new Array(Math.min(items.length, MOST_RESERVED));
    let failed = false;
    for (let index = 0; index < items.length; index++) {
      run.keys[level] = index;
      const result = transform(items[index], run);
      if (result !== FAILED) results[index] = result;
      else {
        failed = true;
        if (run.full) break;
      }
    }
    run.depth = level;
    return failed ? FAILED : results;
  };
  const node = define(
    { kind: "array", item, decode: each(item.decode), encode: each(item.encode) },
    [item],
  );
  return node;
}
function array(item) {
  return asCodec(arrayNode(childOf(item, "array")));
}

// packages/core/src/model/field.ts
function fieldNode(inner, marks) {
  const { default: filler, optional: optional2 } = marks;
  filler?.check(inner);
  return define(
    {
      kind: "field",
      role: "widening",
      inner,
      marks,
      traits: filler ? DEFAULTS | (typeof filler.value === "function" ? CALLBACK : 0) : 0,
      decode(wire, run) {
        if (filler && (wire === void 0 || (wire === null && filler.onNull))) {
          return filler.typed(inner, run);
        }
        return optional2 && wire === void 0 ? wire : inner.decode(wire, run);
      },
      encode(value, run) {
        if (value !== void 0 || (filler ? run.validating : !optional2)) {
          return inner.encode(value, run);
        }
        return filler?.wire(inner, run);
      },
    },
    [inner],
  );
}
function mark(codec, where, marks) {
  const node = nodeOf(codec, where);
  return node.kind === "field"
    ? fieldNode(node.inner, { ...node.marks, ...marks })
    : fieldNode(node, marks);
}

// packages/core/src/model/early-check.ts
var TOO_EARLY = { signal: "twoway.definition" };
var isEarly = false;
function checkEarly(check) {
  const outer = isEarly;
  isEarly = true;
  try {
    check();
  } catch (error) {
    if (error !== TOO_EARLY) throw error;
  } finally {
    isEarly = outer;
  }
}
function stopIfEarly() {
  if (isEarly) throw TOO_EARLY;
}

// packages/core/src/model/unwrap.ts
var isTransparent = (node) => node.role === "transparent";
function innerOf(node) {
  return node.kind === "lazy" ? node.target() : node.kind === "convert" ? node.base : node.inner;
}
function layersOf(codec, through) {
  const layers = [codec];
  for (let node = codec; node.role && through(node);) {
    if (layers.push((node = innerOf(node))) <= MOST_NODES) continue;
    if (layers.indexOf(node) === MOST_NODES) refuseEndlessCodec();
    break;
  }
  return layers;
}
function unwrap(codec, through = isTransparent) {
  return layersOf(codec, through).pop();
}
function walkUnwrapped(codec, visit) {
  return walkAlternatives([unwrap(codec)], (node) =>
    (visit(node) || []).map((next) => unwrap(next)),
  );
}

// packages/core/src/model/wire-types.ts
var STRING = 1;
var NUMBER = 2;
var BOOLEAN = 4;
var NULL = 8;
var ARRAY = 16;
var OBJECT = 32;
var OTHER = 64;
function wireTypeOf(wire) {
  switch (typeof wire) {
    case "string":
      return STRING;
    case "number":
    case "bigint":
      return NUMBER;
    case "boolean":
      return BOOLEAN;
    default:
      return wire === null ? NULL : Array.isArray(wire) ? ARRAY : isObject(wire) ? OBJECT : OTHER;
  }
}

// packages/core/src/issues/catalogue/keys.ts
function absentKey(name, others) {
  const expected = `the key ${quote(name)}`;
  return {
    code: "missing",
    expected,
    message: `expected ${expected}, but it is missing`,
    nearMiss: others && [name, others],
    params: { messageKey: "missing.key", name },
  };
}
var unknownKey = (key, known3) => ({
  code: "unknown_key",
  message: "unknown key",
  detail: ` ${quote(key)}`,
  atKey: true,
  nearMiss: known3 && [key, known3],
  params: { messageKey: "unknown_key.undeclared" },
});
var NOT_KEPT = {
  key: "notKept",
  text: "it is not kept, since a field has that name",
};
var equivalentKey = () => ({
  code: "duplicate_key",
  message: "expected distinct keys, got one that stands for the same as an earlier one",
  atKey: true,
  params: { messageKey: "duplicate_key.equivalent" },
});
var repeatedItem = (rule, first) => ({
  code: "value",
  expected: "distinct items",
  received: `a repeat of item ${first}`,
  params: { messageKey: "value.repeated", rule, first },
});

// packages/core/src/codecs/object/missing-key.ts
var missingMessageOf = (node) =>
  node.message?.missing() ?? (node.role && missingMessageOf(node.children()[0]));
function missingKey(node, run, others) {
  const report = absentKey(run.keys[run.depth - 1], others);
  report.ownMessage = missingMessageOf(node);
  return run.fail(node, report);
}

// packages/core/src/issues/draft.ts
function withHint(report, hint) {
  return hint
    ? { ...report, hint: hint.text, params: { ...report.params, hint: hint.key } }
    : report;
}

// packages/core/src/codecs/object/undeclared.ts
var keysOf = (known3) => () => known3.keys();
function handleUndeclared(node, direction, from, into, run, rest = node.settings.rest ?? jsonNode) {
  const mode = node.settings.unknownKeys;
  const decoding = direction === "decode";
  const drops = mode === "drop" || (mode === "reject" && !decoding && !run.validating);
  if (drops && !run.decisions) return;
  const { byWireKey, reserved } = node.layout();
  const known3 = decoding ? byWireKey : node.declared;
  for (const key of Object.keys(from)) {
    if (run.full) break;
    if (known3.has(key) || from[key] === void 0) continue;
    run.keys[run.depth - 1] = key;
    if (mode === "reject" && !drops) run.fail(node, unknownKey(key, keysOf(known3)));
    else if (mode === "keep" && !reserved.has(key)) {
      const item = rest[direction](from[key], run);
      if (item !== FAILED) setOwn(into, key, item);
    } else if (decoding || !reserved.has(key)) {
      run.dropped++;
      if (mode === "keep") run.warn(run.draft(node, withHint(unknownKey(key), NOT_KEPT)));
    }
  }
}

// packages/core/src/codecs/object/decode-object.ts
var undeclaredKeys = (node, wire) => () =>
  Object.keys(wire).filter((key) => !node.layout().byWireKey.has(key));
function lookUp(node, field, wire, run) {
  if (run.full) return FAILED;
  const { codec, marks, default: filler } = field;
  run.keys[run.depth - 1] = field.wireName;
  if (marks.inline) return marks.inline.decode(wire, field, run);
  const item = marks.aliases ? marks.aliases.find(wire, field, run) : getOwn(wire, field.wireName);
  if (item === FAILED && marks.aliases) return item;
  if (item !== void 0 && !(item === null && filler?.onNull)) return codec.decode(item, run);
  if (filler) return filler.typed(codec, run);
  return field.optional ? void 0 : missingKey(codec, run, undeclaredKeys(node, wire));
}
function store(field, item, value, failed) {
  if (item === FAILED) failed.push(field.name);
  else if (item === void 0 && field.optional) return;
  else if (field.assignable) value[field.name] = item;
  else setOwn(value, field.name, item);
}
function decodeObject(node, wire, run) {
  if (!isObject(wire)) return run.mismatch(node, AN_OBJECT, wire);
  const { fields } = node.layout();
  const level = run.enter(wire);
  const before = run.issues.length;
  const value = {};
  const failed = [];
  let index = 0;
  run.source?.refuseRepeats(node, wire, run);
  for (const key in wire) {
    if (!Object.prototype.hasOwnProperty.call(wire, key)) break;
    let field = fields[index++];
    for (; field && field.wireName !== key; field = fields[index++]) {
      store(field, lookUp(node, field, wire, run), value, failed);
    }
    if (!field) break;
    const member = wire[key];
    if (field.isString && field.assignable && typeof member === "string")
      value[field.name] = member;
    else {
      run.keys[level] = key;
      const direct = member !== void 0 && !run.full && field.direct;
      store(field, direct ? direct(member, run) : lookUp(node, field, wire, run), value, failed);
    }
  }
  while (index < fields.length) {
    const field = fields[index++];
    store(field, lookUp(node, field, wire, run), value, failed);
  }
  handleUndeclared(node, "decode", wire, value, run);
  run.depth = level;
  if (!failed.length && run.issues.length === before) return value;
  run.broken = { input: wire, value, failed };
  return FAILED;
}

// packages/core/src/codecs/object/encode-object.ts
function encodeField(field, item, run) {
  if (item !== void 0) {
    const wire = field.codec.encode(item, run);
    const omits = item === null && field.nullish && run.options.omitNulls && !run.lossless;
    return omits && wire === null ? void 0 : wire;
  }
  if (field.default && !run.validating) return field.default.wire(field.codec, run);
  return field.optional ? void 0 : missingKey(field.codec, run);
}
function encodeObject(node, value, run) {
  if (!isObject(value)) return run.mismatch(node, AN_OBJECT, value);
  const level = run.enter(value);
  const before = run.issues.length;
  const wire = {};
  let failed;
  for (const field of node.layout().fields) {
    run.keys[level] = field.name;
    const item = encodeField(field, getField(value, field.name), run);
    if (item === FAILED) {
      (failed ??= []).push(field.name);
      if (run.full) break;
    } else if (item === void 0) continue;
    else if (field.marks.inline) field.marks.inline.spread(item, field, wire);
    else if (field.assignable) wire[field.wireName] = item;
    else setOwn(wire, field.wireName, item);
  }
  handleUndeclared(node, "encode", value, wire, run);
  if (run.decisions && classNameOf(value) !== "Object") run.dropped++;
  run.depth = level;
  if (run.issues.length === before) return wire;
  run.broken = { input: value, value, failed };
  return FAILED;
}

// packages/core/src/codecs/object/naming.ts
var NAMINGS = ["snake_case", "kebab-case", "PascalCase", "SCREAMING_SNAKE_CASE"];
var WORD_BREAK = "(?<=[^_])_(?=[^_])|(?<=[^\\p{Lu}_$-])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})";
function applyNaming(name, naming) {
  if (!naming) return name;
  const words = name.split(new RegExp(WORD_BREAK, "u"));
  if (naming === "PascalCase") {
    return words.map((word2) => word2.charAt(0).toUpperCase() + word2.slice(1)).join("");
  }
  const joined = words.join(naming === "kebab-case" ? "-" : "_");
  return naming === "SCREAMING_SNAKE_CASE" ? joined.toUpperCase() : joined.toLowerCase();
}

// packages/core/src/codecs/object/resolve-layout.ts
function resolved2(entry) {
  if (typeof entry !== "function") return entry;
  stopIfEarly();
  return entry();
}
function isNullable(codec) {
  return (
    codec.kind === "nullable" ||
    (codec.kind !== "quoted" && "inner" in codec && isNullable(codec.inner))
  );
}
var NO_MARKS = {};
function resolveField(name, declared, settings) {
  const codec = declared.kind === "field" ? declared.inner : declared;
  const marks = declared.kind === "field" ? declared.marks : NO_MARKS;
  const optional2 = !!marks.optional && !marks.default;
  const isDirect = !marks.inline && !marks.aliases && !marks.default?.onNull;
  const wireName = marks.wireName ?? applyNaming(name, settings.naming);
  return {
    name,
    wireName,
    codec,
    marks,
    optional: optional2,
    default: marks.default,
    direct: isDirect ? codec.decode : void 0,
    isString: isDirect && codec.kind === "string",
    assignable: isAssignable(name) && isAssignable(wireName),
    nullish: optional2 && isNullable(codec),
    inline: marks.inline?.layoutOf(codec, name),
  };
}
function wireKeysOf(field) {
  return field.inline?.byWireKey.keys() ?? [field.wireName, ...(field.marks.aliases?.names ?? [])];
}
function resolveLayout(declared, settings) {
  const fields = [];
  const byWireKey = /* @__PURE__ */ new Map();
  const reserved = new Set(settings.withheld?.());
  for (const [name, entry] of declared) {
    const field = resolveField(name, resolved2(entry), settings);
    fields.push(field);
    for (const key of wireKeysOf(field)) {
      const other = byWireKey.get(key);
      if (other) {
        const both = `${quote(other.name)} and ${quote(name)}`;
        throw new DefinitionError(`the fields ${both} are both ${quote(key)} on the wire`);
      }
      byWireKey.set(key, field);
      reserved.add(key);
    }
    reserved.add(name);
    field.inline?.reserved.forEach((key) => reserved.add(key));
  }
  return { fields, byWireKey, reserved };
}

// packages/core/src/values/once.ts
function once(make) {
  let value;
  return () => (value ??= make());
}

// packages/core/src/codecs/lazy.ts
function resolveDeferred(get, where) {
  try {
    return get();
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new DefinitionError(`${where}: ${reason}`, { cause });
  }
}

// packages/core/src/model/check-options.ts
function checkOptions(options, names) {
  refuseMisspelt(options, names, DefinitionError);
}
var CALL_OPTIONS = [
  "context",
  "coerce",
  "locale",
  "messages",
  "maxBytes",
  "maxDepth",
  "maxDigits",
  "maxIssues",
  "omitNulls",
  "syntax",
  "duplicateKeys",
  "charset",
  "indent",
  "sortKeys",
  "escape",
  "at",
  "format",
  // An option of `formatIssues`. It is listed so that it is not reported as a misspelt "coerce".
  "source",
];
var checkCallOptions = /* @__PURE__ */ optionsChecker(CALL_OPTIONS, DefinitionError);

// packages/core/src/model/check-choice.ts
function checkChoice(name, value, words) {
  if (value === void 0 || words.includes(value)) return value;
  throw new DefinitionError(`${name} is ${words.map(quote).join(" or ")}, not ${quote(value)}`);
}

// packages/core/src/codecs/object/object.ts
function objectNode(declared, settings) {
  const rest = settings.rest ? [settings.rest] : [];
  const known3 = [...rest];
  let deferred = settings.waits;
  let renames = !!settings.naming;
  for (const entry of declared.values()) {
    if (typeof entry === "function") deferred = true;
    else {
      known3.push(entry);
      if (entry.kind !== "field") continue;
      const { inline, wireName } = entry.marks;
      if (inline && entry.traits & DEFERRED) deferred = true;
      if (inline || wireName !== void 0) renames = true;
    }
  }
  const layout = once(() => resolveLayout(declared, settings));
  if (renames && !deferred) layout();
  else if (renames) {
    const ready = /* @__PURE__ */ new Map();
    for (const [name, entry] of declared)
      checkEarly(() => resolveField(name, resolved2(entry), settings) && ready.set(name, entry));
    checkEarly(() => resolveLayout(ready, settings));
  }
  const node = define(
    {
      kind: "object",
      declared,
      settings,
      layout,
      traits: deferred ? DEFERRED : 0,
      children() {
        layout();
        return [...declared.values(), ...rest].map(resolved2);
      },
      decode: (wire, run) => decodeObject(node, wire, run),
      encode: (value, run) => encodeObject(node, value, run),
    },
    known3,
  );
  return node;
}
function declareFields(fields) {
  if (!isObject(fields)) throw new DefinitionError(`expected fields, got ${describeValue(fields)}`);
  const declared = /* @__PURE__ */ new Map();
  for (const name of Object.keys(fields)) {
    const where = `the field "${name}"`;
    const read2 = () => fields[name];
    const isGetter = Object.getOwnPropertyDescriptor(fields, name)?.get;
    declared.set(
      name,
      isGetter ? once(() => nodeOf(resolveDeferred(read2, where), where)) : nodeOf(read2(), where),
    );
  }
  return declared;
}
function settingsOf(options = {}) {
  checkOptions(options, ["unknownKeys", "naming", "rest"]);
  const { unknownKeys, naming } = options;
  const rest = "rest" in options ? childOf(options.rest, "rest") : void 0;
  const modes = rest ? ["keep"] : ["drop", "reject", "keep"];
  return {
    unknownKeys:
      checkChoice(rest ? "with rest, unknownKeys" : "unknownKeys", unknownKeys, modes) ?? modes[0],
    rest,
    naming: checkChoice("naming", naming, NAMINGS),
  };
}
function object(fields, options) {
  return asCodec(objectNode(declareFields(fields), settingsOf(options)));
}

// packages/core/src/codecs/union/nearest-class.ts
function prototypesOf(member) {
  const prototypes = [];
  walkUnwrapped(member, (node) => {
    const prototype =
      node.kind === "convert"
        ? node.conversion.Class?.prototype
        : node.kind === "object" && node.settings.prototype;
    if (prototype) prototypes.push(prototype);
    return ("members" in node || node.role === "widening") && node.children();
  });
  return prototypes;
}
var known = /* @__PURE__ */ new WeakMap();
function nearestClass(members, value) {
  let byPrototype = known.get(members);
  if (!byPrototype) {
    byPrototype = /* @__PURE__ */ new Map();
    for (const member of members) {
      for (const prototype of new Set(prototypesOf(member))) {
        byPrototype.set(prototype, [...(byPrototype.get(prototype) ?? []), member]);
      }
    }
    known.set(members, byPrototype);
  }
  if (!byPrototype.size || typeof value !== "object") return members;
  for (let step = value; step; step = Object.getPrototypeOf(step)) {
    const found = byPrototype.get(step);
    if (found) return found;
  }
  return members;
}

// packages/core/src/issues/catalogue/phrases.ts
var MOST_LISTED = 30;
function either(words) {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join();
}
function listValues(values) {
  const words = values.slice(0, MOST_LISTED).map(quote);
  if (values.length > MOST_LISTED) words.push(`one of ${values.length - MOST_LISTED} more`);
  return either(words);
}

// packages/core/src/issues/catalogue/choices.ts
function unlisted(values, value, code = "value") {
  return {
    ...{ code, params: { messageKey: `${code}.unlisted`, values } },
    expected: listValues(values),
    value,
    nearMiss: typeof value === "string" ? [value, () => values] : void 0,
  };
}

// packages/core/src/clean/choices.ts
function cleanAmong(node, byTrial, cleanerOf2) {
  return (candidates, _direction, value, run) => {
    const left = nearestClass(candidates.length ? candidates : node.children(), value).map(
      cleanerOf2,
    );
    if (left.length === 1) return left[0].decode(value, run);
    return byTrial(cleanerOf2(node), left, "decode", value, run);
  };
}
function unionCleaner(node, cleanerOf2) {
  const { members, unknownTag } = node;
  const among = cleanAmong(node, node.byTrial, cleanerOf2);
  return (value, run) => {
    if (!isObject(value)) return among(members, "encode", value, run);
    if (unknownTag !== void 0) {
      const key = node.choice("encode").path[0];
      if (getField(value, key) === unknownTag) {
        const raw = node.encode(value, run);
        return raw === FAILED ? raw : { [key]: unknownTag, raw };
      }
    }
    return node.byTags("encode", value, run, among);
  };
}

// packages/core/src/clean/object.ts
var FILLED = 1e-9;
var isAbsent = (item, filler) => item === void 0 || (item === null && !!filler?.onNull);
function fieldCleaner(node, cleanerOf2) {
  const { default: filler, optional: optional2 } = node.marks;
  const clean = cleanerOf2(node.inner).decode;
  return (value, run) =>
    ((filler || optional2) && isAbsent(value, filler) ? node.decode : clean)(value, run);
}
function objectCleaner(node, cleanerOf2) {
  const { rest } = node.settings;
  const fields = once(() =>
    node.layout().fields.map((field) => ({ field, clean: cleanerOf2(field.codec).decode })),
  );
  return (value, run) => {
    if (!isObject(value)) return run.mismatch(node, AN_OBJECT, value);
    const level = run.enter(value);
    const before = run.issues.length;
    const result = {};
    const failed = [];
    for (const { field, clean } of fields()) {
      const { name, codec, default: filler } = field;
      run.keys[level] = name;
      let item = getField(value, name);
      if (run.full) item = FAILED;
      else if (!isAbsent(item, filler)) item = clean(item, run);
      else if (filler) {
        run.dropped += FILLED;
        item = filler.typed(codec, run);
      } else if (field.optional) continue;
      else item = missingKey(codec, run);
      if (item === FAILED) failed.push(name);
      else if (field.assignable) result[name] = item;
      else setOwn(result, name, item);
    }
    handleUndeclared(node, "encode", value, result, run, rest && cleanerOf2(rest));
    if (run.decisions && classNameOf(value) !== "Object") run.dropped++;
    run.depth = level;
    if (!failed.length && run.issues.length === before) return result;
    run.broken = { input: value, value: result, failed };
    return FAILED;
  };
}

// packages/core/src/values/hash-collisions.ts
var MOST_COLLISIONS = 1e3;
function hashCollisionCheck(run) {
  let counts;
  return (key) => {
    if (typeof key !== "bigint") return;
    const size = key < 0n ? -key : key;
    const low = BigInt.asUintN(64, size);
    if (low === size) return;
    const name = String(low);
    const count = ((counts ??= /* @__PURE__ */ new Map()).get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count <= MOST_COLLISIONS) return;
    throw new Abort(run.draft(void 0, tooManyAlike(MOST_COLLISIONS)));
  };
}

// packages/core/src/clean/record.ts
function recordCleaner(node, cleanerOf2) {
  const isMap = node.typed === "map";
  const [key, item] = [cleanerOf2(node.key).decode, cleanerOf2(node.value).decode];
  function cleanKey(name, run) {
    const isNumber = !isMap && String(Number(name)) === name && key(name, forkOf(run)) === FAILED;
    const before = run.issues.length;
    const result = key(isNumber ? Number(name) : name, run);
    if (result === FAILED) for (const draft of run.issues.slice(before)) draft.atKey = true;
    return result;
  }
  function identityOf(name, run) {
    const wire = typeof name === "object" ? node.key.encode(name, valueFork(run)) : name;
    return wire === FAILED ? name : isMap ? wire : String(wire);
  }
  return (value, run) => {
    if (classNameOf(value) !== (isMap ? "Map" : "Object")) {
      return run.mismatch(node, isMap ? A_MAP : AN_OBJECT, value);
    }
    const level = run.enter(value);
    const before = run.issues.length;
    const entries = [];
    const seen = /* @__PURE__ */ new Set();
    const checkCollisions = hashCollisionCheck(run);
    let index = 0;
    for (const [name, member] of isMap ? value : Object.entries(value)) {
      if (run.full) break;
      if (member === void 0 && !isMap) continue;
      run.keys[level] = typeof name === "object" || typeof name === "symbol" ? index : String(name);
      index++;
      const tidied = cleanKey(name, run);
      entries.push([isMap ? tidied : String(tidied), item(member, run)]);
      if (tidied === FAILED) continue;
      checkCollisions(tidied);
      if (seen.size === seen.add(identityOf(tidied, run)).size) run.fail(node, equivalentKey());
    }
    run.depth = level;
    if (run.issues.length > before) return FAILED;
    return isMap ? new Map(entries) : objectFrom(entries);
  };
}

// packages/core/src/model/rules.ts
function applyAll(node, steps, value, run, wire) {
  let failed = false;
  for (const step of steps) {
    const next = step.apply(value, run, node, wire);
    if (next !== FAILED) value = next;
    else if (failed && run.issues.at(-1).params?.messageKey === "custom.thrown") run.issues.pop();
    else failed = true;
  }
  if (!failed) return value;
  run.broken = { input: wire ?? value, value };
  return FAILED;
}
function refused(node, input, run, owner = node) {
  const { broken } = run;
  for (const step of node.steps) {
    if (!run.full) step.applyToBroken?.(input, run, owner);
    run.broken = broken;
  }
  return FAILED;
}

// packages/core/src/clean/rules.ts
function rulesCleaner(node, cleanerOf2) {
  const inner = cleanerOf2(node.inner);
  return (input, run) => {
    const value = inner.decode(input, run);
    if (value === FAILED) return refused(node, input, run, inner);
    const result = applyAll(node, node.steps, value, run);
    if (result === FAILED) run.broken = { ...run.broken, input };
    return result;
  };
}

// packages/core/src/clean/cleaner.ts
function applyMask(value, run, node) {
  const fork = valueFork(run);
  const masked = node.conversion.toBase(value, fork, node);
  adopt(run, fork);
  return masked;
}
function throughBase(value, run, node) {
  const { name, toBase, toTyped } = node.conversion;
  const converted = (name === "masked" ? applyMask : toBase)(value, run, node);
  if (converted === FAILED) return converted;
  const origins = (run.root.origins ??= []);
  const { depth } = run;
  const outer = origins[depth];
  if (typeof value === "object") origins[depth] ??= value ?? void 0;
  const parts = cleanerOf(node.base).decode(converted, run);
  origins[depth] = outer;
  return parts === FAILED ? parts : toTyped(parts, run, node);
}
function convertCleaner(node) {
  const { is, expected, name, fromTyped, next } = node.conversion;
  if (next) return cleanerOf(next).decode;
  const renew =
    !fromTyped || fromTyped === cleanTyped || name === "custom" ? throughBase : fromTyped;
  return (value, run) => {
    const before = run.issues.length;
    if (!is || is(value, run)) return renew(value, run, node);
    return run.issues.length > before ? FAILED : run.mismatch(node, expected, value);
  };
}
function transformOf(node) {
  switch (node.kind) {
    case "string":
    case "boolean":
    case "number":
    case "int":
    case "never":
    case "json":
    case "unknown":
      return node.encode;
    case "bigint":
    case "decimal":
    case "enum":
      return (value, run) => (node.encode(value, run) === FAILED ? FAILED : value);
    case "file":
      return node.decode;
    case "array":
      return arrayNode(cleanerOf(node.item)).decode;
    case "tuple":
      return node.around(node.items.map(cleanerOf), node.rest && cleanerOf(node.rest)).decode;
    case "nullable":
    case "secret":
      return node.around(cleanerOf(node.inner)).decode;
    case "field":
      return fieldCleaner(node, cleanerOf);
    case "record":
      return recordCleaner(node, cleanerOf);
    case "object":
      return objectCleaner(node, cleanerOf);
    case "union":
      return unionCleaner(node, cleanerOf);
    case "tagged":
      return node.cleaner(node, cleanerOf);
    case "rules":
      return rulesCleaner(node, cleanerOf);
    case "convert":
      return convertCleaner(node);
    case "lazy":
      return (value, run) => cleanerOf(node.target()).decode(value, run);
    // A fallback forgives the wire. A bad typed value is a mistake that someone must see.
    case "fallback":
    case "quoted":
      return cleanerOf(node.inner).decode;
    case "annotated": {
      const inner = cleanerOf(node.inner);
      return (node.message?.around(inner) ?? inner).decode;
    }
  }
}
var known2 = /* @__PURE__ */ new WeakMap();
function cleanerOf(node) {
  const cached = known2.get(node);
  if (cached) return cached;
  const traits = traitsOf(node) & ~DEFERRED;
  const decode2 = transformOf(node);
  const cleaner = define({ kind: "unknown", traits, decode: decode2, encode: decode2 });
  known2.set(node, cleaner);
  return cleaner;
}
function cleanTyped(value, run, node) {
  const { validating, lossless } = run;
  run.validating = run.lossless = true;
  const result = cleanerOf(node).decode(value, run);
  run.validating = validating;
  run.lossless = lossless;
  return result;
}

// packages/core/src/codecs/enum.ts
var isScalar = (value) =>
  typeof value === "string" ||
  typeof value === "boolean" ||
  value === null ||
  Number.isFinite(value);
var fold = (value) => (typeof value === "string" ? value.toLowerCase() : value);
var isOfType = (listed, value) => !Number.isNaN(value) && wireTypeOf(listed) === wireTypeOf(value);
function forMisses({ entries, ignoreCase }) {
  const lastFirst = ignoreCase ? [...entries].reverse() : [];
  return {
    wires: Object.freeze(entries.map((entry) => entry.wire)),
    typeds: Object.freeze(entries.map((entry) => entry.typed)),
    byFolded: new Map(lastFirst.map(({ typed, wire }) => [fold(wire), typed])),
  };
}
function readsTypeOf({ entries, fallback }, wire) {
  const counts = (typed) => typed !== fallback || entries.length === 1;
  return entries.some((entry) => counts(entry.typed) && isOfType(entry.wire, wire));
}
function refusal(node, values, value, mismatch) {
  return { ...unlisted(values, value, mismatch && !node.literal ? "type" : "value"), mismatch };
}
function enumNode(description, onUnlisted) {
  const { literal: literal2, entries, ignoreCase } = description;
  const toTyped = /* @__PURE__ */ new Map();
  for (const { typed, wire } of entries) {
    if (!isScalar(wire)) {
      throw new DefinitionError(`${describeValue(wire)} cannot be a literal or an enum's value`);
    }
    if (toTyped.has(wire))
      throw new DefinitionError(`two enum values are ${quote(wire)} on the wire`);
    toTyped.set(wire, typed);
  }
  const toWire = entries.every(({ typed, wire }) => typed === wire)
    ? toTyped
    : new Map(entries.map(({ typed, wire }) => [typed, wire]));
  let misses;
  const node = define({
    kind: "enum",
    literal: literal2,
    entries,
    ignoreCase,
    fallback: description.fallback,
    traits: 0,
    decode(wire, run) {
      const typed = toTyped.get(wire);
      if (typed !== void 0 && !(Number.isInteger(wire) && wasRounded(wire, run))) return typed;
      const coerced = coerceScalar(wire, run);
      if (coerced !== wire && toTyped.has(coerced)) return toTyped.get(coerced);
      const { byFolded, wires } = (misses ??= forMisses(node));
      if (typeof wire === "string" && byFolded.has(fold(wire))) return byFolded.get(fold(wire));
      const mismatch = !readsTypeOf(node, wire) && !readsTypeOf(node, coerced);
      const digits = typeof wire === "number" ? run.source?.spellingOf(wire, run) : void 0;
      const report = asSpelled(refusal(node, wires, wire, mismatch), digits);
      return onUnlisted && !mismatch ? onUnlisted(node, report, run) : run.fail(node, report);
    },
    encode(value, run) {
      const wire = toWire.get(value);
      if (wire !== void 0) return wire;
      const mismatch = !entries.some((entry) => isOfType(entry.typed, value));
      return run.fail(node, refusal(node, (misses ??= forMisses(node)).typeds, value, mismatch));
    },
  });
  return node;
}
function valuesOf(values) {
  if (Array.isArray(values)) return values;
  const members = values;
  return Object.entries(members)
    .filter(([key, value]) => typeof members[value] !== "number" || String(members[value]) !== key)
    .map(([, value]) => value);
}
function describeEnum(values, options, fallback) {
  checkOptions(options, ["ignoreCase", "wire"]);
  const { ignoreCase = false, wire = {} } = options;
  if (typeof values !== "object" || values === null) {
    throw new DefinitionError(`an enum takes a list of values, got ${describeValue(values)}`);
  }
  const all = new Set(valuesOf(values));
  if (fallback) all.add(fallback.fallback);
  if (!all.size) throw new DefinitionError("an enum needs at least one value");
  const unused = new Set(Object.keys(wire));
  const entries = [...all].map((typed) => {
    const name = String(typed);
    unused.delete(name);
    return { typed, wire: Object.hasOwn(wire, name) ? wire[name] : typed };
  });
  for (const name of unused)
    throw new DefinitionError(`wire: the enum has no value ${quote(name)}`);
  return { literal: false, entries, ignoreCase, ...fallback };
}
function enumOf(values, options) {
  return asCodec(enumNode(describeEnum(values, options ?? {})));
}

// packages/core/src/codecs/primitives.ts
function stringNode() {
  const check = (value, run) =>
    typeof value === "string" ? value : run.mismatch(node, A_STRING, value);
  const node = define({ kind: "string", decode: check, encode: check });
  return node;
}
var string = /* @__PURE__ */ asCodec(/* @__PURE__ */ stringNode());

// packages/core/src/rules/repeats.ts
function comparesAsTyped(codec) {
  const node = unwrap(
    codec,
    ({ kind }) => kind === "nullable" || kind === "rules" || kind === "annotated",
  );
  switch (node.kind) {
    case "string":
    case "boolean":
    case "number":
    case "int":
    case "bigint":
    case "enum":
      return true;
    default:
      node;
      return false;
  }
}
function comparableItems(codec, items, run) {
  const list = unwrap(codec);
  if (list.kind === "array" && comparesAsTyped(list.item)) return items;
  if (traitsOf(list) & ONE_WAY) return void 0;
  for (const validating of [true, false]) {
    const fork = forkOf(run, { ...run.options, maxIssues: 1 });
    fork.trusted = fork.lossless = true;
    fork.validating = validating;
    fork.decisions = void 0;
    fork.writeNumber = asDigits;
    const wire = list.encode(items, fork);
    if (wire !== FAILED) return wire;
  }
  return void 0;
}
function reportRepeats(wires, run, node, report, below = []) {
  const before = run.issues.length;
  for (const [index, first] of repeatsIn(wires, comparisonsOf(run).hash)) {
    run.fail(node, { ...report(first), path: [...run.path, index, ...below] });
    if (run.full) break;
  }
  return run.issues.length > before;
}

// packages/core/src/codecs/set.ts
function hasRepeats(wires, run, node) {
  return reportRepeats(wires, run, node, (first) => repeatedItem("set", first));
}
var conversion = {
  gives: "set",
  name: "set",
  expected: A_SET,
  is: (value) => classNameOf(value) === "Set",
  fromTyped: cleanTyped,
  aroundEncode: withEncodeCache,
  toTyped(value, run, node) {
    const items = value;
    if (run.trusted || items.length < 2) return new Set(items);
    items.forEach(hashCollisionCheck(run));
    const wires = comparableItems(node.base, items, run) ?? items;
    return hasRepeats(wires, run, node) ? FAILED : new Set(items);
  },
  toBase(value, run, node) {
    const items = [...value];
    if (run.trusted || items.length < 2) return items;
    items.forEach(hashCollisionCheck(run));
    const wires = comparableItems(node.base, items, run) ?? items;
    return wires !== items && hasRepeats(wires, run, node) ? FAILED : items;
  },
};
function set(item) {
  return asCodec(convertNode(arrayNode(childOf(item, "set")), conversion));
}

// packages/core/src/modifiers/optional.ts
function optional(codec) {
  return asCodec(mark(codec, "optional", { optional: true }));
}

// packages/core/src/operations/decode.ts
function decode(codec, value, options) {
  checkCallOptions(options);
  return decodeNode(nodeOf(codec, "decode"), value, options);
}

// <stdin>
var User = object({
  id: number,
  name: string,
  role: enumOf(["admin", "user"]),
  tags: array(string),
  email: optional(string),
});
var read = (value) => decode(set(User), value);
export { read };
