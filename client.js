// packages/parser/src/faults.ts
function wordFault({ statement, advice }, found) {
  return statement + (found ? `, got ${found}` : "") + (advice ? `; ${advice}` : "");
}
var unexpected = (expected, found) => ({
  statement: `expected ${expected}${found ? "" : ", got the end of the text"}`,
  found,
  params: found
    ? { messageKey: "syntax.unexpectedText", mistake: "unexpected text", expected }
    : { messageKey: "syntax.unexpectedEnd", mistake: "unexpected end", expected },
});
var syntaxAdvice = (syntax) => `syntax: "${syntax}" allows it`;
var extension = (mistake, syntax, found) => ({
  statement: `unexpected ${mistake}`,
  found,
  advice: syntaxAdvice(syntax),
  params: { messageKey: "syntax.extension", mistake, syntax },
});
var missingComma = (expected) => ({
  statement: "missing comma",
  advice: `expected ${expected}`,
  params: { messageKey: "syntax.missingComma", mistake: "missing comma", expected },
});
var secondValue = () => ({
  statement: "unexpected second top-level value",
  advice: 'parseStream with format: "ndjson" reads one on each line',
  params: { messageKey: "syntax.secondValue", mistake: "second value" },
});
var curlyQuote = () => ({
  statement: "unexpected curly quote",
  advice: 'write a straight one (")',
  params: { messageKey: "syntax.curlyQuote", mistake: "curly quote" },
});
var lineBreakInString = () => ({
  statement: "line break in a string",
  advice: "close the string, or write \\n",
  params: { messageKey: "syntax.lineBreak", mistake: "line break" },
});
var invalidEscape = (found) => ({
  statement: "invalid escape",
  found,
  advice: "write a backslash as \\\\",
  params: { messageKey: "syntax.escape", mistake: "escape" },
});
var misreadUtf8 = () => ({
  statement: "UTF-8 was decoded as another charset",
  params: { messageKey: "syntax.misreadUtf8", mistake: "encoding" },
});
var invalidBytes = (encoding) => ({
  statement: `invalid ${encoding.toUpperCase()}`,
  advice: 'if the text is in another encoding, name it in charset, such as "windows-1252"',
  params: { messageKey: "syntax.encoding", mistake: "encoding", encoding },
});
function pastLimit(subject, params, advice) {
  const statement = `${subject} than ${params.option} (${params.limit}) allows`;
  return { code: "limit", statement, advice, params };
}
var textTooDeep = (limit) =>
  pastLimit("the nesting is deeper", { messageKey: "limit.textDepth", option: "maxDepth", limit });
var textTooLarge = (limit, byEngine) =>
  pastLimit(
    byEngine ? "the text cannot fit in a string: it is larger" : "the text is larger",
    { messageKey: byEngine ? "limit.stringSize" : "limit.textSize", option: "maxBytes", limit },
    "parseStream reads any size, item by item",
  );

// packages/parser/src/strings.ts
function detach(piece) {
  return piece.length < 13 ? piece : (" " + piece).slice(1);
}
function forgetLastMatch() {
  /^/.test("");
}
var patterns;
function unicodePattern(source, flags = "u") {
  return ((patterns ??= {})[source] ??= new RegExp(source, flags));
}
var BATCH = 4096;
function replaceEach(text, pattern, replacement) {
  let done = "";
  let pieces = [];
  let at = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(text)); at = pattern.lastIndex) {
    if (pieces.push(text.slice(at, match.index), replacement(match[0])) < BATCH) continue;
    done += pieces.join("");
    pieces = [];
  }
  return at ? done + pieces.join("") + text.slice(at) : text;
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
function printable(text) {
  return text.replace(/[^\u200c\u200d]+/g, escapeInvisible);
}
function quoteWhole(text) {
  return escapeInvisible(JSON.stringify(text));
}
function excerpt(piece) {
  return quoteWhole(piece.length > 32 ? piece.slice(0, 32) + "\u2026" : piece);
}

// packages/parser/src/error.ts
var faults = /* @__PURE__ */ new WeakMap();
var faultOf = (error) => faults.get(error);
var JsonSyntaxError = class extends SyntaxError {
  constructor(fault, location, path = [], transient = false) {
    const { code = "syntax", params } = fault;
    const [reason, summary2] = [wordFault(fault, fault.found), wordFault(fault)];
    super(`${reason} (line ${location.line}, column ${location.column})`);
    Object.assign(this, {
      name: "JsonSyntaxError",
      code,
      location,
      path,
      reason,
      summary: summary2,
      params,
    });
    faults.set(this, fault);
    if (!transient) this.stack = String(this.stack);
    forgetLastMatch();
  }
};

// packages/parser/src/options.ts
var DEFAULT_MAX_BYTES = 67108864;
var DEFAULT_MAX_DEPTH = 512;
var DEFAULT_MAX_DIGITS = 4300;
function choose(option, value, choices) {
  if (value === void 0) return choices[0];
  if (choices.includes(value)) return value;
  throw new TypeError(`${option} must be one of "${choices.join('", "')}", got "${value}"`);
}

// packages/parser/src/values/numbers.ts
var JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
var RawNumber = class {
  constructor(text) {
    if (typeof text !== "string" || !JSON_NUMBER.test(text)) {
      throw new TypeError(`expected the text of a JSON number, got ${excerpt(String(text))}`);
    }
    this.text = text;
    Object.freeze(this);
  }
  toString() {
    return this.text;
  }
  /** The mark by which it is recognised, since a process may load this class twice: as ESM and as CommonJS. */
  get [Symbol.toStringTag]() {
    return "RawNumber";
  }
};
function toDouble(spelling) {
  const value = +spelling;
  return value === value ? value : (spelling[0] === "-" ? -1 : 1) * +spelling.slice(1);
}
function hexDigits(spelling) {
  const marker = spelling.search(/x/i);
  return marker < 0 ? 0 : spelling.length - marker - 1;
}
function numberText(spelling) {
  if (JSON_NUMBER.test(spelling)) return detach(spelling);
  if (/N|I/.test(spelling)) return void 0;
  const sign = spelling[0] === "-" ? "-" : "";
  const unsigned = spelling.replace(/^[+-]/, "");
  if (hexDigits(unsigned)) return sign + BigInt(unsigned);
  return detach(sign + unsigned.replace(/^\./, "0.").replace(/\.(?!\d)/, ""));
}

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

// packages/parser/src/grammar/lexemes.ts
var JSON_WORD =
  /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?=[\s,:=[\]{}"'#]|\/[/*]|$)/y;
var JSON5_NUMBER =
  /^[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN)$/;
var WORD_END = /(?=[\s,:=[\]{}"'#]|\/[/*]|$)/g;
function matchEnd(pattern, text, start) {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}
function wordEnd(text, start) {
  return matchEnd(WORD_END, text, start);
}
function startsName(word2) {
  return unicodePattern("^[\\p{L}$_]").test(word2);
}
function isIdentifier(name) {
  return !unicodePattern("^[^\\p{IDS}$_]|[^\\p{IDC}$\\u200c\\u200d]|^$").test(name);
}
function unescape2(contents) {
  return replaceEach(contents, /\\(?:u.{4}|x..|\r\n|[^])/g, (match) => {
    const escape2 = match.slice(1);
    return /^[\n\r\u2028\u2029]/.test(escape2)
      ? ""
      : escape2.length > 1
        ? String.fromCharCode(parseInt(escape2.slice(1), 16))
        : ("\b\f\n\r	\v\0"["bfnrtv0".indexOf(escape2)] ?? escape2);
  });
}

// packages/parser/src/location.ts
function locatorOf(text) {
  if (text.includes("\r")) text = replaceEach(text, /\r(?!\n)/g, () => "\n");
  let line = 1;
  let lineStart = text[0] === "\uFEFF" ? 1 : 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) {
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { line, column: Math.max(offset - lineStart, 0) + 1, offset };
  };
}

// packages/parser/src/grammar/tokens.ts
var END = 0;
var BEGIN_OBJECT = 1;
var BEGIN_ARRAY = 2;
var END_OBJECT = 3;
var END_ARRAY = 4;
var KEY = 5;
var STRING = 6;
var NUMBER = 7;
var TRUE = 8;
var FALSE = 9;
var NULL = 10;
var opens = (token) => token === BEGIN_OBJECT || token === BEGIN_ARRAY;
var closes = (token) => token === END_OBJECT || token === END_ARRAY;
var SYNTAXES = ["json", "jsonc", "json5", "lenient"];
var JSONC = 1;
var JSON5 = 2;
var LENIENT = 3;

// packages/parser/src/grammar/scanner.ts
var NO_CHARACTER = -1;
var CURLY_QUOTE = /^[\u2018-\u201f]/;
var PLAIN_KEY = /[A-Za-z_$][\w$]*(?=:)/y;
var isBare = (word2) => !!word2 && !CURLY_QUOTE.test(word2);
var Scanner = class {
  constructor(text, syntax) {
    /** Where the last token starts, at its quote if it has one. */
    this.start = 0;
    /** Just past the last token. */
    this.end = 0;
    /** Set by a caller that hands no error on, which makes errors much cheaper. */
    this.transientErrors = false;
    /** Whether the last string has an escape. */
    this.escaped = false;
    this.text = text;
    this.level = SYNTAXES.indexOf(choose("syntax", syntax, SYNTAXES));
    if (text[0] === "\uFEFF") this.end = 1;
  }
  /** The error for `fault`, by default at the last token. */
  error(fault, at = this.start, path = this.path()) {
    return new JsonSyntaxError(fault, locatorOf(this.text)(at), path, this.transientErrors);
  }
  /** The last token as it is written. It is a view of the text: `detach` it to keep it. */
  raw() {
    return this.text.slice(this.start, this.end);
  }
  /** The value of the last `STRING` token. It does not keep the text alive. */
  string() {
    const { text, start, end, escaped } = this;
    const first = text.charCodeAt(start);
    if (first !== 34 && first !== 39) return detach(this.raw());
    if (escaped && this.level < JSON5) return JSON.parse(this.raw());
    const contents = text.slice(start + 1, end - 1);
    return detach(escaped ? unescape2(contents) : contents);
  }
  /** Refuses what the syntax at `level` would allow, if this syntax is a stricter one. */
  allow(level, name, at = this.start, word2) {
    if (this.level < level)
      throw this.error(extension(name, SYNTAXES[level], word2 && excerpt(word2)), at);
  }
  /** The error for finding what is at `start` in place of `expected`. */
  expected(expected) {
    const { text, start } = this;
    const found = text.slice(start, Math.max(wordEnd(text, start), start + 1));
    return this.error(
      CURLY_QUOTE.test(found) ? curlyQuote() : unexpected(expected, found && excerpt(found)),
    );
  }
  /** Moves `start` from `end` past space and comments, and gives the character there. */
  skipSpace() {
    const { text } = this;
    for (let at = this.end; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 10 || code === 13 || code === 9) continue;
      if (code === 35 || (code === 47 && /[/*]/.test(text.charAt(at + 1)))) {
        at = this.skipComment(at) - 1;
      } else if ((code < 32 || code > 127) && /\s/.test(text[at])) {
        this.allow(JSON5, `space character ${unicodeEscape(text[at])}`, at);
      } else {
        this.start = at;
        return code;
      }
    }
    this.start = text.length;
    return NO_CHARACTER;
  }
  skipComment(start) {
    const { text } = this;
    const hash = text[start] === "#";
    this.allow(hash ? LENIENT : JSONC, hash ? "# comment" : "comment", start);
    if (hash || text[start + 1] !== "*") {
      return matchEnd(this.level < JSON5 ? /[^\n\r]*/y : /.*/y, text, start);
    }
    const end = text.indexOf("*/", start + 2);
    if (end < 0) throw this.error(unexpected('"*/" to close this comment'), start);
    return end + 2;
  }
  scanString(quote2) {
    if (quote2 === 39) this.allow(JSON5, "single quote");
    const { text, start } = this;
    this.escaped = false;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote2) {
        this.end = at + 1;
        return STRING;
      }
      if (code === 92) at = this.scanEscape(at) - 1;
      else if (code < 32) {
        if (code === 10 || code === 13) break;
        this.allow(JSON5, code === 9 ? "tab in a string" : "control character in a string", at);
      }
    }
    const curly = text.slice(start, at).search(/\u201d\s*(?:[,:\]}]|$)/);
    if (curly >= 0) throw this.error(curlyQuote(), start + curly);
    if (at >= text.length) throw this.error(unexpected("a quote to close this string"));
    throw this.error(lineBreakInString(), at);
  }
  /** Checks the escape at `at`, and gives its end. */
  scanEscape(at) {
    this.escaped = true;
    const escape2 =
      this.level < JSON5
        ? /["\\/bfnrt]|u[\da-fA-F]{4}|$/y
        : /[^ux\d\r]|u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n?|$/y;
    const end = matchEnd(escape2, this.text, at + 1);
    if (end) return end;
    const found = excerpt(this.text.slice(at, at + 2));
    throw this.error(invalidEscape(found), at);
  }
  /** Reads the key that starts with the character `code`. */
  scanKey(code) {
    if (code === 34 || code === 39) {
      this.scanString(code);
      return this.string();
    }
    this.end = this.level < JSON5 ? 0 : matchEnd(PLAIN_KEY, this.text, this.start);
    if (this.end) return detach(this.raw());
    const word2 = this.scanWord();
    const name =
      word2.includes("\\") && !/\\(?!u[\da-fA-F]{4})/.test(word2) ? unescape2(word2) : word2;
    const level = isIdentifier(name) ? JSON5 : LENIENT;
    const allowed = this.level >= level;
    if (allowed ? !isBare(word2) : !startsName(name) && !/^\d/.test(name))
      throw this.expected("a key");
    this.allow(level, "key without quotes", this.start, word2);
    return detach(name);
  }
  /** Reads the string, number or word that starts with the character `code`. */
  scanScalar(code) {
    if (code === 34 || code === 39) return this.scanString(code);
    this.end = matchEnd(JSON_WORD, this.text, this.start);
    if (this.end) return code === 116 ? TRUE : code === 102 ? FALSE : code === 110 ? NULL : NUMBER;
    const word2 = this.scanWord();
    if (JSON5_NUMBER.test(word2)) {
      this.allow(JSON5, "form of number", this.start, word2);
      return NUMBER;
    }
    if (this.level === LENIENT && isBare(word2)) return STRING;
    if (/^(?:true|false|null|none|undefined)$/i.test(word2))
      throw this.expected("true, false or null");
    if (word2.startsWith("\xEF\xBB\xBF")) {
      throw this.error(misreadUtf8());
    }
    if (startsName(word2)) this.allow(LENIENT, "bare word", this.start, word2);
    throw this.expected(
      /^-?0\d/.test(word2)
        ? "a number with no leading zero"
        : /^[-+.\d]/.test(word2)
          ? "a number"
          : "a value",
    );
  }
  scanWord() {
    this.end = wordEnd(this.text, this.start);
    return this.raw();
  }
};

// packages/parser/src/grammar/skip.ts
var BETWEEN_BRACKETS = /[^"[\]{}]*(?:"[^"]*(?<!\\)"[^"[\]{}]*){0,999}/y;
function nextDelimiter(text, start, end, depth, maxDepth) {
  for (let at = start; at < end; at++) {
    if (depth > 0) at = matchEnd(BETWEEN_BRACKETS, text, at);
    const code = text.charCodeAt(at);
    if (code === 34) {
      let backslashes;
      do {
        at = text.indexOf('"', at + 1);
        if (at < 0) return end;
        for (backslashes = 0; text.charCodeAt(at - backslashes - 1) === 92;) backslashes++;
      } while (backslashes & 1);
    } else if ((code | 32) === 123) {
      if (++depth > maxDepth) return -1;
    } else if ((code | 32) === 125 ? --depth < 0 : code === 44 && depth === 0) return at;
  }
  return end;
}

// packages/parser/src/grammar/grammar.ts
var BEFORE_ROOT = 0;
var IN_VALUE = 1;
var AFTER_OPENING = 2;
var AFTER_KEY = 3;
var AFTER_VALUE = 4;
var Grammar = class extends Scanner {
  /** `outerDepth` is how many containers are open around the text, when it is part of a larger one. */
  constructor(text, options = {}, outerDepth = 0) {
    super(text, options.syntax);
    this.outerDepth = outerDepth;
    /** For each open container, its latest key or index: `""` or -1 before the first. */
    this.keys = [];
    /** The offset of the comma between the last token and the one before it, or -1. */
    this.comma = -1;
    this.state = BEFORE_ROOT;
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
  }
  /** Within a value that is its path, and between values the path of their container. */
  path() {
    return this.keys.slice(0, this.state === IN_VALUE ? void 0 : -1);
  }
  /** Reads one token into `start` and `end`. After `KEY`, the key is the last of `keys`. */
  next() {
    const { keys, state } = this;
    let code = this.skipSpace();
    this.comma = -1;
    if (state === AFTER_KEY) {
      if (code === 61) this.allow(LENIENT, '"=" after a key');
      else if (code !== 58) throw this.expected('":" after the key');
      this.state = IN_VALUE;
      return this.value(this.skipPunctuation());
    }
    if (state === BEFORE_ROOT) return this.root(code);
    const top = keys.length - 1;
    if (top < 0) return this.finish(code);
    const key = keys[top];
    const inArray = typeof key === "number";
    const closing = inArray ? 93 : 125;
    if (state === AFTER_VALUE && code !== closing) {
      if (code !== 44) {
        const expected = inArray ? '"," or "]"' : '"," or "}"';
        throw this.atValue() ? this.error(missingComma(expected)) : this.expected(expected);
      }
      this.comma = this.start;
      code = this.skipPunctuation();
      if (code === closing) this.allow(JSONC, "trailing comma", this.comma);
    }
    if (code === closing) {
      this.end = this.start + 1;
      keys.pop();
      this.state = AFTER_VALUE;
      return inArray ? END_ARRAY : END_OBJECT;
    }
    if (inArray) {
      keys[top] = key + 1;
      return this.value(code);
    }
    keys[top] = this.scanKey(code);
    this.state = AFTER_KEY;
    return KEY;
  }
  /** Reads on until `depth` containers are open, and no key waits for its value. */
  readOutTo(depth) {
    while (this.keys.length > depth || this.state === AFTER_KEY) this.next();
  }
  /** `readOutTo`, for a text that is known to be well formed. */
  jumpOutTo(depth) {
    const { keys, text } = this;
    if (this.level > 0) this.readOutTo(depth);
    else if (keys.length > depth || this.state === AFTER_KEY) {
      this.end = nextDelimiter(text, this.end, text.length, keys.length - depth, this.maxDepth);
      while (keys.length > depth) keys.pop();
      this.state = AFTER_VALUE;
    }
  }
  skipPunctuation() {
    this.end = this.start + 1;
    return this.skipSpace();
  }
  atValue() {
    const first = this.text.charAt(this.start);
    return /["'[{\d-]/.test(first) || startsName(first);
  }
  value(code) {
    this.state = IN_VALUE;
    if (code !== 123 && code !== 91) {
      const token = this.scanScalar(code);
      this.state = AFTER_VALUE;
      return token;
    }
    if (!(this.outerDepth + this.keys.length < this.maxDepth)) {
      throw this.error(textTooDeep(this.maxDepth));
    }
    this.keys.push(code === 91 ? -1 : "");
    this.end = this.start + 1;
    this.state = AFTER_OPENING;
    return code === 91 ? BEGIN_ARRAY : BEGIN_OBJECT;
  }
  /** The root, past any `name =` before it. */
  root(code) {
    const { start } = this;
    if ((code | 32) !== 123 && startsName(this.text.charAt(start))) {
      this.scanWord();
      if (this.skipSpace() === 61) {
        this.allow(LENIENT, '"name =" before the value', start);
        code = this.skipPunctuation();
      } else this.start = start;
    }
    return this.value(code);
  }
  finish(code) {
    if (code === NO_CHARACTER) {
      this.end = this.start;
      return END;
    }
    throw this.atValue() ? this.error(secondValue()) : this.expected("the end of the text");
  }
};

// packages/parser/src/input/encoding.ts
function detectEncoding(bytes, charset = "utf-8") {
  const a = bytes[0];
  const b = bytes[1];
  if (a === 0 && b === 0) return "utf-32be";
  if (b === 0 || (a === 255 && b === 254)) {
    return bytes[2] === 0 && bytes[3] === 0 ? "utf-32le" : "utf-16le";
  }
  if (a === 0 || (a === 254 && b === 255)) return "utf-16be";
  return a === 239 && b === 187 && bytes[2] === 191 ? "utf-8" : charset;
}
function utf32ToUtf16(bytes, littleEndian) {
  const from = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const to = new DataView(new ArrayBuffer(bytes.length + 2));
  let size = 0;
  const put = (unit) => to.setUint16((size += 2) - 2, unit, true);
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 > bytes.length ? 56320 : from.getUint32(at, littleEndian);
    if (point > 1114111 || point >> 11 === 27) put(56320);
    else if (point < 65536) put(point);
    else {
      put(55232 + (point >> 10));
      put(56320 + (point & 1023));
    }
  }
  return new Uint8Array(to.buffer, 0, size);
}
var strictUtf8;
function decodeBytes(bytes, charset, fatal = true) {
  const encoding = detectEncoding(bytes, charset);
  const wide = /^utf-32/i.test(encoding);
  if (wide) bytes = utf32ToUtf16(bytes, !/be$/i.test(encoding));
  const create = () => new TextDecoder(wide ? "utf-16le" : encoding, { fatal, ignoreBOM: true });
  const decoder2 = encoding === "utf-8" && fatal ? (strictUtf8 ??= create()) : create();
  try {
    return decoder2 === strictUtf8
      ? decoder2.decode(bytes)
      : decoder2.decode(bytes, { stream: true }) + decoder2.decode();
  } catch {
    throw brokenBytesError(bytes, encoding, create);
  }
}
function brokenBytesError(bytes, encoding, create) {
  const before = textBeforeBreak(bytes, create);
  return new JsonSyntaxError(invalidBytes(encoding), locatorOf(before)(before.length));
}
function textBeforeBreak(bytes, create) {
  let text = "";
  let good = 0;
  for (const step of [4096, 1]) {
    const decoder2 = create();
    const read = (from, to) => decoder2.decode(bytes.subarray(from, to), { stream: true });
    text = read(0, good);
    try {
      for (; good < bytes.length; good += step) text += read(good, good + step);
    } catch {}
  }
  return text;
}

// packages/parser/src/input/read-text.ts
var LONGEST_STRING = 536870888;
function isJsonInput(input) {
  return (
    typeof input === "string" ||
    /^\[object (Uint8Array|(Shared)?ArrayBuffer)]$/.test({}.toString.call(input))
  );
}
function toBytes(input) {
  if (input.byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(input) ? input : new Uint8Array(input);
}
function exceedsBytes(text, limit) {
  let size = text.length;
  if (size * 3 <= limit) return false;
  for (let at = 0; at < text.length && size <= limit; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) size += code < 2048 || code >> 11 === 27 ? 1 : 2;
  }
  return !(size <= limit);
}
function readText(input, options = {}) {
  let limit = options.maxBytes ?? DEFAULT_MAX_BYTES;
  let byEngine = false;
  if (typeof input === "string") {
    if (!exceedsBytes(input, limit)) return input;
  } else {
    if (!isJsonInput(input)) throw new TypeError("expected a string, Uint8Array or ArrayBuffer");
    if (limit > LONGEST_STRING) {
      limit = LONGEST_STRING;
      byEngine = true;
    }
    if (input.byteLength <= limit) return decodeBytes(toBytes(input), options.charset);
  }
  throw new JsonSyntaxError(textTooLarge(limit, byEngine), { line: 1, column: 1, offset: 0 });
}

// packages/parser/src/values/build.ts
function keepSparse(holder, index) {
  if (index > 31 && !(index - 1 in holder) && !(4e9 in holder)) {
    holder[4e9] = 0;
    delete holder[4e9];
  }
}
function buildValue(grammar, builder, first) {
  const { keys } = grammar;
  const top = [];
  const outer = [];
  const places = [];
  let holder = top;
  let member;
  let name = "";
  for (let token = first ?? grammar.next(); token !== END; token = grammar.next()) {
    if (token === KEY) {
      name = keys[keys.length - 1];
      member = holder;
      if (name in holder) {
        if (Object.hasOwn(holder, name) && !builder.repeat(holder, name)) member = {};
        Object.defineProperty(member, name, {
          writable: true,
          enumerable: true,
          configurable: true,
        });
      } else if (name.length < 5 && name.charCodeAt(0) < 58) keepSparse(holder, +name);
    } else if (closes(token)) {
      const [target, key] = places.pop();
      if (Array.isArray(holder) && holder.length < 16) target[key] = holder.slice();
      holder = outer.pop();
    } else {
      const target = member ?? holder;
      const key = member ? name : holder.length;
      member = void 0;
      let value;
      if (token === STRING) value = grammar.string();
      else if (token === NUMBER) value = builder.number();
      else if (opens(token)) {
        outer.push(holder);
        places.push([target, key]);
        value = holder = token === BEGIN_OBJECT ? {} : [];
      } else value = token === NULL ? null : token === TRUE;
      target[key] = value;
    }
    if (first !== void 0 && outer.length === 0) break;
  }
  return top[0];
}

// packages/parser/src/values/native.ts
var LARGE_TEXT = 4194304;
function parseNatively(text, maxDepth) {
  const depth = Math.min(maxDepth, DEFAULT_MAX_DEPTH);
  const checked = text.length > LARGE_TEXT ? text.length : text.length >> 6;
  if (checked > depth && nextDelimiter(text, 0, checked, 0, depth) < 0) return void 0;
  for (const inherited in {}) return void inherited;
  try {
    const value = JSON.parse(text[0] === "\uFEFF" ? text.slice(1) : text);
    if (typeof value !== "object" || value === null) return value;
    return countKeys(value, depth) === boundKeys(text) ? value : void 0;
  } catch {
    return void 0;
  }
}
function countKeys(container, depth) {
  if (!(depth >= 1)) return Infinity;
  let count = 0;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item = container[index];
      if (typeof item === "object" && item !== null) count += countKeys(item, depth - 1);
    }
  } else {
    for (const key in container) {
      const item = container[key];
      count += typeof item === "object" && item !== null ? countKeys(item, depth - 1) + 1 : 1;
    }
  }
  return count;
}
function boundKeys(text) {
  let count = 0;
  for (let colon = text.indexOf(":"); colon > 0; colon = text.indexOf(":", colon + 1)) {
    let at = colon - 1;
    let code = text.charCodeAt(at);
    while (code <= 32) code = text.charCodeAt(--at);
    if (code === 34 && (text.charCodeAt(at - 1) !== 92 || text.charCodeAt(at - 2) === 92)) count++;
  }
  return count;
}

// packages/parser/src/path-text.ts
function pathText(path) {
  let text = "$";
  for (const key of path) {
    if (typeof key === "number") text += `[${key}]`;
    else text += /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quoteWhole(key)}]`;
  }
  return text;
}

// packages/parser/src/write/layout.ts
function indentUnit(indent = 0) {
  if (typeof indent === "string" && /^[ \t]*$/.test(indent)) return indent.slice(0, 10);
  if (typeof indent === "number" && indent >= 0) return " ".repeat(Math.min(indent, 10));
  throw new TypeError("indent must be a number of spaces, or a string of spaces and tabs");
}
function applyEscapeOption(text, escape2) {
  if (escape2 === void 0) return text;
  const html = choose("escape", escape2, ["html", "ascii"]) === "html";
  return replaceEach(text, html ? /[<>&\u2028\u2029]/g : /[\x80-\uffff]/g, unicodeEscape);
}

// packages/parser/src/write/stringify-json.ts
function scalarText(value, bareDoubles) {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value);
    case "number":
      if (!Number.isFinite(value)) return void 0;
      if (Object.is(value, -0)) return "-0";
      return bareDoubles || Math.abs(value) <= Number.MAX_SAFE_INTEGER
        ? String(value)
        : value.toExponential();
    case "boolean":
    case "bigint":
      return String(value);
    default:
      if (value === null) return "null";
      if (value instanceof RawNumber) return value.text;
      return kindOf(value) === "RawNumber" ? new RawNumber(String(value)).text : void 0;
  }
}
function kindOf(value) {
  return {}.toString.call(value).slice(8, -1);
}
function describe(value) {
  if (typeof value === "number" || value === void 0) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  return kindOf(value) === "Date" ? "an invalid Date" : `an instance of ${kindOf(value)}`;
}
function convert(value, key) {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON } = value;
  if (typeof toJSON !== "function" || (kindOf(value) === "Date" && isNaN(+value))) return value;
  return toJSON.call(value, String(key));
}
function writeValue(root, options, placement) {
  const { path = [], bareDoubles = false } = placement;
  const unit = indentUnit(options.indent);
  const colon = unit ? ": " : ":";
  const frames = [];
  const open = /* @__PURE__ */ new Set();
  const refuse = (what) => {
    const keys = frames.map(({ keys: keys2, index }) => keys2?.[index - 1] ?? index - 1);
    return new TypeError(`${pathText([...path, ...keys])}: JSON cannot hold ${what}`);
  };
  const begin = (given, value, margin) => {
    const scalar = scalarText(value, bareDoubles);
    if (scalar !== void 0) return scalar;
    const isArray = Array.isArray(value);
    if (!isArray && kindOf(value) !== "Object") throw refuse(describe(value));
    if (open.has(given)) throw refuse("a cycle: this value contains itself");
    open.add(given);
    const container = value;
    const keys = isArray ? void 0 : Object.keys(container);
    if (options.sortKeys) keys?.sort();
    const size = (keys ?? value).length;
    frames.push({ given, container, keys, size, margin, index: 0, empty: true });
    return isArray ? "[" : "{";
  };
  let text = begin(root, convert(root, ""), unit && "\n" + (placement.margin ?? ""));
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    const { container, keys } = frame;
    if (frame.index === frame.size) {
      text += (frame.empty ? "" : frame.margin) + (keys ? "}" : "]");
      open.delete(frame.given);
      frames.pop();
      continue;
    }
    const key = keys ? keys[frame.index++] : frame.index++;
    const given = container[key];
    const value = convert(given, key);
    if (keys && value === void 0) continue;
    const margin = frame.margin + unit;
    text += (frame.empty ? margin : "," + margin) + (keys ? JSON.stringify(key) + colon : "");
    frame.empty = false;
    text += begin(given, value, margin);
  }
  return applyEscapeOption(text, options.escape);
}

// packages/parser/src/grammar/locate-paths.ts
var NOWHERE = { line: 1, column: 1, offset: -1 };
function newStep(parent, name) {
  return {
    parent,
    name,
    first: void 0,
    others: void 0,
    awaited: 0,
    visits: 0,
    key: NOWHERE,
    value: NOWHERE,
  };
}
function childOf({ first, others }, name) {
  return first?.name === name ? first : others?.get(name);
}
function stepInto(parent, name) {
  const known4 = childOf(parent, name);
  if (known4) return known4;
  const step = newStep(parent, name);
  if (parent.awaited++ === 0) parent.first = step;
  else (parent.others ??= /* @__PURE__ */ new Map()).set(name, step);
  return step;
}
function locatePaths(grammar, targets, firstOnly) {
  const root = newStep();
  const ends = targets.map(({ path }) => path.reduce(stepInto, root));
  const locate = locatorOf(grammar.text);
  let open;
  let depth = 0;
  do {
    grammar.jumpOutTo(depth);
    let token = grammar.next();
    const step = open ? childOf(open, grammar.keys[depth - 1]) : root;
    if (closes(token)) {
      open = open.parent;
      depth--;
    } else if (step && !(firstOnly && step.visits)) {
      if (open && firstOnly) open.awaited--;
      if (open && step.value.offset < open.value.offset) step.visits = 0;
      if (++step.visits <= 2) step.key = locate(grammar.start);
      if (token === KEY) token = grammar.next();
      step.value = locate(grammar.start);
      if (opens(token)) {
        open = step;
        depth++;
      }
    }
    for (; open?.awaited === 0; depth--) open = open.parent;
  } while (open);
  return ends.map((end, index) => {
    let found = targets[index].atKey ? end.key : end.value;
    for (let step = end.parent; step; step = step.parent) {
      if (step.value.offset > found.offset) found = step.value;
    }
    return found;
  });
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
var unsafeInteger = (value) => ({
  code: "precision",
  expected: "an integer in the safe range",
  value,
  hint: "int64 and bigint hold it exactly",
  params: { messageKey: "precision.unsafe" },
});

// packages/core/src/issues/catalogue/types.ts
var A_STRING = { key: "type.string", text: "a string" };
var A_BOOLEAN = { key: "type.boolean", text: "a boolean" };
var A_NUMBER = { key: "type.number", text: "a number" };
var AN_INTEGER = { key: "type.integer", text: "an integer" };
var AN_OBJECT = { key: "type.object", text: "an object" };
var AN_ARRAY = { key: "type.array", text: "an array" };
var A_JSON_VALUE = { key: "type.json", text: "a JSON value" };
var A_VALUE = { key: "type.present", text: "a value" };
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
var outputTooLarge = () => ({
  code: "limit",
  message: "the text cannot fit in a string; stringifyStream writes any size, item by item",
  params: { messageKey: "limit.output" },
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
function walk(roots, visit, pastLimit2) {
  const nodes = new Set(roots);
  for (const node of nodes) {
    const next = (node.traits & DEFERRED && nodes.size > MOST_NODES ? pastLimit2 : visit)?.(node);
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
function receivedOf(report, hidden2) {
  const came = "value" in report && (hidden2 ? typeOf : describeValue)(report.value);
  return (!hidden2 && report.received) || came || void 0;
}
function sentenceOf(
  { code, value, expected, message, detail = "", hint },
  hidden2,
  received,
  suggestion,
) {
  const got = hidden2 && received && value != null ? withArticle(received) : received;
  let text = message ?? `expected ${expected}${got ? `, got ${got}` : ""}`;
  if (!hidden2) text += detail;
  if (suggestion !== void 0) {
    const quoted = quote(suggestion);
    text += code === "missing" ? `; is ${quoted} meant to be it?` : `; did you mean ${quoted}?`;
  }
  return hint ? `${text}; ${hint}` : text;
}

// packages/core/src/model/word.ts
var MOST_CANDIDATES = 5e3;
var isHidden = ({ hidden: hidden2, node }) => !!(hidden2 || (node && traitsOf(node) & SECRET));
function word(draft, sensitive, suggest, locale, root) {
  const { code, path, expected, location, ownMessage } = draft;
  const hidden2 = isHidden(draft);
  const received = receivedOf(draft, hidden2);
  const suggestion = hidden2 ? void 0 : draft.nearMiss && suggest(...draft.nearMiss);
  let params = draft.params;
  if ("value" in draft) params = { type: typeOf(draft.value), ...params };
  if (!hidden2 && draft.inputParams) params = { ...params, ...draft.inputParams };
  if (suggestion !== void 0) params = { ...params, suggestion };
  const message = sentenceOf(draft, hidden2, received, suggestion);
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
var issueAt = (path, report, locale) => word({ ...report, path }, false, () => void 0, locale);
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
function settle(node, run, work) {
  let value;
  try {
    value = work();
  } catch (error) {
    value = reportAbort(error, node, run);
  }
  return conclude(node, value, run);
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
function define(definition, known4 = []) {
  const node = definition;
  let traits = node.traits ?? 0;
  for (const child of known4) traits |= child.traits;
  node.traits = traits;
  node.children ??= () => known4;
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
function childOf2(codec, where) {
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
var JSON_NUMBER2 = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
var PLAIN_DIGITS = /^-?(?:0|[1-9]\d*)$/;
function scaled(digits) {
  const [, sign, whole = "", fraction = "", power = 0] = JSON_NUMBER2.exec(digits) ?? [];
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
  return run.coerce && typeof wire === "string" && JSON_NUMBER2.test(wire) ? wire : void 0;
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
function limitDigits(digits, run) {
  const [, , whole = "", fraction = "", power = 0] = JSON_NUMBER2.exec(digits) ?? [];
  limitSize(whole.length + fraction.length + Math.abs(Number(power)), run);
}
function readInteger(digits, run) {
  limitSize(digits.length - (digits[0] === "-" ? 1 : 0), run);
  return BigInt(digits);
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

// packages/core/src/model/one-way.ts
function oneWayIn(node) {
  let found;
  if (traitsOf(node) & ONE_WAY) walk([node], (part) => !(found ??= part.oneWay) && part.children());
  return found;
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
  return asCodec(arrayNode(childOf2(item, "array")));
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
var keepsWire = (node) => !!node.role && node.role !== "quoting";
var keepsTyped = (node) => !!node.role && node.role !== "converting";
var keepsTypedAtOnce = (node) => node.kind !== "lazy" && keepsTyped(node);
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

// packages/core/src/model/wire-types.ts
var STRING2 = 1;
var NUMBER2 = 2;
var BOOLEAN = 4;
var NULL2 = 8;
var ARRAY = 16;
var OBJECT = 32;
var OTHER = 64;
var ANY_JSON = 63;
function wireTypeOf(wire) {
  switch (typeof wire) {
    case "string":
      return STRING2;
    case "number":
    case "bigint":
      return NUMBER2;
    case "boolean":
      return BOOLEAN;
    default:
      return wire === null ? NULL2 : Array.isArray(wire) ? ARRAY : isObject(wire) ? OBJECT : OTHER;
  }
}
function ownTypes(node, direction) {
  const reading = direction === "decode";
  switch (node.kind) {
    case "string":
      return STRING2;
    case "boolean":
      return BOOLEAN;
    case "number":
    case "int":
      return NUMBER2;
    case "bigint":
      return reading ? NUMBER2 | STRING2 : node.name === "bigint" ? STRING2 : NUMBER2;
    case "decimal":
      return reading ? NUMBER2 | STRING2 : NUMBER2;
    case "enum":
      return node.entries.reduce((types, entry) => types | wireTypeOf(entry.wire), 0);
    case "array":
    case "tuple":
      return ARRAY;
    case "object":
    case "record":
    case "tagged":
      return OBJECT;
    case "unknown":
    case "json":
      return node.beyondJson ? ANY_JSON | OTHER : ANY_JSON;
    case "file":
      return OBJECT | OTHER;
    case "quoted":
      return STRING2 | (node.content === "scalar" ? wireTypes(node.inner, direction) & NULL2 : 0);
    case "nullable":
      return NULL2;
    case "fallback":
      return reading ? ANY_JSON | OTHER : 0;
    default:
      node;
      return 0;
  }
}
function delegatesOf(node) {
  if (node.kind === "tagged") return !!node.otherwise && [node.otherwise];
  return keepsWire(node) ? [innerOf(node)] : "members" in node && node.members;
}
function wireTypes(root, direction) {
  let types = 0;
  for (const node of walkAlternatives([root], delegatesOf)) types |= ownTypes(node, direction);
  return types;
}

// packages/core/src/codecs/int.ts
function notWhole(node, value, run, digits) {
  return run.fail(node, asSpelled(wrongType(AN_INTEGER, value), digits));
}
function intNode() {
  function check(value, number2, run, digits) {
    const whole = digits === void 0 ? !(number2 % 1) : scaled(digits).exponent >= 0;
    if (!whole) return notWhole(node, value, run, digits);
    if (Number.isSafeInteger(number2)) return number2 + 0;
    return run.fail(node, asSpelled(unsafeInteger(value), digits));
  }
  const isNumber = (value) => typeof value === "number" && !Number.isNaN(value);
  const node = define({
    kind: "int",
    decode(wire, run) {
      if (Number.isSafeInteger(wire) && !wasRounded(wire, run)) return wire + 0;
      if (isNumber(wire)) return check(wire, wire, run, run.source?.spellingOf(wire, run));
      const digits = isLongInteger(wire) ? String(wire) : coercedDigits(wire, run);
      return digits
        ? check(wire, Number(digits), run, digits)
        : run.mismatch(node, AN_INTEGER, wire);
    },
    encode: (value, run) =>
      isNumber(value) ? check(value, value, run) : run.mismatch(node, AN_INTEGER, value),
  });
  return node;
}
var int = /* @__PURE__ */ asCodec(/* @__PURE__ */ intNode());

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
var unknownKey = (key, known4) => ({
  code: "unknown_key",
  message: "unknown key",
  detail: ` ${quote(key)}`,
  atKey: true,
  nearMiss: known4 && [key, known4],
  params: { messageKey: "unknown_key.undeclared" },
});
var NOT_KEPT = {
  key: "notKept",
  text: "it is not kept, since a field has that name",
};
var repeatedKey = () => ({
  code: "duplicate_key",
  message: "expected each key once, got this one again",
  atKey: true,
  params: { messageKey: "duplicate_key.repeated" },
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
var keysOf = (known4) => () => known4.keys();
function handleUndeclared(node, direction, from, into, run, rest = node.settings.rest ?? jsonNode) {
  const mode = node.settings.unknownKeys;
  const decoding = direction === "decode";
  const drops = mode === "drop" || (mode === "reject" && !decoding && !run.validating);
  if (drops && !run.decisions) return;
  const { byWireKey, reserved } = node.layout();
  const known4 = decoding ? byWireKey : node.declared;
  for (const key of Object.keys(from)) {
    if (run.full) break;
    if (known4.has(key) || from[key] === void 0) continue;
    run.keys[run.depth - 1] = key;
    if (mode === "reject" && !drops) run.fail(node, unknownKey(key, keysOf(known4)));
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
function resolveDeferred(get2, where) {
  try {
    return get2();
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new DefinitionError(`${where}: ${reason}`, { cause });
  }
}
function checkedTarget(lazy) {
  const reached = walkAlternatives([lazy.target()], (node) =>
    node.kind === "quoted" ? node.content === "scalar" && [node.inner] : delegatesOf(node),
  );
  if (!reached.has(lazy)) return lazy.target();
  throw new DefinitionError(
    "lazy: the codec stands for itself, with no array or object in between",
  );
}
function lazyNode(resolve) {
  const checked = once(() => checkedTarget(node));
  const target = once(resolve);
  const node = define({
    kind: "lazy",
    role: "transparent",
    target() {
      stopIfEarly();
      return target();
    },
    traits: DEFERRED,
    children: () => [checked()],
    decode: (wire, run) => checked().decode(wire, run),
    encode: (value, run) => checked().encode(value, run),
  });
  return node;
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
  const known4 = [...rest];
  let deferred = settings.waits;
  let renames = !!settings.naming;
  for (const entry of declared.values()) {
    if (typeof entry === "function") deferred = true;
    else {
      known4.push(entry);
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
    known4,
  );
  return node;
}
function declareFields(fields) {
  if (!isObject(fields)) throw new DefinitionError(`expected fields, got ${describeValue(fields)}`);
  const declared = /* @__PURE__ */ new Map();
  for (const name of Object.keys(fields)) {
    const where = `the field "${name}"`;
    const read = () => fields[name];
    const isGetter = Object.getOwnPropertyDescriptor(fields, name)?.get;
    declared.set(
      name,
      isGetter ? once(() => nodeOf(resolveDeferred(read, where), where)) : nodeOf(read(), where),
    );
  }
  return declared;
}
function settingsOf(options = {}) {
  checkOptions(options, ["unknownKeys", "naming", "rest"]);
  const { unknownKeys, naming } = options;
  const rest = "rest" in options ? childOf2(options.rest, "rest") : void 0;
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

// packages/core/src/model/parts.ts
function originalOf(holder, run) {
  return run.root.originals?.get(holder) ?? holder;
}

// packages/core/src/modifiers/secret.ts
var hidden = (transform) => (value, run) => {
  const { hiding } = run;
  run.hiding = run.root.sensitive = true;
  const result = transform(value, run);
  run.hiding = hiding;
  return result;
};
function secretNode(inner) {
  return define(
    {
      kind: "secret",
      role: "transparent",
      inner,
      traits: SECRET,
      decode: hidden(inner.decode),
      encode: hidden(inner.encode),
    },
    [inner],
  );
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
function readsTypeOf({ entries, fallback: fallback2 }, wire) {
  const counts = (typed) => typed !== fallback2 || entries.length === 1;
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
function describeEnum(values, options, fallback2) {
  checkOptions(options, ["ignoreCase", "wire"]);
  const { ignoreCase = false, wire = {} } = options;
  if (typeof values !== "object" || values === null) {
    throw new DefinitionError(`an enum takes a list of values, got ${describeValue(values)}`);
  }
  const all = new Set(valuesOf(values));
  if (fallback2) all.add(fallback2.fallback);
  if (!all.size) throw new DefinitionError("an enum needs at least one value");
  const unused = new Set(Object.keys(wire));
  const entries = [...all].map((typed) => {
    const name = String(typed);
    unused.delete(name);
    return { typed, wire: Object.hasOwn(wire, name) ? wire[name] : typed };
  });
  for (const name of unused)
    throw new DefinitionError(`wire: the enum has no value ${quote(name)}`);
  return { literal: false, entries, ignoreCase, ...fallback2 };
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
function booleanNode() {
  const check = (value, run) =>
    typeof value === "boolean" ? value : run.mismatch(node, A_BOOLEAN, value);
  const node = define({
    kind: "boolean",
    decode: (wire, run) => check(coerceBoolean(wire, run), run),
    encode: check,
  });
  return node;
}
var string = /* @__PURE__ */ asCodec(/* @__PURE__ */ stringNode());
var boolean = /* @__PURE__ */ asCodec(/* @__PURE__ */ booleanNode());

// packages/core/src/formats/code-points.ts
var LEAD_SURROGATE = /[\ud800-\udbff]/;
function countCodePoints(text) {
  let count = text.length;
  const first = text.search(LEAD_SURROGATE);
  for (let index = first; index >= 0 && index < text.length; index++) {
    if ((text.codePointAt(index) ?? 0) > 65535) count--;
  }
  return count;
}
function hasCodePoints(text, count) {
  return text.length >= count && (text.length >= count * 2 || countCodePoints(text) >= count);
}

// packages/core/src/model/kinds.ts
var ROLES = {
  string: "scalar",
  boolean: "scalar",
  number: "scalar",
  int: "scalar",
  bigint: "scalar",
  decimal: "scalar",
  enum: "scalar",
  never: "opaque",
  unknown: "opaque",
  json: "opaque",
  file: "opaque",
  array: "container",
  tuple: "container",
  record: "container",
  object: "container",
  union: "choice",
  tagged: "choice",
  lazy: "transparent",
  rules: "transparent",
  secret: "transparent",
  annotated: "transparent",
  nullable: "widening",
  fallback: "widening",
  field: "widening",
  convert: "converting",
  quoted: "quoting",
};
function hasRole(node, ...roles) {
  return roles.includes(ROLES[node.kind]);
}
function membersOf(node) {
  if (node.kind === "union") return node.members;
  if (node.versions) return [node.versions.newest];
  return [...node.members.values(), ...(node.otherwise ? [node.otherwise] : [])];
}

// packages/core/src/rules/typed-side.ts
function typedLeaves(codec, resolve) {
  const leaves = [];
  walkAlternatives([codec], (node) => {
    const givesBase = node.kind === "convert" && node.conversion.gives === "base";
    if (node.kind === "lazy" ? resolve : givesBase || keepsTyped(node)) return [innerOf(node)];
    if ("members" in node) return membersOf(node);
    return node.kind !== "never" && void leaves.push(node);
  });
  return leaves;
}

// packages/core/src/model/find-field.ts
function fieldsOn(layout, key) {
  const field = layout.byWireKey.get(key);
  return field ? [field, ...(field.inline ? fieldsOn(field.inline, key) : [])] : [];
}
var codecOn = (layout, rest, key) =>
  layout.reserved.has(key) ? fieldsOn(layout, key).at(-1)?.codec : rest;

// packages/core/src/model/writer-of.ts
function writerOf(codec, where, checking) {
  const node = nodeOf(codec, where);
  oneWayIn(node)?.refuse(node, where, checking);
  return node;
}

// packages/core/src/codecs/file.ts
function isBlob(value) {
  if (typeof value !== "object" || !value) return false;
  const { size, type, slice } = value;
  return typeof slice === "function" && typeof size === "number" && typeof type === "string";
}
function isFile(value) {
  return isBlob(value) && "name" in value;
}

// packages/core/src/issues/format-path.ts
function formatPath(path) {
  return pathText(path);
}

// packages/core/src/modifiers/optional.ts
function optional(codec) {
  return asCodec(mark(codec, "optional", { optional: true }));
}

// packages/core/src/issues/codec-error.ts
var MOST_IN_MESSAGE = 5;
var LONGEST_PATH = 200;
function summary(issues) {
  const lines = issues.slice(0, MOST_IN_MESSAGE).map(({ path, message, location }) => {
    const whole = formatPath(
      path.map((key) => (typeof key === "string" ? key.slice(0, LONGEST_PATH) : key)),
    );
    const shown = whole.length > LONGEST_PATH ? `${whole.slice(0, LONGEST_PATH)}\u2026` : whole;
    return `${shown}: ${printable(message)}${location ? ` (at ${location.line}:${location.column})` : ""}`;
  });
  if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
  return lines.join("\n");
}
var CodecError = class extends Error {
  constructor(issues) {
    const caused = issues.find((issue) => "cause" in issue);
    super(summary(issues), caused && { cause: caused.cause });
    this.name = "CodecError";
    this.issues = issues;
    this.stack = String(this.stack);
  }
};
function valueOrThrow(result) {
  if (result.ok) return result.value;
  throw new CodecError(result.issues);
}

// packages/core/src/entries/expectation.ts
var emptyExpectation = (codecs) => ({
  codecs,
  objects: [],
  records: [],
  lists: [],
  scalars: [],
  words: /* @__PURE__ */ new Set(),
  anything: false,
  blank: false,
  nullable: false,
  booleans: false,
  numbers: false,
  text: false,
  maxLength: 0,
});
var IS_FIXED = {
  email: true,
  webEmail: true,
  uuid: true,
  isoDate: true,
  isoTime: true,
  isoDateTime: true,
  isoDuration: true,
  ipv4: true,
  ipv6: true,
  cidr: true,
  mac: true,
  jwt: true,
  semver: true,
};
var isFixed = ({ name, params }) => !!IS_FIXED[name] && !params["iso8601"] && !params["signed"];
function takesBlank(codec) {
  if (codec.kind === "quoted" && codec.content === "json") return false;
  return typedLeaves(codec, true).some(
    (leaf2) =>
      leaf2.kind === "string" ||
      (leaf2.kind === "enum" && leaf2.entries.some((entry) => entry.wire === "")),
  );
}
function noteSpellings(node, { steps, conversion }, found) {
  if (node.kind === "boolean") found.booleans = true;
  else if (node.kind === "enum") {
    for (const { wire } of node.entries) {
      if (wire === null) found.nullable = true;
      else if (typeof wire === "string") found.words.add(wire.toLowerCase());
      else found[typeof wire === "number" ? "numbers" : "booleans"] = true;
    }
  } else if (node.kind === "quoted" && node.content === "scalar") {
    const { words, nullable, booleans, numbers, text, maxLength } = expectationOf([node.inner]);
    merge(found, { ...emptyExpectation([]), words, nullable, booleans, numbers, text, maxLength });
  } else if (node.kind === "quoted" || node.kind === "string") {
    if (conversion === "date" || steps.some(isFixed)) return;
    const bounds = steps.filter(
      ({ name }) => (name === "maxLength" || name === "length") && !conversion,
    );
    const bound = Math.min(...bounds.map(({ params }) => params["bound"]));
    found.text = true;
    found.maxLength = Math.max(found.maxLength, bound);
  } else if (node.kind !== "never" && node.kind !== "file") {
    node;
    found.numbers = true;
  }
}
function computeExpectation(codec) {
  const found = emptyExpectation([codec]);
  const visiting = /* @__PURE__ */ new Set();
  function visit(node, above) {
    if (visiting.has(node)) return;
    visiting.add(node);
    const { tags, steps } = above;
    if (node.kind === "object")
      found.objects.push({ layout: node.layout(), rest: node.settings.rest, tags });
    else if (node.kind === "record") found.records.push(node);
    else if (node.kind === "array" || node.kind === "tuple") found.lists.push(node);
    else if (node.kind === "unknown" || node.kind === "json") {
      found.anything = found.blank = found.text = true;
      found.maxLength = Infinity;
    } else if (node.kind === "tagged") {
      for (const [tag, member] of node.members)
        visit(member, { ...above, tags: [...tags, [node.key, String(tag)]] });
      if (node.otherwise) visit(node.otherwise, above);
    } else if (node.kind === "quoted" || (!node.role && node.kind !== "union")) {
      found.scalars.push(node);
      found.blank ||= !above.conversion && takesBlank(node);
      noteSpellings(node, above, found);
    } else if (node.kind === "rules")
      visit(node.inner, { ...above, steps: [...steps, ...node.steps] });
    else if (node.kind === "convert" && node.conversion.gives !== "base") {
      visit(node.base, { tags, steps: [], conversion: node.conversion.name });
    } else {
      node;
      found.nullable ||= node.kind === "nullable";
      for (const child of node.children()) visit(child, above);
    }
    visiting.delete(node);
  }
  visit(codec, { tags: [], steps: [] });
  return found;
}
function merge(into, other) {
  for (const key of ["objects", "records", "lists", "scalars"]) {
    for (const item of other[key]) into[key].push(item);
  }
  for (const word2 of other.words) into.words.add(word2);
  for (const key of ["anything", "blank", "nullable", "booleans", "numbers", "text"]) {
    into[key] ||= other[key];
  }
  into.maxLength = Math.max(into.maxLength, other.maxLength);
  return into;
}
var known = {};
function expectationOf(given) {
  const codecs = given.length > 1 ? [...new Set(given)] : given;
  let at = known;
  for (const codec of codecs) {
    const longer = (at.longer ??= /* @__PURE__ */ new WeakMap());
    let next = longer.get(codec);
    if (!next) longer.set(codec, (next = {}));
    at = next;
  }
  return (at.expectation ??=
    codecs.length === 1
      ? computeExpectation(codecs[0])
      : codecs.map((codec) => expectationOf([codec])).reduce(merge, emptyExpectation(codecs)));
}
function takesKeys({ objects, records, anything }) {
  return anything || objects.length + records.length > 0;
}
function codecsAtKey({ objects, records }, key) {
  return [
    ...objects.flatMap(({ layout, rest }) => codecOn(layout, rest, key) ?? []),
    ...records.map((record2) => record2.value),
  ];
}
function codecsAtIndex({ lists }, index) {
  return lists.flatMap((list) =>
    list.kind === "array" ? list.item : (list.items[index] ?? list.rest ?? []),
  );
}
function presenceAt({ objects }, key) {
  const fields = objects.flatMap(({ layout }) => fieldsOn(layout, key));
  if (!fields.length) return "item";
  return fields.some((field) => field.optional || field.default) ? "optional" : "required";
}

// packages/core/src/entries/absence.ts
function fillAbsent(wire, layout, style, filling = []) {
  for (const field of layout.fields) {
    const required = !field.optional && !field.default;
    if (!required && !field.inline) continue;
    const present = [...wireKeysOf(field)].some((key) => getOwn(wire, key) !== void 0);
    if (field.inline) {
      if (present || required) fillAbsent(wire, field.inline, style, filling);
    } else if (!present) {
      const item = impliedBy(field.codec, style, filling);
      if (item !== void 0) setOwn(wire, field.wireName, item);
    }
  }
}
function impliedValue(expected, style, filling = []) {
  const { objects, records, lists, scalars, anything } = expected;
  if (anything || objects.length + records.length + lists.length + scalars.length !== 1) {
    return void 0;
  }
  if (scalars.length) return style.checkboxes && scalars[0]?.kind === "boolean" ? false : void 0;
  if (lists.length) return lists[0]?.kind === "array" && style.lists === "repeated" ? [] : void 0;
  const wire = {};
  for (const { layout } of objects) {
    if (filling.includes(layout)) return void 0;
    fillAbsent(wire, layout, style, [...filling, layout]);
  }
  return wire;
}
function impliedBy(codec, style, filling) {
  return impliedValue(expectationOf([codec]), style, filling);
}

// packages/core/src/entries/spelling.ts
var TRUE2 = /^(?:true|1|yes|on)$/i;
var FALSE2 = /^(?:false|0|no|off)$/i;
var NUMBER3 = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;
function isEmptyFile(entry) {
  if (!isBlob(entry) || entry.size) return false;
  const { name } = entry;
  return !name || name === "undefined";
}
function isBlank(entry) {
  return typeof entry === "string" ? !entry.trim() : isEmptyFile(entry);
}
function respellNumber(text) {
  const [matched, minus = "", whole = "", fraction, exponent = ""] = NUMBER3.exec(text) ?? [];
  if (!matched) return void 0;
  return `${minus}${whole.replace(/^0+/, "") || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
}
function respell(entry, expected, style) {
  if (entry === null) return expected.booleans && !expected.blank ? "true" : "";
  if (typeof entry !== "string" || !style.lenient || !expected.scalars.length) return entry;
  if (expected.text) {
    const tooLong = entry.includes("\r\n") && hasCodePoints(entry, expected.maxLength + 1);
    return tooLong ? entry.replaceAll("\r\n", "\n") : entry;
  }
  const { words } = expected;
  if (words.has(entry.toLowerCase())) return entry;
  const text = entry.trim();
  if (words.has(text.toLowerCase())) return text;
  const number2 = expected.numbers ? respellNumber(text) : void 0;
  if (number2 !== void 0 || !expected.booleans) return number2 ?? text;
  return TRUE2.test(text) ? "true" : FALSE2.test(text) ? "false" : text;
}
function isTickedPair(entries, expected) {
  const { booleans, numbers, text, lists } = expected;
  if (entries.length !== 2 || !booleans || numbers || text || lists.length) return false;
  const texts = entries.filter((entry) => typeof entry === "string");
  return texts.some((one) => TRUE2.test(one)) && texts.some((one) => !one || FALSE2.test(one));
}
function hasCommasBetween(text, item, style) {
  if (item.text || !item.scalars.length || !text.includes(",") || /^\s*[[{]|"/.test(text))
    return false;
  if (item.words.has(text.toLowerCase())) return false;
  const fractions = item.scalars.some(({ kind }) => kind === "number" || kind === "decimal");
  return !(style.checkboxes && fractions && /^\s*-?\d+,\d+\s*$/.test(text));
}

// packages/core/src/entries/blanks.ts
var DEEPEST_GROUP = 4;
var isShallow = (rest) => rest.split(/[.[]|__/, DEEPEST_GROUP + 2).length <= DEEPEST_GROUP + 1;
function isLeftEmpty({ values, below }, expected) {
  return (
    values.every((entry) => (entry === null ? !expected.booleans : isBlank(entry))) &&
    below.every(([rest, entry]) => isBlank(entry) && isShallow(rest))
  );
}
var Blanks = class {
  constructor(options) {
    this.options = options;
    /**
     * Whether each expectation accepts a blank, by the blank's JSON. Cached, since a sender can
     * repeat one many times.
     */
    this.answers = /* @__PURE__ */ new Map();
  }
  /**
   * The wire value of what was left empty: `wire` if the codec accepts it, and otherwise absence or
   * `null`. A required value that cannot be `null` is kept, so that its own rule reports the issue.
   */
  resolve(wire, expected, presence) {
    const stays = presence === "required" && !expected.nullable;
    if (wire !== void 0 && (stays || this.takes(wire, expected))) return wire;
    return expected.nullable && presence !== "optional" ? null : void 0;
  }
  takes(wire, expected) {
    let answers = this.answers.get(expected);
    if (!answers) this.answers.set(expected, (answers = /* @__PURE__ */ new Map()));
    const blank = JSON.stringify(wire);
    const known4 = answers.get(blank);
    if (known4 !== void 0) return known4;
    const takes = expected.codecs.some((codec) => {
      const run = new Run({ ...this.options, coerce: true, maxIssues: 1 });
      run.async = true;
      const taken = attempt(codec, "decode", wire, run) !== FAILED;
      return taken || !!run.resume;
    });
    answers.set(blank, takes);
    return takes;
  }
};

// packages/core/src/entries/slot.ts
var emptySlot = () => ({ values: [], below: [], listed: false });
function addTo(slot, rest, entry) {
  if (rest === "[]") slot.listed = true;
  if (rest === "" || rest === "[]") slot.values.push(entry);
  else slot.below.push([rest, entry]);
}
var startsStep = (key, at, separator) => key[at] === "[" || key.startsWith(separator, at);
function splitBrackets(rest, separator) {
  if (rest[0] !== "[") return void 0;
  for (let close = rest.indexOf("]"); close > 0; close = rest.indexOf("]", close + 1)) {
    if (close === rest.length - 1 || startsStep(rest, close + 1, separator)) {
      return [rest.slice(1, close), rest.slice(close + 1)];
    }
  }
  return void 0;
}
var nameIn = (rest, separator) =>
  rest.startsWith(separator) ? rest.slice(separator.length) : rest;
function splitFirst(rest, separator) {
  const bracketed = splitBrackets(rest, separator);
  if (bracketed) return bracketed;
  const name = nameIn(rest, separator);
  let end = rest[0] === "[" ? name.length : 0;
  while (end < name.length && !startsStep(name, end, separator)) end++;
  return [name.slice(0, end), name.slice(end)];
}
function divide(slot, split) {
  const slots = /* @__PURE__ */ new Map();
  for (const [key, entry] of slot.below) {
    const [head, rest] = split(key);
    let child = slots.get(head);
    if (!child) slots.set(head, (child = emptySlot()));
    addTo(child, rest, entry);
  }
  return slots;
}

// packages/core/src/entries/delimited.ts
function splitDelimited(slot, expected, delimiter) {
  const { values } = slot;
  if (slot.listed || slot.below.length) return slot;
  if (!values.every((value) => typeof value === "string")) return slot;
  const items = values.flatMap((value) => (value ? value.split(delimiter) : []));
  if (items.length < 2 && expected.scalars.length) return slot;
  if (expected.lists.length)
    return { values: items.length ? items : [null], below: [], listed: true };
  const takesMembers = expected.objects.length + expected.records.length > 0;
  if (!takesMembers || !items.length || items.length % 2) return slot;
  const members = emptySlot();
  for (let at = 0; at < items.length; at += 2) {
    members.below.push([`[${items[at]}]`, items[at + 1]]);
  }
  return members;
}

// packages/core/src/entries/likely-variants.ts
var WRONG_TAG = 1e6;
var known2 = /* @__PURE__ */ new WeakMap();
function discriminatorsOf(layout) {
  let discriminators = known2.get(layout);
  if (discriminators) return discriminators;
  discriminators = layout.fields.flatMap((field) => {
    const required = !field.optional && !field.default;
    if (field.inline) return required ? discriminatorsOf(field.inline) : [];
    const codec = unwrap(field.codec);
    const expected = expectationOf([codec]);
    const needsKey = required && !isImplied(expected);
    const enumCodec = codec.kind === "enum" ? codec : void 0;
    return needsKey || enumCodec
      ? { names: [...wireKeysOf(field)], needsKey, enumCodec, expected }
      : [];
  });
  known2.set(layout, discriminators);
  return discriminators;
}
function isUnlisted({ values }, { enumCodec, expected }, style, run) {
  if (!enumCodec) return false;
  const [first = ""] = values;
  const tag = isTickedPair(values, expected) ? "true" : respell(first, expected, style);
  if (!tag) return false;
  const onlyWords = !expected.numbers && !expected.booleans && enumCodec.fallback === void 0;
  if (onlyWords && typeof tag === "string" && !expected.words.has(tag.toLowerCase())) return true;
  return enumCodec.decode(tag, forkOf(run)) === FAILED;
}
function mismatchScore(layout, slots, style, run) {
  let score = 0;
  for (const discriminator of discriminatorsOf(layout)) {
    let slot;
    for (const name of discriminator.names) slot ??= slots.get(name);
    if (!slot) score += Number(discriminator.needsKey);
    else if (isUnlisted(slot, discriminator, style, run)) score += WRONG_TAG;
  }
  return score;
}
function isImplied({ scalars }) {
  return scalars.every((scalar) => scalar.kind === "boolean");
}
function likelyVariants(variants, slots, style, run) {
  if (variants.length < 2) return [...variants];
  const scores = variants.map(({ layout, tags }) => {
    const untagged = tags.filter(([key, tag]) => slots.get(key)?.values[0] !== tag).length;
    return (
      mismatchScore(layout, slots, style, run) +
      (2 * untagged - (tags.length - untagged)) * WRONG_TAG
    );
  });
  const best = Math.min(...scores);
  return variants.filter((_, index) => scores[index] === best);
}

// packages/core/src/entries/style.ts
var DELIMITERS = {
  comma: ",",
  space: " ",
  pipe: "|",
};
var QUERY_STYLE = { name: "query", lists: "repeated", lenient: true };
function parameterStyleOf({ parameters }, key) {
  return parameters?.get(key) ?? parameters?.get("*") ?? "repeated";
}
var separatorOf = (style) => style.separator ?? ".";

// packages/core/src/entries/key-matcher.ts
var LONGEST_JOINED = 256;
var withoutCase = (key) => key.toLowerCase();
var lettersOf = (key) => withoutCase(key).replace(/([^_-])[_-](?=[^_-])/g, "$1");
function valuesNest(value) {
  const item = expectationOf(value.lists.flatMap((list) => list.children()));
  return [value.objects, value.records, item.objects, item.records, item.lists].some(
    (some) => some.length,
  );
}
var KeyMatcher = class {
  constructor(expected, style) {
    this.expected = expected;
    this.style = style;
    /** The tags of `tagged`, which are no object's fields. */
    this.tags = /* @__PURE__ */ new Set();
    /** What each declared key holds. */
    this.declaredKeys = /* @__PURE__ */ new Map();
    /** The declared keys by their folded spelling, with `undefined` where two share one. */
    this.folded = /* @__PURE__ */ new Map();
    /** No spelling of a declared key is longer. */
    this.longest = 0;
    this.separator = separatorOf(style);
    this.fold = style.foldCase ? withoutCase : style.foldNested ? lettersOf : void 0;
    const declared = /* @__PURE__ */ new Set();
    for (const { layout, tags } of expected.objects) {
      for (const key of layout.byWireKey.keys()) declared.add(key);
      for (const [key] of tags) this.tags.add(key);
    }
    for (const key of this.tags) declared.add(key);
    for (const key of declared) {
      const inside = expectationOf(codecsAtKey(expected, key));
      this.declaredKeys.set(key, { expected: inside, presence: presenceAt(expected, key) });
      const folded = this.fold?.(key) ?? key;
      this.folded.set(folded, this.folded.has(folded) ? void 0 : key);
      this.longest = Math.max(this.longest, key.length * (style.foldNested ? 2 : 1));
    }
    this.recordValues = expectationOf([
      ...expected.records.map((record2) => record2.value),
      ...expected.objects.flatMap(({ rest }) => rest ?? []),
    ]);
    this.recordsNest = valuesNest(this.recordValues);
  }
  /** What may stand under a key. */
  inside(key) {
    return this.declaredKeys.get(key)?.expected ?? this.recordValues;
  }
  presence(key) {
    return this.declaredKeys.get(key)?.presence ?? "item";
  }
  /** The declared key that `name` spells. `nested` says that it is one step of a longer key. */
  find(name, nested) {
    if (name.length > this.longest) return void 0;
    if (this.declaredKeys.has(name)) return name;
    return this.fold && (nested || this.style.foldCase) ? this.folded.get(this.fold(name)) : void 0;
  }
  /**
   * Splits `rest` into a member's key and what follows. `top` is set for the input's top-level
   * object.
   */
  split(rest, top) {
    const { separator } = this;
    const bracketed = splitBrackets(rest, separator);
    if (bracketed) {
      const [head, tail] = bracketed;
      const joined = rest.length <= LONGEST_JOINED && this.splitDeclared(head + tail, false);
      if (joined && (joined[0].length >= head.length || !this.recordValues.codecs.length))
        return joined;
      return [this.find(head, true) ?? head, tail];
    }
    const name = nameIn(rest, separator);
    const declared = this.splitDeclared(name, top);
    if (declared) return declared;
    if (this.recordsNest) return splitFirst(rest, separator);
    return (this.recordValues.lists.length && this.splitIndex(name)) || [name, ""];
  }
  /**
   * A declared key matches whole, even if it has dots. Otherwise the longest prefix that names a
   * container wins.
   */
  splitDeclared(name, top) {
    const whole = this.find(name, !top);
    if (whole !== void 0) return [whole, ""];
    for (let at = Math.min(name.length - 1, this.longest); at >= 0; at--) {
      const head = startsStep(name, at, this.separator)
        ? this.find(name.slice(0, at), true)
        : void 0;
      if (head === void 0) continue;
      const inside = this.inside(head);
      if (takesKeys(inside) || inside.lists.length) return [head, name.slice(at)];
    }
    return void 0;
  }
  /** Splits `color[0]`, `color[]` and `COLOR__0`. A dot does not, since `v1.2` is a likely key. */
  splitIndex(name) {
    const index = this.separator === "." ? /\[\d*\]$/ : /(?:\[\d*\]|__\d+)$/;
    const at = name.search(index);
    return at > 0 ? [name.slice(0, at), name.slice(at)] : void 0;
  }
};
var known3 = /* @__PURE__ */ new WeakMap();
function keyMatcherFor(expected, style) {
  let byStyle = known3.get(expected);
  if (!byStyle) known3.set(expected, (byStyle = /* @__PURE__ */ new WeakMap()));
  let matcher = byStyle.get(style);
  if (!matcher) byStyle.set(style, (matcher = new KeyMatcher(expected, style)));
  return matcher;
}

// packages/core/src/entries/rows.ts
var INDEX = /^(?:0|[1-9]\d*)$/;
var itemOf = ({ lists }) => expectationOf(lists.flatMap((list) => list.children()));
function fixedLengthOf({ lists }) {
  return Math.max(0, ...lists.map((list) => (list.kind === "tuple" ? list.items.length : 0)));
}
function numbered(slots, expected) {
  if (![...slots.keys()].every((key) => INDEX.test(key))) return void 0;
  for (let index = fixedLengthOf(expected); index--;) {
    if (!slots.has(String(index))) slots.set(String(index), emptySlot());
  }
  const sorted = [...slots].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  return { slots: sorted.map(([, slot]) => slot) };
}
function labelled(slots) {
  const index = slots.get("Index") ?? slots.get("index");
  if (!index || index.below.length || slots.size < 2) return void 0;
  const rows = new Set(index.values.map((label) => typeof label === "string" && slots.get(label)));
  const found = [...rows].filter((row) => !!row && row !== index);
  return found.length === slots.size - 1 ? { slots: found } : void 0;
}
function rowsOf(slot, expected, style, unnumbered) {
  const { below } = slot;
  const { lists, anything } = expected;
  if (below.every(([rest]) => rest.startsWith("[]"))) {
    const parts = below.map(([rest, entry]) => [rest.slice(2), entry]);
    return unnumbered(parts, anything ? expected : itemOf(expected), style);
  }
  if (!lists.length && !anything) return void 0;
  const slots = divide(slot, (rest) => splitFirst(rest, separatorOf(style)));
  if (!lists.length) {
    const counted = [...slots.keys()].every((key, index) => key === String(index));
    return counted && below.every(([rest]) => rest[0] === "[")
      ? { slots: [...slots.values()] }
      : void 0;
  }
  const rows = numbered(slots, expected) ?? labelled(slots);
  if (rows || takesKeys(expected)) return rows;
  const item = itemOf(expected);
  const matcher = keyMatcherFor(item, style);
  const declared = below.every(([rest]) => matcher.find(matcher.split(rest, false)[0], true));
  return declared ? unnumbered(below, item, style) : void 0;
}

// packages/core/src/issues/catalogue/entries.ts
var ambiguousRows = () => ({
  code: "syntax",
  message:
    "these rows have no numbers, and their keys could be divided in another way; number them, as in rows[0][name]",
  params: { messageKey: "syntax.ambiguousRows" },
});
var wrappedItems = () => ({
  code: "syntax",
  message: "the quotes or brackets are read as a part of the items; write a,b or a JSON array",
  params: { messageKey: "syntax.wrappedItems" },
});
var describeSource = (source) => (source ? withArticle(source) : "a list of keys");
var LOSSES = {
  null: "null",
  emptyList: "an empty list here",
  emptyObject: "an empty object here",
  value: "this value",
};
var notFlat = (source, lost) => ({
  code: "type",
  message: `${describeSource(source)} cannot hold ${LOSSES[lost]} so that it reads back`,
  hint: "leave it out, or send it inside a jsonString",
  params: { messageKey: "type.flat", rule: "flat", lost, ...(source && { source }) },
});

// packages/core/src/entries/assemble.ts
var WRAPPED_LIST = /^(?:\[(?=.*[,'"])[^[\]]*\]|(["']).*\1)$/;
var Assembly = class {
  constructor(style, run, reading) {
    this.style = style;
    this.run = run;
    this.reading = reading;
    // Findings about the member being assembled. `note` records them for the object that holds it.
    this.repeated = false;
    this.ambiguity = void 0;
    this.blanks = new Blanks(run.options);
  }
  object(slot, all, depth) {
    const { style, repeated, ambiguity } = this;
    const { sideTable, isStray } = this.reading;
    const matcher = keyMatcherFor(all, style);
    const slots = divide(slot, (rest) => matcher.split(rest, !depth));
    style.applyFrameworkFields?.(slots, matcher);
    const objects = likelyVariants(all.objects, slots, style, this.run);
    const likely = { objects, records: all.records };
    const narrowed = objects.length < all.objects.length;
    const wire = {};
    if (!depth) sideTable.top = { wire, strays: /* @__PURE__ */ new Set() };
    let mayDrop = all.objects.length + all.records.length > 1 || all.anything;
    for (const [key, member] of slots) {
      const inside = narrowed ? expectationOf(codecsAtKey(likely, key)) : matcher.inside(key);
      const presence = narrowed ? presenceAt(likely, key) : matcher.presence(key);
      const undeclared = !inside.codecs.length && !matcher.tags.has(key);
      mayDrop ||= undeclared;
      if (undeclared && style.ambient && !all.anything) continue;
      if (undeclared && !depth && isStray?.(key, member, matcher)) sideTable.top?.strays.add(key);
      this.repeated = false;
      this.ambiguity = void 0;
      const expected = undeclared ? expectationOf([jsonNode]) : inside;
      const delimiter = !depth && style.parameters && DELIMITERS[parameterStyleOf(style, key)];
      const parts = delimiter ? splitDelimited(member, expected, delimiter) : member;
      const item = this.member(parts, expected, presence, depth + 1);
      this.note(wire, key);
      if (item !== void 0) setOwn(wire, key, item);
      else if (this.repeated) setOwn(wire, key, member.values.at(-1) ?? "");
    }
    if (depth && objects.length && mayDrop) sideTable.nested.add(wire);
    if (all.records.some(({ typed }) => typed === "map"))
      sideTable.orders.set(
        wire,
        [...slots.keys()].filter((key) => Object.hasOwn(wire, key)).map(detach),
      );
    this.repeated = repeated;
    this.ambiguity = ambiguity;
    const [variant, other] = objects;
    if (variant && !other) fillAbsent(wire, variant.layout, style);
    return wire;
  }
  note(wire, key) {
    const { repeats, ambiguities } = this.reading.sideTable;
    if (this.repeated && !repeats.get(wire)?.push(key)) repeats.set(wire, [key]);
    if (this.ambiguity)
      ambiguities.set(
        wire,
        (ambiguities.get(wire) ?? /* @__PURE__ */ new Map()).set(key, this.ambiguity),
      );
  }
  /** The wire value of a slot, or `undefined` where it counts as absent. */
  member(slot, expected, presence, depth) {
    const wire = slot.below.length
      ? this.container(slot, expected, depth)
      : this.flat(slot, expected);
    if (this.repeated || !isLeftEmpty(slot, expected)) return wire;
    return this.blanks.resolve(wire, expected, presence);
  }
  /** The value of a key that is a prefix of longer keys. */
  container(slot, expected, depth) {
    if (depth > this.run.maxDepth) return takesKeys(expected) ? {} : [];
    const rows = rowsOf(slot, expected, this.style, this.reading.unnumbered);
    const wire = rows ? this.rows(rows, expected, depth) : this.object(slot, expected, depth);
    this.repeated ||= slot.values.some((entry) => entry !== null && !isBlank(entry));
    return wire;
  }
  rows({ slots, ambiguous }, expected, depth) {
    if (ambiguous) this.ambiguity = ambiguousRows();
    const fixedLength = fixedLengthOf(expected);
    const items = [];
    for (const slot of slots) {
      const fixed = items.length < fixedLength;
      const inside = itemAt(expected, items.length);
      const item = this.member(slot, inside, fixed ? "required" : "item", depth + 1);
      if (item !== void 0) items.push(item);
      else if (fixed) items.push(impliedValue(inside, this.style));
    }
    return items;
  }
  /** The value of a key with no longer keys below it. The key may have come several times. */
  flat(slot, expected) {
    const { values, listed } = slot;
    const { lists, scalars, anything } = expected;
    if (lists.length || anything) {
      const json2 = values.length === 1 && !listed && this.listInJson(values[0] ?? null, expected);
      if (json2) return json2;
      const entries = lists.length ? this.split(slot, expected) : values;
      const single = entries.length === 1 && !listed && (anything || scalars.length > 0);
      if (!single) return this.list(entries, listed, expected);
    }
    if (this.style.lenient && isTickedPair(values, expected)) return "true";
    this.repeated ||= values.length > 1;
    return values.length ? this.scalar(values[0] ?? null, expected) : void 0;
  }
  /** The entries of a list, where one entry may hold several items. */
  split({ values, listed }, expected) {
    const { style } = this;
    const [first] = values;
    if (style.lists === "repeated") {
      const alone = values.length === 1 && !listed && !expected.text && typeof first === "string";
      const item = expectationOf(expected.lists.flatMap((list) => list.children()));
      return alone && hasCommasBetween(first, item, style) ? first.split(",") : values;
    }
    return values.flatMap((value) => {
      if (typeof value !== "string") return value;
      const items = value.split(",").map((item) => item.trim());
      const dangling = style.lenient && !fixedLengthOf(expected) && !items.at(-1);
      if (!value || dangling) items.pop();
      if (style.lenient && WRAPPED_LIST.test(value.trim())) this.ambiguity = wrappedItems();
      return items;
    });
  }
  /**
   * A blank item is left out of an array. In a tuple it stays, so that the others keep their
   * indexes.
   */
  list(entries, listed, expected) {
    if (listed && entries.length === 1 && entries[0] === null) return [];
    const fixed = fixedLengthOf(expected) > 0;
    const items = [];
    let filled = false;
    let inside = itemAt(expected, 0);
    for (const [index, entry] of entries.entries()) {
      if (fixed) inside = itemAt(expected, index);
      let item = this.scalar(entry, inside);
      if (item === void 0 || isBlank(entry ?? ""))
        item = this.blanks.resolve(item, inside, fixed ? "required" : "item");
      filled ||= item !== void 0;
      if (item !== void 0) items.push(item);
      else if (fixed) items.push(entry ?? "");
    }
    return filled ? items : listed ? [] : void 0;
  }
  scalar(entry, expected) {
    if (isEmptyFile(entry)) return void 0;
    const value = respell(this.reading.textOf?.(entry, expected) ?? entry, expected, this.style);
    if (typeof value !== "string") return value;
    if (!expected.blank && !(expected.text ? value : value.trim())) return void 0;
    const opens2 = takesKeys(expected) || expected.lists.length > 0;
    return (opens2 && !expected.text && this.parseJson(value)) || detach(value);
  }
  /** A list that one entry holds as JSON, unless the entry could also be a single item of text. */
  listInJson(entry, expected) {
    const item = itemAt(expected, 0);
    if (expected.text || item.scalars.some(({ kind }) => kind === "file")) return void 0;
    const part = this.reading.textOf?.(entry, expected);
    if (part === void 0 && item.text && this.style.lists === "repeated") return void 0;
    const text = part ?? entry;
    const opening = takesKeys(expected) ? /^\s*[[{]/ : /^\s*\[/;
    return typeof text === "string" && opening.test(text) ? this.parseJson(text) : void 0;
  }
  parseJson(text) {
    const parsed = this.style.lenient && /^\s*[[{]/.test(text) && this.reading.parseJson(text);
    if (!parsed) return void 0;
    this.repeated ||= !!parsed.repeats;
    return parsed.value;
  }
};
var knownItems = /* @__PURE__ */ new WeakMap();
function itemAt(list, index) {
  let items = knownItems.get(list);
  if (!items) {
    items = Array.from({ length: fixedLengthOf(list) + 1 }, (_, position) => {
      const codecs = codecsAtIndex(list, position);
      return expectationOf(codecs.length ? codecs : [jsonNode]);
    });
    knownItems.set(list, items);
  }
  return items[Math.min(index, items.length - 1)];
}
function assemble(node, entries, style, run, reading) {
  const root = emptySlot();
  const separator = separatorOf(style);
  for (const [key, entry] of entries) root.below.push([separator + key, entry]);
  const assembly = new Assembly(style, run, reading);
  run.coerce = true;
  const wire = assembly.object(root, expectationOf([node]), 0);
  run.source = reading.sideTable;
  return wire;
}

// packages/core/src/model/side-table.ts
function readsKey(node, key) {
  if (node.kind === "tagged") return key === node.key;
  if (node.kind !== "object") return true;
  const { byWireKey, reserved } = node.layout();
  const field = byWireKey.get(key);
  return field ? !field.inline : node.settings.unknownKeys === "keep" && !reserved.has(key);
}
var SideTable = class {
  /** How the text spelled the number being visited. */
  spellingOf(wire, run) {
    const holder = run.holders[run.depth - 1];
    const digits = this.digits(holder && originalOf(holder, run), run.keys[run.depth - 1], run);
    return digits !== void 0 && Number(digits) === wire ? digits : void 0;
  }
  /** The number being visited with all its digits, where the text spelled it as a plain integer. */
  integerOf(wire, run) {
    const digits = this.spellingOf(wire, run);
    return digits && PLAIN_DIGITS.test(digits) ? readInteger(digits, run) : void 0;
  }
  /** Reports each key that `node` reads, and that the text repeats in the object just entered. */
  refuseRepeats(node, holder, run) {
    const keys = this.repeats?.get(originalOf(holder, run));
    if (!keys) return;
    for (const key of keys) {
      if (!Object.hasOwn(holder, key) || !readsKey(node, key)) continue;
      run.keys[run.depth - 1] = key;
      run.fail(node, repeatedKey());
    }
  }
};

// packages/core/src/entries/entry-side-table.ts
var EntrySideTable = class extends SideTable {
  constructor() {
    super(...arguments);
    /**
     * Set once a value held JSON, since only JSON has unquoted numbers that may have been rounded.
     */
    this.rounded = false;
    /** For each object, the keys that came more often than it can take. */
    this.repeats = /* @__PURE__ */ new Map();
    /** For each object, the keys whose values may have been misread, and why. */
    this.ambiguities = /* @__PURE__ */ new Map();
    /** The objects under a declared field that may have a key to drop, which gives a warning. */
    this.nested = /* @__PURE__ */ new Set();
    /** For each object that may become a `Map`, its keys in the order that they came. */
    this.orders = /* @__PURE__ */ new Map();
    /** The input's top-level object, and its undeclared keys that look meant for a field. */
    this.top = void 0;
  }
  /** Entries are text, so no number has lost its digits. */
  digits(_holder, _key) {
    return void 0;
  }
  keysOf(holder, run) {
    return this.orders.get(originalOf(holder, run));
  }
  /** Entries have no lines to point at. */
  locate() {}
  refuseRepeats(node, holder, run) {
    if (isBlob(holder)) {
      const path = run.keys.slice(0, run.depth - 1);
      run.fail(node, { ...wrongType(AN_OBJECT, holder, true), path });
      return;
    }
    super.refuseRepeats(node, holder, run);
  }
};

// packages/core/src/entries/reading.ts
function checkReading() {
  return {
    sideTable: new EntrySideTable(),
    unnumbered: () => ({ slots: [] }),
    parseJson(text) {
      try {
        return { value: JSON.parse(text) };
      } catch {
        return void 0;
      }
    },
  };
}

// packages/core/src/entries/decode-entries.ts
function requireKeys(node, { name }) {
  if (takesKeys(expectationOf([node]))) return;
  throw new DefinitionError(`${describeSource(name)} needs a codec that is an object on the wire`);
}

// packages/core/src/entries/difference.ts
function partsOf(value) {
  const name = classNameOf(value);
  if (name === "Set" || name === "Map") return Object.fromEntries([...value].entries());
  const { toJSON, toString } = value;
  const text = typeof toJSON === "function" ? toJSON : toString;
  const opaque = !Object.keys(value).length && typeof text === "function";
  return opaque && !isPlainObject(value) && name !== "Array" ? { "": text.call(value) } : value;
}
function isEmpty(value) {
  if (Array.isArray(value)) return !value.length;
  if (/^(Set|Map)$/.test(classNameOf(value))) return !value.size;
  return (
    isPlainObject(value) && Object.values(value).every((item) => item === void 0 || isEmpty(item))
  );
}
function differenceOf(a, b, omitsEmpty, met = /* @__PURE__ */ new Set()) {
  if (Object.is(a, b) || met.has(a)) return void 0;
  if (omitsEmpty && b === void 0 && isEmpty(a)) return void 0;
  const here = { path: [], value: a };
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return here;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return here;
  if (Array.isArray(a) && a.length !== b.length) return here;
  met.add(a);
  const [left, right] = [partsOf(a), partsOf(b)];
  for (const key of /* @__PURE__ */ new Set([...Object.keys(left), ...Object.keys(right)])) {
    const below = differenceOf(getOwn(left, key), getOwn(right, key), omitsEmpty, met);
    if (!below) continue;
    if (left !== a) return here;
    return { ...below, path: [Array.isArray(a) ? Number(key) : key, ...below.path] };
  }
  return void 0;
}

// packages/core/src/entries/encode-entries.ts
var isContainer = (wire) => Array.isArray(wire) || isPlainObject(wire);
var wellFormed = (text) => text.replace(/[\ud800-\udfff]/gu, "\uFFFD");
function entryOf(scalar) {
  if (isFile(scalar)) return scalar;
  if (scalar === null) return "";
  return Object.is(scalar, -0) ? "-0" : wellFormed(String(scalar));
}
function flatten(wire, key, expected, style, pairs, brackets) {
  if (Array.isArray(wire) && !wire.some(isContainer) && key !== void 0) {
    const items = wire.map(entryOf);
    if (style.lists === "repeated")
      for (const item of items) pairs.push([brackets ? `${key}[]` : key, item]);
    else if (items.length) pairs.push([key, items.join(",")]);
  } else if (isContainer(wire)) {
    for (const name of Object.keys(wire)) {
      const member = wire[name];
      if (member === null && presenceAt(expected, name) === "optional") continue;
      const inside = expectationOf(
        Array.isArray(wire) ? codecsAtIndex(expected, Number(name)) : codecsAtKey(expected, name),
      );
      const step = wellFormed(name);
      if (key !== void 0) {
        const longer = brackets ? `${key}[${step}]` : key + separatorOf(style) + step;
        flatten(member, longer, inside, style, pairs, brackets);
        continue;
      }
      const chosen = parameterStyleOf(style, name);
      const joined = joinDelimited(member, DELIMITERS[chosen]);
      flatten(joined ?? member, step, inside, style, pairs, chosen === "brackets");
    }
  } else if (wire !== void 0 && key !== void 0) pairs.push([key, entryOf(wire)]);
  return pairs;
}
function joinDelimited(wire, delimiter) {
  if (!delimiter || !isContainer(wire)) return void 0;
  const items = Array.isArray(wire) ? wire : Object.entries(wire).flat();
  if (!items.length || items.some((item) => isContainer(item) || isFile(item))) return void 0;
  return items.map(entryOf).join(delimiter);
}
function atTypedPath(node, wire, wirePath) {
  const path = [];
  let expected = expectationOf([node]);
  let value = wire;
  for (const key of wirePath) {
    const name = String(key);
    const fields = expected.objects
      .map(({ layout }) => fieldsOn(layout, name))
      .find((on) => on.length);
    path.push(...(fields?.map((field) => field.name) ?? [key]));
    expected = expectationOf(
      typeof key === "number" ? codecsAtIndex(expected, key) : codecsAtKey(expected, name),
    );
    value = isContainer(value) ? getOwn(value, name) : void 0;
  }
  return { path, value };
}
function readBack(node, pairs, style, run) {
  try {
    return attempt(node, "decode", assemble(node, pairs, style, run, checkReading()), run);
  } catch (error) {
    return reportAbort(error, node, run);
  } finally {
    forgetLastMatch();
  }
}
function lossIn(node, wire, pairs, style, options) {
  const [direct, back] = [new Run({ ...options, coerce: false }), new Run(options)];
  direct.async = back.async = true;
  const meant = attempt(node, "decode", wire, direct);
  if (meant === FAILED) return atTypedPath(node, wire, direct.issues[0]?.path ?? []);
  const read = readBack(node, pairs, style, back);
  return read === FAILED
    ? atTypedPath(node, wire, back.issues[0]?.path ?? [])
    : differenceOf(meant, read, !!style.omitsEmpty);
}
function lossOf(value) {
  if (value === null) return "null";
  const size =
    value instanceof Set || value instanceof Map
      ? value.size
      : isContainer(value) && Object.keys(value).length;
  if (size !== 0) return "value";
  return Array.isArray(value) || value instanceof Set ? "emptyList" : "emptyObject";
}
function writeEntries(node, value, style, run) {
  const wire = node.encode(value, run);
  if (wire === FAILED) return FAILED;
  const pairs = flatten(wire, void 0, expectationOf([node]), style, []);
  const loss = lossIn(node, wire, pairs, style, run.options);
  if (!loss) return pairs;
  return run.fail(node, { ...notFlat(style.name, lossOf(loss.value)), path: loss.path });
}
function encodeEntries(node, value, style, options) {
  requireKeys(node, style);
  const run = new Run(options);
  run.flat = true;
  run.files = !!style.files;
  return settle(node, run, () => writeEntries(node, value, style, run));
}

// packages/core/src/derive/reshape.ts
function withheldByBoth({ settings: a }, { settings: b }) {
  const withheld = () => [...(a.withheld?.() ?? []), ...(b.withheld?.() ?? [])];
  return a.withheld || b.withheld ? { withheld, waits: !!(a.waits || b.waits) } : {};
}
function reshape(node, how) {
  switch (node.kind) {
    case "object":
      return how.object(node);
    case "rules":
      return attach(reshape(node.inner, how), node.steps.map(how.rule));
    case "secret":
      return secretNode(reshape(node.inner, how));
    case "annotated":
      return node.message?.around(reshape(node.inner, how)) ?? reshape(node.inner, how);
    case "lazy":
      return lazyNode(() => reshape(node.target(), how));
    default:
      node;
      if (node.kind === "convert" && node.conversion.Class) return reshape(node.base, how);
      throw new DefinitionError(
        `${how.where}: expected an object codec, got one of kind ${node.kind}`,
      );
  }
}

// packages/core/src/derive/wire-names.ts
function fieldsUnder(naming, object2) {
  const own = object2.settings.naming;
  const fields = new Map(object2.declared);
  for (const [name, entry] of own === naming ? [] : object2.declared) {
    const wireName = applyNaming(name, own);
    const rename = (field) =>
      field.kind === "field" && (field.marks.inline || field.marks.wireName !== void 0)
        ? field
        : mark(field, name, { wireName });
    fields.set(name, typeof entry === "function" ? once(() => rename(entry())) : rename(entry));
  }
  return fields;
}

// packages/core/src/derive/extend.ts
function extend(codec, more, options = {}) {
  const base = childOf2(codec, "extend");
  const given = settingsOf(options);
  const added =
    isObject(more) && "~standard" in more
      ? childOf2(more, "extend")
      : objectNode(declareFields(more), settingsOf());
  function merge2(a, b) {
    const naming = "naming" in options ? given.naming : a.settings.naming;
    const fields =
      b.settings.naming && !("naming" in options) ? fieldsUnder(naming, b) : b.declared;
    const { unknownKeys, rest } =
      options.unknownKeys || given.rest
        ? given
        : (b.settings.unknownKeys === "drop" ? a : b).settings;
    return objectNode(new Map([...a.declared, ...fields]), {
      ...a.settings,
      ...withheldByBoth(a, b),
      naming,
      unknownKeys,
      rest,
    });
  }
  const keepingRules = (node, object2) =>
    reshape(node, { where: "extend", object: object2, rule: (step) => step.rule });
  return asCodec(keepingRules(added, (b) => keepingRules(base, (a) => merge2(a, b))));
}

// packages/core/src/model/run-control.ts
function startRun(options, path) {
  const run = new Run(options, path?.slice());
  run.depth = run.keys.length;
  return run;
}
function startAsyncRun(options, path) {
  const run = startRun(options, path);
  run.async = true;
  return run;
}
function swapSideTable(run, sideTable) {
  const before = run.source;
  run.source = sideTable;
  return before;
}
function addIssue(run, draft) {
  run.issues.push(draft);
  return FAILED;
}
function encodeForText(run, writeNumber, encode) {
  const { writeNumber: outer, decisions } = run;
  run.writeNumber = writeNumber;
  run.decisions &&= /* @__PURE__ */ new Map();
  try {
    return encode();
  } finally {
    run.writeNumber = outer;
    run.decisions = decisions;
  }
}
function replaceIssues(run, count, change) {
  for (const draft of change(run.issues.splice(count))) run.issues.push(draft);
}

// packages/core/src/issues/catalogue/http.ts
var otherRoute = (route2) => ({
  code: "format",
  message: `with this value the request would go to ${route2}`,
  params: { messageKey: "format.otherRoute", route: route2 },
});
var lostPathParameter = () => ({
  code: "format",
  message: 'a path parameter cannot be empty, "." or ".."',
  params: { messageKey: "format.pathParameter" },
});
var splitPathParameter = () => ({
  code: "format",
  message: "a path parameter cannot hold the text that parts it from the one before",
  params: { messageKey: "format.pathParameter" },
});
var headerCharacter = () => ({
  code: "format",
  message: "a header holds no line break, no control character and nothing beyond Latin-1",
  params: { messageKey: "format.headerCharacter" },
});
var headerSpace = () => ({
  code: "format",
  message: "a header loses the spaces at its ends",
  params: { messageKey: "format.headerSpace" },
});

// packages/core/src/issues/catalogue/text.ts
var notText = (value) => ({
  ...wrongType({ key: "type.text", text: "text, as a string, Uint8Array or ArrayBuffer" }, value),
  hint: "for a value that is parsed already, use decode",
});
function unreadableText(error, discreet) {
  const message = discreet ? error.summary : error.reason;
  return { code: error.code, message, params: faultOf(error).params };
}

// packages/json/src/read/long-numbers.ts
var LONG_RUN = /([\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.]{8}[\d.]*)([\s,\]}])?/g;
function longNumbersIn(text) {
  const found = /* @__PURE__ */ new Map();
  for (const [, digits = "", delimiter] of text.matchAll(LONG_RUN)) {
    const size = +digits;
    if (!delimiter || !(size > Number.MAX_SAFE_INTEGER)) continue;
    found.set(size, (found.get(size) ?? digits) === digits ? digits : "");
  }
  if (found.size > 0 && /\de[-+]?\d+\s*[,\]}]/i.test(text)) found.clear();
  return found;
}

// packages/json/src/read/reread.ts
function reread(grammar, top, wanted, visit, open) {
  const holders = [top];
  for (let token; (token = grammar.next()) !== END;) {
    const level = holders.length - 1;
    const holder = holders[level];
    const key = level > 0 ? grammar.keys[level - 1] : "value";
    if (closes(token)) holders.pop();
    else if (opens(token)) {
      const child = Object.hasOwn(holder, key) && holder[key];
      if (child && typeof child === "object" && open?.(child) !== false) holders.push(child);
      else grammar.jumpOutTo(level);
    } else if (token === wanted) visit(holder, key);
  }
}
function collectDigits(grammar, top, keepFirst) {
  const table = /* @__PURE__ */ new Map();
  const blank = /* @__PURE__ */ Object.create(null);
  reread(grammar, top, NUMBER, (holder, key) => {
    let spellings = table.get(holder);
    if (!spellings) table.set(holder, (spellings = Object.create(blank)));
    if (keepFirst && key in spellings) return;
    if (typeof key === "string") setOwn(spellings, key, grammar.raw());
    else spellings[key] = grammar.raw();
  });
  return table;
}
function collectKeys(grammar, top, keepFirst) {
  const table = /* @__PURE__ */ new Map();
  reread(
    grammar,
    top,
    KEY,
    (holder, key) => table.get(holder).push(key),
    (holder) => !(keepFirst && table.has(holder)) && table.set(holder, []),
  );
  return table;
}

// packages/json/src/read/rounding.ts
var LONG = 16;
var AROUND_POINT = /(?<=(\d*))\.\d*(?:e[-+]?\d+)?/iy;
var LOSSY_EXPONENT = /(?:(?<=(?<![.\d])\d*\d{16}e)-\d+|-\d\d\d+)(?![\w"-])/iy;
function isDigit(text, at) {
  return at >= 0 && at < text.length && (text.charCodeAt(at) ^ 48) < 10;
}
function hasLostFraction(text) {
  for (let at = text.indexOf("."); at >= 0; at = text.indexOf(".", at + 1)) {
    if (!isDigit(text, at - LONG / 2) && !isDigit(text, at + LONG / 2)) continue;
    AROUND_POINT.lastIndex = at;
    const match = AROUND_POINT.exec(text);
    const spelling = match[1] + match[0];
    if (spelling.length > LONG && +spelling % 1 === 0) return true;
  }
  return false;
}
function hasLossyExponent(text) {
  for (let at = text.indexOf("-", 1); at > 0; at = text.indexOf("-", at + 1)) {
    if ((text.charCodeAt(at - 1) | 32) !== 101) continue;
    LOSSY_EXPONENT.lastIndex = at;
    if (LOSSY_EXPONENT.test(text)) return true;
  }
  return false;
}
function mayHaveRounded(text) {
  return hasLostFraction(text) || hasLossyExponent(text);
}

// packages/json/src/read/parsed-text.ts
var isStrict = ({ syntax = "json" }) => syntax === "json";
var ParsedText = class extends SideTable {
  /** Throws a `JsonSyntaxError`. */
  constructor(text, options, embedding = {}) {
    super();
    this.text = text;
    this.options = options;
    this.embedding = embedding;
    this.repeats = void 0;
    /** Whether some key's later value has replaced an earlier one. */
    this.replaced = false;
    this.table = void 0;
    this.keys = void 0;
    this.longNumbers = void 0;
    this.rounds = void 0;
    const policy = choose("duplicateKeys", options.duplicateKeys, ["reject", "first", "last"]);
    const outerDepth = embedding.path?.length ?? 0;
    const maxDepth = (options.maxDepth ?? DEFAULT_MAX_DEPTH) - outerDepth;
    this.value = isStrict(options) ? parseNatively(text, maxDepth) : void 0;
    if (this.value !== void 0) return;
    const grammar = new Grammar(text, options, outerDepth);
    grammar.transientErrors = true;
    this.value = buildValue(grammar, {
      number: () => toDouble(grammar.raw()),
      repeat: (holder, key) => {
        if (policy === "reject") {
          this.repeats ??= /* @__PURE__ */ new Map();
          this.repeats.set(
            holder,
            (this.repeats.get(holder) ?? /* @__PURE__ */ new Set()).add(key),
          );
        }
        return (this.replaced = policy !== "first");
      },
    });
  }
  get rounded() {
    return (this.rounds ??= mayHaveRounded(this.text));
  }
  digits(holder, key, run) {
    const { text, options } = this;
    const number2 = holder?.[key];
    if (!this.table && isStrict(options) && typeof number2 === "number") {
      const digits = (this.longNumbers ??= longNumbersIn(text)).get(Math.abs(number2));
      if (digits) return detach(number2 < 0 ? "-" + digits : digits);
    }
    this.table ??= collectDigits(new Grammar(text, options), this, !this.replaced);
    const spelling = this.table.get(this)?.["value"] ?? this.table.get(holder)?.[key];
    if (!spelling) return void 0;
    const length = hexDigits(spelling);
    if (length > 0) limitDigits(`1e${length - 1}`, run);
    return numberText(spelling);
  }
  keysOf(holder) {
    this.keys ??= collectKeys(new Grammar(this.text, this.options), this, !this.replaced);
    return this.keys.get(holder);
  }
  locate(drafts) {
    const { path: outer, shift } = this.embedding;
    const targets = drafts.map(({ path, atKey, code }) => ({
      path: outer ? path.slice(outer.length) : path,
      atKey: atKey || code === "duplicate_key",
    }));
    const grammar = new Grammar(this.text, this.options);
    locatePaths(grammar, targets, !this.replaced).forEach((location, index) => {
      drafts[index].location ??= shift?.(location) ?? location;
    });
  }
};

// packages/json/src/write/wire-text.ts
function encodeToText(encode, run, options) {
  let exact = false;
  const rawNumber = (digits) => {
    exact = true;
    return new RawNumber(digits);
  };
  const wire = encodeForText(run, rawNumber, encode);
  if (wire === FAILED) return FAILED;
  if (wire === void 0) return addIssue(run, run.draft(void 0, wrongType(A_VALUE, wire)));
  const indent = indentUnit(options.indent);
  if (!exact && !options.sortKeys) {
    try {
      return applyEscapeOption(JSON.stringify(wire, void 0, indent), options.escape);
    } catch {}
  }
  try {
    return writeValue(wire, options, { bareDoubles: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return addIssue(run, run.draft(void 0, outputTooLarge()));
  }
}

// packages/json/src/read/syntax-draft.ts
function syntaxDraft(error, embedding, discreet) {
  const { path = [], shift } = embedding;
  return {
    ...unreadableText(error, discreet),
    path: discreet ? [...path] : [...path, ...error.path],
    location: shift?.(error.location) ?? error.location,
  };
}

// packages/json/src/read/plain.ts
function readInto(node, input, run, embedding = {}) {
  if (!isJsonInput(input)) return run.fail(node, notText(input));
  let parsed;
  try {
    parsed = new ParsedText(readText(input, run.options), run.options, embedding);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    return addIssue(run, syntaxDraft(error, embedding, !!(traitsOf(node) & SECRET)));
  }
  swapSideTable(run, parsed);
  return attempt(node, "decode", parsed.value, run);
}
function parsePlain(node, input, options, embedding) {
  const run = startRun(options, embedding?.path);
  const result = conclude(node, readInto(node, input, run, embedding), run);
  forgetLastMatch();
  return result;
}
async function parsePlainAsync(node, input, options, embedding) {
  const run = startAsyncRun(options, embedding?.path);
  const result = await concludeAsync(node, readInto(node, input, run, embedding), run);
  forgetLastMatch();
  return result;
}

// packages/json/src/read/parse.ts
async function parseAsync(codec, text, options) {
  checkCallOptions(options);
  const node = nodeOf(codec, "parseAsync");
  const fast = traitsOf(node) & ASYNC ? void 0 : fastCodeOf(node);
  const result = fast?.parse(text, options, node) ?? FAILED;
  return result === FAILED ? parsePlainAsync(node, text, options) : result;
}

// packages/json/src/write/stringify.ts
function stringifyPlain(codec, value, options = {}, path = []) {
  const node = writerOf(codec, "stringify");
  const run = startRun(options, path);
  const text = encodeToText(() => attempt(node, "encode", value, run), run, options);
  if (text !== FAILED) fastCodeOf(node)?.countWritten?.(text.length);
  return valueOrThrow(conclude(node, text, run));
}
function stringify(codec, value, options) {
  checkCallOptions(options);
  const node = writerOf(codec, "stringify");
  const text = fastCodeOf(node)?.stringify(value, options, node) ?? FAILED;
  return text === FAILED ? stringifyPlain(codec, value, options) : text;
}

// packages/http/src/wire/byte-buffer.ts
var ByteBuffer = class {
  constructor() {
    this.length = 0;
    this.bytes = new Uint8Array(0);
  }
  append(chunk) {
    if (!ArrayBuffer.isView(chunk)) {
      throw new TypeError(`each chunk of a body is a Uint8Array, not of the type ${typeof chunk}`);
    }
    const length = this.length + chunk.length;
    if (length > this.bytes.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(chunk, this.length);
    this.length = length;
  }
  /** Empties the buffer, and returns its contents in an array that shares no memory. */
  take() {
    const { bytes, length } = this;
    this.bytes = new Uint8Array(0);
    this.length = 0;
    return length === bytes.length ? bytes : bytes.slice(0, length);
  }
};

// packages/http/src/wire/media-type.ts
var EVENT_STREAM = "text/event-stream";
function essenceOf(contentType) {
  const end = contentType?.indexOf(";") ?? -1;
  return (end < 0 ? contentType : contentType?.slice(0, end))?.trim().toLowerCase() ?? "";
}
function isJsonType(essence) {
  return essence === "application/json" || /^[^/]+\/[^/]+\+json$/.test(essence);
}
function isWithin(essence, declared) {
  const range = essenceOf(declared);
  if (range === "*/*") return true;
  return range.endsWith("/*") ? essence.startsWith(range.slice(0, -1)) : essence === range;
}
function charsetOf(contentType) {
  const charset = contentType && /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
  return !charset || /^utf-?8$/i.test(charset) ? void 0 : charset;
}
function isKnownCharset(label) {
  try {
    return !!new TextDecoder(label);
  } catch {
    return false;
  }
}

// packages/http/src/wire/utf8.ts
var MAX_ARGUMENTS = 4096;
var decoder;
var hasTextDecoder = () => typeof TextDecoder === "function";
function latin1(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += MAX_ARGUMENTS) {
    text += String.fromCharCode(...bytes.subarray(at, at + MAX_ARGUMENTS));
  }
  return text;
}
function decodeUtf8(bytes) {
  try {
    if (!hasTextDecoder()) return decodeURIComponent(escape(latin1(bytes)));
    return (decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return void 0;
  }
}
function decodeLoosely(bytes) {
  if (hasTextDecoder()) return new TextDecoder().decode(bytes);
  return decodeUtf8(bytes) ?? latin1(bytes).replace(/[\x80-\xff]+/g, "\uFFFD");
}

// packages/http/src/wire/bytes.ts
async function readUpTo(reader2, limit) {
  const buffer = new ByteBuffer();
  while (buffer.length <= limit) {
    const next = await reader2.read();
    if (next.done) break;
    buffer.append(next.value);
  }
  const whole = buffer.length <= limit;
  if (!whole) discard(reader2);
  return { bytes: buffer.take(), whole };
}
var isStream = (value) => typeof value?.getReader === "function";
var isAsyncIterable = (value) => Symbol.asyncIterator in Object(value);
function discard(stream) {
  stream?.cancel().catch(() => {});
}

// packages/http/src/client/abort.ts
function throwIfAborted(signal) {
  if (!signal?.aborted) return;
  if (signal.reason !== void 0) throw signal.reason;
  throw Object.assign(new Error("The call was aborted."), { name: "AbortError" });
}

// packages/http/src/wire/strings.ts
var PARAMS_STYLE = { name: "path", lists: "comma" };
var HEADERS_STYLE = {
  name: "header",
  lists: "comma",
  foldCase: true,
  ambient: true,
};
var COOKIES_STYLE = { name: "header", lists: "comma", ambient: true };
function writePairs(codec, value, style, options) {
  return valueOrThrow(encodeEntries(writerOf(codec, "the request"), value, style, options));
}
function urlEncode(pairs, style) {
  const encoded = pairs.map(([name, value]) => {
    const text = `${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
    return parameterStyleOf(style, name) === "comma" ? text.replaceAll("%2C", ",") : text;
  });
  return encoded.join("&");
}

// packages/http/src/wire/headers.ts
function isHeaderName(name) {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}
function headerFault(value) {
  if (/[^\t -~\x80-\xff]/.test(value)) return headerCharacter();
  return /^[ \t]|[ \t]$/.test(value) ? headerSpace() : void 0;
}
function listHeaders(headers) {
  const list = [];
  if (!headers) return list;
  const entries = Symbol.iterator in headers ? headers : Object.entries(headers);
  for (const [name, values] of entries) {
    if (values === void 0) continue;
    for (const value of [values].flat()) {
      const fault = !isHeaderName(name)
        ? "that is no header name"
        : typeof value === "string"
          ? headerFault(value)?.message
          : "its value is no string";
      if (fault) throw new TypeError(`the header ${JSON.stringify(name)} cannot be sent: ${fault}`);
      list.push([name.toLowerCase(), value]);
    }
  }
  return list;
}

// packages/http/src/contract/parameters.ts
function parametersIn(layout, outerRequired = true) {
  return layout.fields.flatMap((field) => {
    const required = outerRequired && !field.optional && !field.default;
    return field.inline ? parametersIn(field.inline, required) : [{ field, required }];
  });
}
var cache = /* @__PURE__ */ new WeakMap();
function parametersOf(codec) {
  const node = unwrap(codec, ({ role }) => role === "transparent" || role === "converting");
  if (node.kind !== "object") return void 0;
  if (!cache.has(node)) cache.set(node, parametersIn(node.layout()));
  return cache.get(node);
}
var keysOf2 = ({ field }) => [field.wireName, ...(field.marks.aliases?.names ?? [])];
function fixedKeys(codec, where) {
  const parameters = codec ? parametersOf(codec) : [];
  if (!parameters) throw new DefinitionError(`${where}: expected an object codec`);
  return parameters.map(({ field }) => field.wireName);
}
function checkHeaders(codec, where) {
  const seen = /* @__PURE__ */ new Set();
  for (const name of fixedKeys(codec, where)) {
    if (!isHeaderName(name)) throw new DefinitionError(`${where}: "${name}" is no header name`);
    if (seen.has(name.toLowerCase())) {
      throw new DefinitionError(`${where}: "${name}" stands twice, as header names have no case`);
    }
    seen.add(name.toLowerCase());
  }
}
function checkCookies(codec, where) {
  const name = fixedKeys(codec, where).find((key) => !isHeaderName(key));
  if (name !== void 0) throw new DefinitionError(`${where}: "${name}" is no cookie name`);
}

// packages/http/src/contract/styles.ts
var STYLES = ["repeated", "brackets", "comma", "space", "pipe"];
function withStyles(base, given, codec, where) {
  if (given === void 0) return base;
  if (!codec) throw new DefinitionError(`${where}: the route has no query`);
  const parameters = /* @__PURE__ */ new Map();
  for (const [name, style] of Object.entries(isObject(given) ? given : { "*": given })) {
    if (!STYLES.includes(style)) {
      throw new DefinitionError(
        `${where}: expected one of ${STYLES.join(", ")}, got ${describeValue(style)}`,
      );
    }
    const declared = name === "*" ? void 0 : parametersOf(codec)?.map(keysOf2);
    const keys = declared ? declared.find((known4) => known4.includes(name)) : [name];
    if (!keys) throw new DefinitionError(`${where}: no parameter has the wire name ${quote(name)}`);
    for (const key of keys) parameters.set(key, style);
  }
  return { ...base, parameters };
}

// packages/http/src/contract/body.ts
var noBody2 = { format: "none" };

// packages/http/src/contract/path.ts
var PARAMETER = /:([\p{L}\p{N}_$-]+)/gu;
var piecesOf = ({ text, isParameter, pieces }) => pieces ?? (isParameter ? ["", text, ""] : [text]);
var namesIn = (segments) =>
  segments.flatMap((segment) => piecesOf(segment).filter((_, index) => index % 2));
function segmentOf(text, inside) {
  const pieces = [];
  let start = 0;
  for (const { 0: written, 1: name2 = "", index } of text.matchAll(PARAMETER)) {
    const declared = inside.includes(name2) ? name2 : name2.replace(/-+$/, "");
    const isDeclared = inside.includes(declared);
    if (index && !isDeclared) continue;
    pieces.push(text.slice(start, index), isDeclared ? declared : name2);
    start = index + (isDeclared ? declared.length + 1 : written.length);
  }
  pieces.push(text.slice(start));
  const [before, name, after] = pieces;
  if (name === void 0) return { text, isParameter: false };
  return { text: name, isParameter: true, ...((before || after || pieces[3]) && { pieces }) };
}
function segmentsOf(path, declared, where) {
  const wrong = (reason) => {
    throw new DefinitionError(`${where}: ${reason}`);
  };
  if (typeof path !== "string" || !path.startsWith("/")) {
    return wrong(`expected a path that starts with "/", got ${describeValue(path)}`);
  }
  if (/[?#]/.test(path))
    wrong('a path holds no "#", and no "?" but before fixed pairs; declare a query with `query`');
  if (/[{}*]/.test(path)) wrong('a path holds no "{", "}" or "*"; write a parameter as ":name"');
  if (/%[\da-f]{2}|\p{Surrogate}/iu.test(path)) wrong("write the path as text, with no escapes");
  const texts = path === "/" ? [] : path.slice(1).split("/");
  const inside = declared.filter((name) => !texts.includes(`:${name}`));
  const segments = texts.map((text, index) => {
    if (/^\.\.?$/.test(text) || (!text && index < texts.length - 1)) {
      wrong('a path holds no empty segment, no "." and no ".."');
    }
    const segment = segmentOf(text, inside);
    if (text.startsWith(":") && piecesOf(segment)[0]) wrong(`"${text}" names no parameter`);
    if (segment.pieces?.slice(1, -1).includes("")) {
      wrong(`the parameters in "${text}" need fixed text between them`);
    }
    return segment;
  });
  checkDistinct(segments, where);
  return segments;
}
function checkDistinct(segments, where) {
  const twice = namesIn(segments).find((name, index, all) => all.indexOf(name) < index);
  if (twice) throw new DefinitionError(`${where}: the parameter ":${twice}" stands twice`);
}
function prefixOf(prefix, declared, where) {
  return segmentsOf(prefix || "/", declared, where).filter(({ text }) => text);
}
function spellSegment(segment, parameter, fixed = String) {
  return piecesOf(segment)
    .map((piece, index) => (index % 2 ? parameter(piece) : fixed(piece)))
    .join("");
}
function joinPath(segments, parameter) {
  return `/${segments.map((segment) => spellSegment(segment, parameter, encodeURI)).join("/")}`;
}
function matchSegment(segment, text) {
  const pieces = piecesOf(segment);
  const last = pieces[pieces.length - 1];
  if (!segment.isParameter) return text === last ? [] : void 0;
  if (!text.startsWith(pieces[0]) || !text.endsWith(last)) return void 0;
  const values = [];
  let end = text.length - last.length;
  for (let index = pieces.length - 2; index > 0; index -= 2) {
    const before = pieces[index - 1];
    const at = index > 1 ? text.lastIndexOf(before, end - before.length - 1) : 0;
    if (at < 0 || at + before.length >= end) return void 0;
    values.unshift([pieces[index], text.slice(at + before.length, end)]);
    end = at;
  }
  return values;
}
function compareSegments(a, b) {
  const fixedLength = (segment) => spellSegment(segment, () => "").length;
  const [first, second] = [templateOf([a]), templateOf([b])];
  return (
    Number(a.isParameter) - Number(b.isParameter) ||
    fixedLength(b) - fixedLength(a) ||
    Number(first > second) - Number(first < second)
  );
}
function templateOf(segments) {
  return joinPath(segments, () => "{}");
}

// packages/http/src/contract/problem.ts
var PROBLEM_TYPE = "application/problem+json";
var FIELD_MARKER = "twoway.problem";
function issueCodec(pathKey, params) {
  return object({
    in: enumOf(["params", "query", "headers", "body"]),
    code: string,
    path: array(pathKey),
    message: string,
    expected: optional(string),
    received: optional(string),
    params: optional(params),
    location: optional(object({ line: int, column: int, offset: int })),
    sensitive: optional(boolean),
  });
}
function isProblemField(field) {
  if (field.kind === "field" && field.marks.inline) return isProblem(field.inner);
  return layersOf(field, keepsTypedAtOnce).some(
    (node) => node.kind === "annotated" && node.description?.meta?.[FIELD_MARKER],
  );
}
function isProblem(node) {
  if (node.kind === "object") {
    return [...node.declared.values()].some(
      (field) => typeof field !== "function" && isProblemField(field),
    );
  }
  const delegates = node.kind !== "lazy" && hasRole(node, "transparent", "converting", "choice");
  return delegates && node.children().every(isProblem);
}

// packages/http/src/contract/statuses.ts
var isBodiless = (status) => /^(204|205|304)$/.test(String(status));
function replyFor(responses, status) {
  const own = responses.get(status);
  if (own || isBodiless(status) || !/^[2-5](\d\d|XX)$/.test(String(status))) return own;
  const classOf = (key) => String(key).charAt(0);
  const inRange = responses.get(`${classOf(status)}XX`);
  const isOtherSuccess =
    classOf(status) === "2" && [...responses.keys()].map(classOf).includes("2");
  return inRange ?? (isOtherSuccess ? void 0 : responses.get("default"));
}

// packages/http/src/contract/endpoint.ts
var TEXT_PARTS = ["params", "query", "headers", "cookies"];
function takesInput({ params, query, headers, cookies, body }) {
  return !!(params ?? query ?? headers ?? cookies) || body.format !== "none";
}
var hasAutomatic400 = (signature) => takesInput(signature) && !signature.validation;
function mayBeAbsent(codec) {
  return codec.kind === "field" && !!(codec.marks.optional || codec.marks.default);
}
function bodyOf(given, where) {
  if (typeof given?.format === "string") return given;
  const codec = nodeOf(given, where);
  return {
    format: "json",
    codec,
    contentType: isProblem(codec) ? PROBLEM_TYPE : "application/json",
  };
}
function responsesOf(responses, owner) {
  if (typeof responses !== "object" || !responses) {
    throw new DefinitionError(`${owner}: expected responses, got ${describeValue(responses)}`);
  }
  const entries = Object.entries(responses).map(([status, given]) => {
    const where = `${owner}, the reply ${status}`;
    if (!/^([2-5](\d\d|XX)|default)$/.test(status)) {
      throw new DefinitionError(
        `${where}: a status is a number from 200 to 599, a range such as "4XX", or "default"`,
      );
    }
    const body = bodyOf(given, where);
    if (body.format === "json") childOf2(body.codec, where);
    if (body.format === "form") throw new DefinitionError(`${where}: only a request can be a form`);
    if (isBodiless(status) && body.format !== noBody2.format) {
      throw new DefinitionError(`${where}: HTTP gives this status no body; declare noBody`);
    }
    return [Number(status) || status, body];
  });
  return new Map(entries);
}
function pathOf({ segments }) {
  return `/${segments.map((segment) => spellSegment(segment, (name) => `:${name}`)).join("/")}`;
}
function labelOf(signature) {
  return `${signature.method} ${pathOf(signature)}${signature.search}`;
}

// packages/http/src/contract/route.ts
var METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
var FIXED_QUERY = /\?[\w.~-]+(=[\w.~-]*)?(&[\w.~-]+(=[\w.~-]*)?)*$/;
var KNOWN_KEY =
  /^(method|path|params|query|queryStyle|headers|cookies|body|responses|security|maxBytes|summary|description|tags|deprecated|operationId|meta)$/;
function checkParams(segments, declared, where) {
  const inPath = namesIn(segments);
  const uncovered = inPath.find((name) => !declared.includes(name));
  if (uncovered !== void 0) {
    throw new DefinitionError(
      `${where}: the path parameter ":${uncovered}" has no codec in params`,
    );
  }
  const unplaced = declared.find((name) => !inPath.includes(name));
  if (unplaced !== void 0) {
    throw new DefinitionError(`${where}: params has "${unplaced}", which is not in the path`);
  }
}
function checkKeyed(codec, where) {
  checkEarly(() => {
    if (!codec || wireTypes(codec, "decode") & OBJECT) return;
    throw new DefinitionError(`${where}: expected an object codec`);
  });
}
function textPartsOf(owner, where) {
  const [params, query, headers, cookies] = TEXT_PARTS.map((part) =>
    part in owner ? childOf2(owner[part], `${where}, ${part}`) : void 0,
  );
  fixedKeys(params, `${where}, params`);
  checkKeyed(query, `${where}, query`);
  checkHeaders(headers, `${where}, headers`);
  checkCookies(cookies, `${where}, cookies`);
  return { params, query, headers, cookies };
}
function endpointOf(definition) {
  const { method, path, maxBytes } = definition;
  if (!METHOD.test(method)) {
    throw new DefinitionError(
      `route: expected a method such as "GET", got ${describeValue(method)}`,
    );
  }
  const where = `${method} ${path}`;
  const unknown = Object.keys(definition).find((key) => !KNOWN_KEY.test(key));
  if (unknown !== void 0) throw new DefinitionError(`${where}: a route has no "${unknown}"`);
  const texts = textPartsOf(definition, where);
  const declared = fixedKeys(texts.params, where);
  const [search = ""] = FIXED_QUERY.exec(path) ?? [];
  const segments = segmentsOf(search ? path.slice(0, -search.length) : path, declared, where);
  checkParams(segments, declared, where);
  const body = "body" in definition ? bodyOf(definition.body, `${where}, body`) : noBody2;
  if (body.format === "form") checkKeyed(body.codec, `${where}, form`);
  if ("headers" in body || "cookies" in body) {
    throw new DefinitionError(`${where}: declare a request's headers and cookies beside its body`);
  }
  if (body.format === "events") throw new DefinitionError(`${where}: only a reply can be events`);
  if (body.format !== "none" && (method === "GET" || method === "HEAD")) {
    throw new DefinitionError(`${where}: a ${method} request has no body`);
  }
  const responses = responsesOf(definition.responses, where);
  if (!responses.size) throw new DefinitionError(`${where}: responses has no status`);
  if (method === "HEAD" && [...responses.values()].some(({ format }) => format !== "none")) {
    throw new DefinitionError(`${where}: a reply to HEAD has no body; declare noBody`);
  }
  checkLimit(maxBytes, where);
  const { security, tags = [] } = definition;
  const queryStyle = withStyles(
    QUERY_STYLE,
    definition.queryStyle,
    texts.query,
    `${where}, queryStyle`,
  );
  const parts = { ...texts, search, queryStyle, body, responses };
  return { name: "", keys: [], method, segments, ...parts, security, maxBytes, tags, definition };
}
function checkLimit(maxBytes, where) {
  if (maxBytes === void 0 || (typeof maxBytes === "number" && maxBytes >= 0)) return;
  throw new DefinitionError(
    `${where}: maxBytes is a number of bytes, not ${describeValue(maxBytes)}`,
  );
}
function route(definition) {
  endpointOf(definition);
  return Object.freeze({ kind: "route", definition: Object.freeze({ ...definition }) });
}

// packages/http/src/contract/shared-parts.ts
function plainLayout(codec) {
  const node = unwrap(codec, ({ kind }) => kind === "annotated");
  return node.kind === "object" ? node.layout() : void 0;
}
function mergeParts(shared, own, where) {
  if (!shared || !own || shared === own) return own ?? shared;
  const base = plainLayout(shared) ? own : shared;
  const added = plainLayout(base === own ? shared : own);
  const present = parametersOf(base);
  if (!added || !present) {
    throw new DefinitionError(
      `${where}: to be merged with the contract's, both must be objects, and only one may have rules`,
    );
  }
  const fields = added.fields.map(({ name, wireName, codec, marks, inline }) => {
    if (present.some(({ field }) => field.name === name)) {
      throw new DefinitionError(`${where}: "${name}" is also declared by a contract around it`);
    }
    return [name, fieldNode(codec, inline ? marks : { ...marks, wireName })];
  });
  return nodeOf(extend(asCodec(base), Object.fromEntries(fields)), where);
}

// packages/http/src/contract/variants.ts
var takesForm = ({ body }) => body.format === "form";
var givesEvents = ({ responses }) =>
  [...responses.values()].some(({ format }) => format === "events");
var variantOf = (signature) => `${takesForm(signature)} ${givesEvents(signature)}`;

// packages/http/src/contract/contract.ts
var KNOWN_OPTION = /^(prefix|params|query|headers|cookies|responses|validation|security|tags)$/;
function isContract(value) {
  const { kind, endpoints } = value ?? {};
  return kind === "contract" && Array.isArray(endpoints);
}
function endpointsOf(api, where) {
  if (isContract(api)) return api.endpoints;
  throw new DefinitionError(`${where}: expected a contract, got ${describeValue(api)}`);
}
function endpointsIn(entry, key) {
  if (entry?.kind === "route") return [endpointOf(entry.definition)];
  if (isContract(entry)) return endpointsOf(entry, "contract");
  throw new DefinitionError(
    `contract: expected route(\u2026) or contract(\u2026) at "${key}", got ${describeValue(entry)}`,
  );
}
function rejectConflicts(endpoints) {
  const byTemplate = /* @__PURE__ */ new Map();
  for (const endpoint of endpoints) {
    const template = templateOf(endpoint.segments);
    const others = byTemplate.get(template) ?? [];
    for (const other of others) {
      const both = `contract: "${other.name}" and "${endpoint.name}"`;
      if (
        other.method === endpoint.method &&
        other.search === endpoint.search &&
        variantOf(other) === variantOf(endpoint)
      ) {
        throw new DefinitionError(`${both} are both ${labelOf(endpoint)}`);
      }
      if (pathOf(other) !== pathOf(endpoint)) {
        throw new DefinitionError(
          `${both} name the parameters of one path differently: ${pathOf(other)} and ${pathOf(endpoint)}`,
        );
      }
    }
    byTemplate.set(template, [...others, endpoint]);
  }
}
function allReplies(endpoint, shared, where) {
  const all = new Map([...shared, ...endpoint.responses]);
  if (endpoint.validation && takesInput(endpoint)) {
    const { status, codec } = endpoint.validation;
    const own = all.get(status) ?? bodyOf(codec, where);
    if (own.format !== "json" || own.codec !== codec || own.headers || own.cookies) {
      throw new DefinitionError(
        `${where}: validation errors have the status ${status} too, so declare the same codec for both`,
      );
    }
    all.set(status, own);
  }
  return new Map([...all].sort(([a], [b]) => (String(a) < String(b) ? -1 : 1)));
}
function contract(routes, options = {}) {
  if (!isObject(routes)) {
    throw new DefinitionError(`contract: expected routes, got ${describeValue(routes)}`);
  }
  const unknown = Object.keys(options).find((key) => !KNOWN_OPTION.test(key));
  if (unknown !== void 0) throw new DefinitionError(`contract: there is no option "${unknown}"`);
  const parts = textPartsOf(options, "contract");
  const declared = fixedKeys(parts.params, "contract");
  const prefix = prefixOf(options.prefix, declared, "contract, prefix");
  checkParams(prefix, declared, "contract, prefix");
  const responses = responsesOf(options.responses ?? {}, "contract");
  if (options.validation && !options.validation.toBody) {
    throw new DefinitionError("contract: expected validationError(\u2026) for validation");
  }
  const endpoints = Object.entries(routes).flatMap(([key, entry]) =>
    endpointsIn(entry, key).map((inner) => {
      const keys = [key, ...inner.keys];
      const name = keys.join(".");
      const where = `contract, "${name}"`;
      const segments = [...prefix, ...inner.segments];
      checkDistinct(segments, where);
      const merged = TEXT_PARTS.map((part) => [
        part,
        mergeParts(parts[part], inner[part], `${where}, ${part}`),
      ]);
      const endpoint = {
        ...inner,
        ...Object.fromEntries(merged),
        keys,
        name,
        segments,
        validation: inner.validation ?? options.validation,
        security: inner.security ?? options.security,
        tags: [.../* @__PURE__ */ new Set([...(options.tags ?? []), ...inner.tags])],
      };
      if (parts.headers) checkHeaders(endpoint.headers, `${where}, headers`);
      return { ...endpoint, responses: allReplies(endpoint, responses, where) };
    }),
  );
  rejectConflicts(endpoints);
  return Object.freeze({ kind: "contract", routes, options, endpoints });
}

// packages/http/src/wire/body-reader.ts
function bodyReaderOf(message) {
  const body = message.body;
  if (isStream(body)) return body.getReader();
  if (isAsyncIterable(body)) {
    const chunks = body[Symbol.asyncIterator]();
    return {
      read: () => chunks.next(),
      cancel: async () => void body.destroy?.(),
    };
  }
  let done = body === null;
  return {
    async read() {
      if (done) return { done };
      done = true;
      return { value: new Uint8Array(await message.arrayBuffer()) };
    },
    cancel: async () => void (done = true),
  };
}

// packages/http/src/client/origin.ts
var ORIGIN = /* @__PURE__ */ Symbol.for("twoway.origin");
function withOrigin(part, origin) {
  return Object.defineProperty(part, ORIGIN, { value: origin });
}

// packages/http/src/client/read-problem.ts
var leaf = (decode) => define({ kind: "unknown", decode, encode: decode });
function ignorable(codec) {
  const { decode } = nodeOf(codec, "problem");
  const forgiving = leaf((wire, run) => {
    const before = run.issues.length;
    const value = decode(wire, run);
    replaceIssues(run, before, () => []);
    return value === FAILED ? void 0 : value;
  });
  return optional(asCodec(forgiving));
}
function problemReader() {
  const int2 = nodeOf(int, "problem");
  const pathKey = leaf((wire, run) => (typeof wire === "string" ? wire : int2.decode(wire, run)));
  const issue = issueCodec(asCodec(pathKey), object({}, { unknownKeys: "keep" }));
  const text = ignorable(string);
  const members = object({
    type: text,
    title: text,
    status: ignorable(int),
    detail: text,
    instance: text,
    issues: ignorable(array(issue)),
  });
  const { decode } = nodeOf(members, "problem");
  return leaf((wire, run) => {
    const given = decode(wire, run);
    if (given === FAILED) return given;
    const { issues = [] } = given;
    const details = { type: "about:blank", title: "", status: 0, ...given, issues };
    const isExtended = Object.keys(wire).some((key) => !Object.hasOwn(details, key));
    return { details, isExtended };
  });
}
var reader;
function readProblem(input) {
  const result = parsePlain((reader ??= problemReader()), input);
  return result.ok ? result.value : void 0;
}

// packages/http/src/client/response-error.ts
var MAX_MESSAGE_LENGTH = 200;
function summaryOf(issues) {
  const shorten = (issue) =>
    issue.message.length > MAX_MESSAGE_LENGTH
      ? { ...issue, message: `${issue.message.slice(0, MAX_MESSAGE_LENGTH)}\u2026` }
      : issue;
  return new CodecError(issues.map(shorten)).message;
}
var ResponseError = class extends Error {
  constructor(message, { status, headers, body, issues = [] }) {
    super(
      issues.length
        ? `${message}
${summaryOf(issues)}`
        : message,
    );
    this.name = "ResponseError";
    this.status = status;
    this.headers = headers;
    this.body = body;
    this.issues = issues;
  }
};

// packages/http/src/client/read-reply.ts
var EXCERPT = 2048;
var excerptOf = (bytes) => decodeLoosely(bytes.subarray(0, EXCERPT * 3));
var inputOf = (bytes) => (hasTextDecoder() ? bytes : decodeUtf8(bytes));
function withStatus(details, status) {
  return details?.status === 0 ? Object.assign(details, { status }) : details;
}
function hasType(body, essence) {
  if (body.format === "json") return isJsonType(essence);
  if (body.format === "raw") return isWithin(essence, body.contentType);
  return body.format === "none" || essence === EVENT_STREAM;
}
async function readReply(signature, response, options, connection) {
  const { status, headers } = response;
  const contentType = headers.get("content-type");
  const essence = essenceOf(contentType);
  const body = replyFor(signature.responses, status);
  const limit = options.maxBytes ?? DEFAULT_MAX_BYTES;
  const isSecret = body && "codec" in body && traitsOf(body.codec) & SECRET;
  const failure = (reason, text, issues = []) =>
    new ResponseError(`${labelOf(signature)} answered ${status}, but ${reason}`, {
      status,
      headers,
      body: isSecret ? "" : detach(text.slice(0, EXCERPT)),
      issues,
    });
  const isProblem2 = essence === PROBLEM_TYPE;
  const mayBeAutomatic = isProblem2 && status === 400 && hasAutomatic400(signature);
  const fits = body && hasType(body, essence);
  const typed = body?.readHeaders && (await body.readHeaders(headers, options));
  const declared = (value2, warnings2) => {
    if (typed && !typed.ok) {
      if (!response.bodyUsed) discard(bodyReaderOf(response));
      throw failure("its headers do not fit", "", typed.issues);
    }
    if (typed?.warnings) (warnings2 ??= []).push(...typed.warnings);
    return {
      status,
      headers,
      body: value2,
      ...(typed && { typedHeaders: typed.value }),
      ...(warnings2 && { warnings: warnings2 }),
    };
  };
  if (fits && body.format === "events") {
    if (typed && !typed.ok) return declared(void 0);
    const warnings2 = [];
    const settings = { ...connection, options, failure, warnings: warnings2 };
    const events = body.read(body, bodyReaderOf(response), settings);
    return declared(events, warnings2);
  }
  if (signature.method === "HEAD" && mayBeAutomatic) {
    return {
      status,
      headers,
      body: { type: "about:blank", title: "Bad Request", status, issues: [] },
    };
  }
  if (body && (signature.method === "HEAD" || (body.format === "none" && !mayBeAutomatic))) {
    discard(bodyReaderOf(response));
    return declared(void 0);
  }
  const { bytes, whole } = await readUpTo(
    bodyReaderOf(response),
    fits || isProblem2 ? limit : EXCERPT * 3,
  );
  const input = whole && (isProblem2 || body?.format === "json") ? inputOf(bytes) : void 0;
  const problem = isProblem2 && input ? readProblem(input) : void 0;
  if (mayBeAutomatic && problem) {
    const { details, isExtended } = problem;
    const declaresProblem = body?.format === "json" && body.contentType === PROBLEM_TYPE;
    const isOwn = fits && (!details.issues.length || (declaresProblem && isExtended));
    if (!isOwn) return { status, headers, body: withStatus(details, status) };
  }
  if (!fits) {
    const reason = body
      ? `its content type is ${quote(essence)}`
      : "the route does not declare that status";
    throw failure(reason, excerptOf(bytes), problem?.details.issues);
  }
  if (!whole) throw failure(`its body is larger than maxBytes (${limit})`, excerptOf(bytes));
  if (body.format !== "json") {
    return declared(body.format === "raw" ? bytes : void 0);
  }
  const charset = charsetOf(contentType);
  if (charset && !isKnownCharset(charset)) {
    const why = hasTextDecoder() ? "is not supported" : "needs TextDecoder, which is missing here";
    throw failure(`its charset ${quote(charset)} ${why}`, excerptOf(bytes));
  }
  if (input === void 0) throw failure("its body is not UTF-8", excerptOf(bytes));
  const result = await parseAsync(asCodec(body.codec), input, { ...options, charset });
  if (!result.ok) throw failure("its body does not fit", excerptOf(bytes), result.issues);
  const { warnings } = result;
  const value = body.contentType === PROBLEM_TYPE ? withStatus(result.value, status) : result.value;
  return declared(value, warnings && [...warnings]);
}

// packages/http/src/client/status-error.ts
var StatusError = class extends Error {
  constructor(route2, reply) {
    super(`${route2} answered ${reply.status}`);
    this.name = "StatusError";
    this.route = route2;
    this.status = reply.status;
    this.body = reply.body;
    this.headers = reply.headers;
  }
};

// packages/http/src/client/transport.ts
function send(custom, url, init) {
  if (!custom && typeof fetch !== "function") {
    throw new TypeError("there is no global fetch here: give createClient one as its fetch option");
  }
  if (custom?.length !== 1 || typeof Request !== "function") {
    return { response: (custom ?? fetch)(url, init) };
  }
  const request = new Request(url, init);
  Object.defineProperty(request, "toString", { value: () => url });
  return { response: custom(request, init), request };
}

// packages/http/src/contract/overlap.ts
function outranks(winner, loser) {
  const answers =
    winner.method === loser.method || (winner.method === "GET" && loser.method === "HEAD");
  if (!answers || winner.segments.length !== loser.segments.length) return false;
  for (const [index, segment] of winner.segments.entries()) {
    const other = loser.segments[index];
    const order = compareSegments(segment, other);
    if (order) return order < 0 && other.isParameter;
  }
  return false;
}

// packages/http/src/client/write-request.ts
function unsendable(name, report, options) {
  return new CodecError([issueAt([name], report, options.locale)]);
}
function targetWriter(signature, all) {
  const { segments, params, query } = signature;
  const queryStyle = { ...signature.queryStyle, omitsEmpty: true };
  let rivals;
  return (parts, options) => {
    const values = new Map(params && writePairs(params, parts.params ?? {}, PARAMS_STYLE, options));
    const valueOf = (name) => values.get(name) ?? "";
    const texts = segments.map((segment) => {
      const text = spellSegment(segment, valueOf);
      for (const name of namesIn([segment])) {
        if (!valueOf(name) || /^\.\.?$/.test(text))
          throw unsendable(name, lostPathParameter(), options);
      }
      const read = matchSegment(segment, text) ?? [];
      const [misread] = read.filter(([name, value]) => value !== valueOf(name)).pop() ?? [];
      if (misread) throw unsendable(misread, splitPathParameter(), options);
      return text;
    });
    for (const rival of (rivals ??= all.filter((other) => outranks(other, signature)))) {
      if (rival.segments.every((segment, index) => matchSegment(segment, texts[index]))) {
        const own = segments.find((segment, index) =>
          compareSegments(segment, rival.segments[index]),
        );
        throw unsendable(own?.text ?? "", otherRoute(labelOf(rival)), options);
      }
    }
    const path = joinPath(segments, (name) => encodeURIComponent(valueOf(name)));
    const search = query
      ? urlEncode(writePairs(query, parts.query ?? {}, queryStyle, options), queryStyle)
      : "";
    return path + signature.search + (search && (signature.search ? "&" : "?") + search);
  };
}
function writeOwnHeaders({ headers }, parts, options) {
  if (!headers) return listHeaders(parts.headers);
  return writePairs(headers, parts.headers ?? {}, HEADERS_STYLE, options).map(([name, text]) => {
    const fault = headerFault(text);
    if (fault) throw unsendable(name, fault, options);
    return [name, text];
  });
}
function writeCookies({ cookies }, parts, headers, options) {
  if (!cookies || !parts.cookies) return;
  const pairs = writePairs(cookies, parts.cookies, COOKIES_STYLE, options);
  const own = pairs.map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
  if (own.length) headers.set("cookie", own.concat(headers.get("cookie") ?? []).join("; "));
}
function writeBody(body, value, contentType, options) {
  if (body.format === "raw") return body.write(value, body.contentType, contentType);
  if (body.format === "json") {
    if (value === void 0 && mayBeAbsent(body.codec)) return void 0;
    const content = stringify(asCodec(body.codec), value, options);
    return { content, contentType: contentType ?? body.contentType };
  }
  return body.format === "form" ? body.write(body, value, options) : void 0;
}

// packages/http/src/client/create-client.ts
function mergeHeaders(...lists) {
  const headers = new Headers();
  for (const list of lists) {
    for (const [name] of list) headers.delete(name);
    for (const [name, value] of list) headers.append(name, value);
  }
  return headers;
}
function callerOf(signature, all, base, keys, settings) {
  const { fetch: custom, headers: shared, init: defaults, ...options } = settings;
  const writeTarget = targetWriter(signature, all);
  const replies = [...signature.responses];
  const streams = replies.some(([, body]) => body.format === "events");
  const redirects = replies.some(([status]) => /^3(0[12378]|XX)$/.test(String(status)));
  const urlOf = (input = {}) => base + writeTarget(input, options);
  async function call(input = {}) {
    const url = urlOf(input);
    const own = [listHeaders(input.init?.headers), writeOwnHeaders(signature, input, options)];
    const headers = mergeHeaders(
      streams ? [["accept", `${EVENT_STREAM}, */*;q=0.1`]] : [],
      listHeaders(defaults?.headers),
      listHeaders(typeof shared === "function" ? await shared() : shared),
      ...own,
    );
    writeCookies(signature, input, headers, options);
    if (input.lastEventId === "") headers.delete("last-event-id");
    else if (input.lastEventId)
      headers.set("last-event-id", unescape(encodeURIComponent(input.lastEventId)));
    const givenType = mergeHeaders(...own).get("content-type") ?? void 0;
    const body = writeBody(signature.body, input.body, givenType, options);
    if (body) headers.set("content-type", body.contentType);
    headers.delete("transfer-encoding");
    if (!isStream(body?.content)) headers.delete("content-length");
    const { signal } = input;
    throwIfAborted(signal);
    const controller = new AbortController();
    const forward = () => controller.abort(signal?.reason);
    const release = () => signal?.removeEventListener("abort", forward);
    const init = {
      ...(redirects && { redirect: "manual" }),
      ...defaults,
      ...input.init,
      method: signature.method,
      headers: Object.fromEntries(headers),
      ...(body && { body: body.content }),
      ...(isStream(body?.content) && { duplex: "half" }),
      signal: controller.signal,
    };
    signal?.addEventListener("abort", forward);
    let streaming = false;
    try {
      const { response, request } = send(custom, url, init);
      const reply = await readReply(signature, await response, options, {
        signal: controller.signal,
        disconnect() {
          release();
          if (!request?.signal.aborted) controller.abort();
        },
      });
      streaming = replyFor(signature.responses, reply.status)?.format === "events";
      return { ok: reply.status < 300, ...reply };
    } finally {
      if (!streaming) release();
    }
  }
  const thrown2 = /* @__PURE__ */ new WeakSet();
  return Object.assign(withOrigin(call, { keys, signature, options, writeTarget }), {
    url: urlOf,
    async orThrow(input) {
      const reply = await call(input);
      if (reply.ok) return reply.body;
      const error = new StatusError(signature.name, reply);
      thrown2.add(error);
      throw error;
    },
    isError: (error) => thrown2.has(error),
  });
}
function createClient(api, options = {}) {
  checkOptions(options, [...CALL_OPTIONS, "baseUrl", "fetch", "headers", "init", "keyPrefix"]);
  const { baseUrl, keyPrefix = "twoway", ...settings } = options;
  const base = String(baseUrl ?? "").replace(/\/$/, "");
  if (/[?#]/.test(base)) throw new DefinitionError('createClient: baseUrl holds no "?" or "#"');
  const client2 = withOrigin({}, { keys: [keyPrefix] });
  const endpoints = endpointsOf(api, "createClient");
  for (const endpoint of endpoints) {
    let owner = client2;
    endpoint.keys.forEach((key, index) => {
      if (!Object.hasOwn(owner, key)) {
        const keys = [keyPrefix, ...endpoint.keys.slice(0, index + 1)];
        const isLast = index === endpoint.keys.length - 1;
        const part = isLast
          ? callerOf(endpoint, endpoints, base, keys, settings)
          : withOrigin({}, { keys });
        setOwn(owner, key, part);
      }
      owner = owner[key];
    });
  }
  return client2;
}

// <stdin>
var User = object({
  id: number,
  name: string,
  role: enumOf(["admin", "user"]),
  tags: array(string),
  email: optional(string),
});
var get = route({
  method: "GET",
  path: "/users/:id",
  params: object({ id: number }),
  responses: { 200: User },
});
var client = createClient(contract({ get }));
export { client };
