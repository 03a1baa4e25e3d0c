// What browsers, frameworks and people really send.
import { describe, expect, it } from "vitest";
import * as t from "../index.js";
import { faults, messages } from "../testing/outcomes.js";

const query = (fields, text) => t.decodeQuery(t.object(fields), text);
const form = (fields, text) => t.decodeForm(t.object(fields), new URLSearchParams(text));
const good = (value) => ({ ok: true, value });
const warned = (result) => result.warnings?.map(({ code, path }) => `${code} ${path.join(".")}`);

function formOf(...entries) {
  const data = new FormData();
  for (const [key, value] of entries) data.append(key, value);
  return data;
}

const email = t.string.with(t.email("Enter an email address"));
const photos = t.array(
  t.object({ name: t.string, tags: t.array(t.string), shown: t.optional(t.boolean) }),
);
const [pier, dune] = [
  { name: "pier", tags: [] },
  { name: "dune", tags: [] },
];

describe.each([
  ["a query", query],
  ["a form", form],
])("%s", (_, read) => {
  it.each([
    ["photos[][name]=pier&photos[][name]=dune", [pier, dune]],
    ["photos[].name=pier&photos[].name=dune", [pier, dune]],
    ["photos[name]=pier&photos[name]=dune", [pier, dune]],
    ["photos[1931000000000][name]=dune&photos[2][name]=pier", [pier, dune]],
    ["photos.Index=z&photos[a].name=dune&photos.Index=a&photos[z].name=pier", [pier, dune]],
    [
      "photos[][tags][]=a&photos[][tags][]=b&photos[][name]=pier&photos[][tags][]=c&photos[][name]=dune",
      [
        { ...pier, tags: ["a", "b"] },
        { ...dune, tags: ["c"] },
      ],
    ],
    [
      "photos[][name]=pier&photos[][shown]=0&photos[][shown]=1&photos[][name]=dune&photos[][shown]=0",
      [
        { ...pier, shown: true },
        { ...dune, shown: false },
      ],
    ],
    ['photos=[{"name":"pier","tags":[]}]', [pier]],
    ['photos={"name":"pier","tags":[]}&photos={"name":"dune","tags":[]}', [pier, dune]],
  ])("reads the rows of %s", (text, rows) => {
    expect(read({ photos }, text)).toStrictEqual(good({ photos: rows }));
  });

  it("warns where rows with no numbers could be divided in another way", () => {
    const text =
      "photos[][shown]=1&photos[][name]=a&photos[][name]=b&photos[][shown]=1&photos[][name]=c";
    expect(warned(read({ photos }, text))).toEqual(["syntax photos"]);
    expect(warned(read({ m: t.array(t.array(t.int)) }, "m[][]=1&m[][]=2"))).toEqual(["syntax m"]);
  });

  it("warns wherever two lists of rows would send the same keys", () => {
    const maybe = t.optional(t.string);
    for (const name of [t.string, maybe]) {
      const rows = t.array(t.object({ note: maybe, name, size: maybe }));
      const subsets = ["note", "name", "size"].reduce(
        (all, key) => all.flatMap((row) => [row, { ...row, [key]: "x" }]),
        [{}],
      );
      const kinds = subsets.filter((row) => Object.keys(row).length && t.is(rows, [row]));
      const longer = (lists) => lists.flatMap((list) => kinds.map((row) => [...list, row]));
      const pairs = longer(longer([[]]));
      for (const sent of [...pairs, ...longer(pairs)]) {
        const text = sent.flatMap(Object.keys).map((key) => `rows[][${key}]=x`);
        const result = read({ rows }, text.join("&"));
        if (!result.warnings) expect(result).toEqual(good({ rows: sent }));
      }
    }
  });

  it("does not warn where the required keys leave one way to divide the rows", () => {
    const rows = t.array(t.object({ name: t.string, note: t.optional(t.string) }));
    const text = "rows[][name]=a&rows[][name]=b&rows[][note]=x&rows[][name]=c&rows[][note]=y";
    expect(read({ rows }, text)).toStrictEqual(
      good({ rows: [{ name: "a" }, { name: "b", note: "x" }, { name: "c", note: "y" }] }),
    );
  });

  it.each([
    "photos[x][name]=a",
    "photos[0][name]=a&photos[][name]=b",
    "photos[0=a",
    "photos[0]name=a",
  ])("refuses %s", (text) => expect(faults(read({ photos }, text))).toEqual(["type $.photos"]));

  it.each(["f[color][0]=red", "f[color][]=red", "f[color]=red", "f.color[0]=red", "f.color[]=red"])(
    "reads %s into a record of lists",
    (text) =>
      expect(read({ f: t.record(t.array(t.string)) }, text)).toEqual(
        good({ f: { color: ["red"] } }),
      ),
  );

  it("takes what stands in brackets as one key of a record", () => {
    const f = t.record(t.object({ n: t.int }));
    expect(read({ f }, "f[a@b.example][n]=1")).toEqual(good({ f: { "a@b.example": { n: 1 } } }));
    expect(faults(read({ f: t.record(t.string) }, "f[a][b]=1"))).toEqual(["type $.f.a"]);
    expect(faults(read({ f: t.record(t.string) }, "f[][b]=1"))).toEqual(["type $.f"]);
  });

  it("keeps the order of a map", () => {
    const by = t.map(t.string, t.int);
    for (const text of ["by[30]=1&by[9]=&by[07]=2&by[12]=3", 'by={"30":1,"07":2,"12":3}'])
      expect([...read({ by }, text).value.by.keys()]).toEqual(["30", "07", "12"]);
  });

  it("nests brackets inside any JSON", () => {
    expect(read({ j: t.json }, "j[a][b]=1&j[c][0]=x&j[d][]=y&j[e][7]=z")).toEqual(
      good({ j: { a: { b: "1" }, c: ["x"], d: ["y"], e: { 7: "z" } } }),
    );
  });

  it("warns of a key under a declared field that nothing reads", () => {
    const fields = { page: t.withDefault(t.int, 1), to: t.object({ city: t.optional(t.string) }) };
    const result = read(fields, "page[size]=5&to[citty]=Oslo&utm_source=x");
    expect(warned(result)).toEqual(["unknown_key page[size]", "unknown_key to.citty"]);
    expect(result.warnings[1].message).toContain('did you mean "city"');
  });

  it("counts a blank that the codec cannot take as absent, or as null", () => {
    const fields = {
      a: t.optional(email),
      b: t.nullable(email),
      c: t.nullable(t.int),
      d: t.nullish(t.date),
      e: t.withDefault(t.string.with(t.trim(), t.minLength(1)), "none"),
      f: t.optional(t.string.with(t.refine((text) => text.length === 4))),
      g: t.optional(t.string),
      h: t.nullable(t.string),
      i: t.optional(t.int),
    };
    expect(read(fields, "a=&b=&c=&d=&e=+&f=&g=&h=&i=+")).toStrictEqual(
      good({ b: null, c: null, e: "none", g: "", h: "" }),
    );
    expect(messages(read({ email }, "email="))).toEqual(["Enter an email address"]);
    expect(faults(read({ c: t.nullable(t.int) }, ""))).toEqual(["missing $.c"]);
  });

  it("counts a group or a spare row that was left empty as absent", () => {
    const address = t.object({ street: t.string, zip: t.int });
    const fields = { a: t.optional(address), b: t.nullable(address), rows: t.array(address) };
    const text =
      "a[street]=&a[zip]=&b[zip]=&rows[0][street]=x&rows[0][zip]=1&rows[1][street]=&rows[1][zip]=";
    expect(read(fields, text)).toStrictEqual(good({ b: null, rows: [{ street: "x", zip: 1 }] }));
    expect(faults(read({ a: fields.a }, "a[street]=x&a[zip]="))).toEqual(["missing $.a.zip"]);
  });

  it("reads a cleared selection", () => {
    const ids = t.withDefault(t.array(t.int), [1]);
    expect(["ids[]=", "ids[]=&ids[]=2", "ids="].map((text) => read({ ids }, text))).toEqual(
      [[], [2], [1]].map((ids) => good({ ids })),
    );
  });

  it.each([
    "news=false&news=true",
    "news=true&news=false",
    "news=0&news=1",
    "news=&news=on",
    "news=1",
  ])("reads %s as ticked", (text) => {
    expect(read({ news: t.boolean }, text)).toEqual(good({ news: true }));
    expect(read({ news: t.literal(true) }, text)).toEqual(good({ news: true }));
  });

  it("refuses other repeats of a boolean", () => {
    for (const text of ["a=1&a=1", "a=0&a=1&a=0", "a=maybe&a=1"])
      expect(faults(read({ a: t.boolean }, text))).toContain("duplicate_key $.a");
  });

  it("reads numbers as people type them, with every digit", () => {
    const fields = { hour: t.int, grams: t.number, n: t.int, price: t.decimal, id: t.int64 };
    expect(read(fields, "hour=08&grams=.5&n=+5+&price=-00.50&id=%2B09007199254740993")).toEqual(
      good({ hour: 8, grams: 0.5, n: 5, price: "-0.50", id: 9007199254740993n }),
    );
    for (const text of ["1,5", "1,000.5", "1+000"])
      expect(messages(read({ n: t.number }, `n=${text}`))[0]).toContain("no grouping");
    for (const text of [".", "-", "1e", "0x1"])
      expect(read({ n: t.number }, `n=${text}`).ok).toBe(false);
  });

  it("changes no spelling that the codec takes as it is", () => {
    const fields = {
      a: t.union([t.int, t.string]),
      b: t.union([t.boolean, t.enumOf(["on", "auto"])]),
      c: t.union([t.boolean, t.int]),
    };
    expect(read(fields, "a=08&b=on&c=1")).toEqual(good({ a: "08", b: "on", c: 1 }));
  });

  it("splits one value at commas, where no item can hold one", () => {
    const fields = { a: t.array(t.int), b: t.array(email), c: t.array(t.string) };
    expect(read(fields, "a=1,2&b=a@b.example,+c@d.example&c=x,y")).toEqual(
      good({ a: [1, 2], b: ["a@b.example", "c@d.example"], c: ["x,y"] }),
    );
  });

  it("counts a textarea's line break as one character", () => {
    const bio = t.string.with(t.maxLength(3));
    expect(read({ bio }, "bio=a%0D%0Ab")).toEqual(good({ bio: "a\nb" }));
    expect(messages(read({ bio }, "bio=a%0D%0Abc"))[0]).toContain("got 4 characters");
    expect(read({ bio: t.string }, "bio=a%0D%0Ab")).toEqual(good({ bio: "a\r\nb" }));
  });

  it("reads JSON inside a field, and loses nothing of it", () => {
    const meta = t.object({ id: t.int64, price: t.decimal, note: t.optional(t.string) });
    expect(read({ meta }, 'meta={"id":9007199254740993,"price":1.50,"note":"\\":1"}')).toEqual(
      good({ meta: { id: 9007199254740993n, price: "1.50", note: '":1' } }),
    );
    expect(faults(read({ meta }, 'meta={"id":1,"id":2,"price":1}'))).toEqual([
      "duplicate_key $.meta",
    ]);
    expect(warned(read({ meta }, 'meta={"id":1,"price":1,"x":1}'))).toEqual(["unknown_key meta.x"]);
    expect(faults(read({ a: t.array(t.int) }, "a=[1.00000000000000001]"))).toEqual(["type $.a[0]"]);
    expect(messages(read({ meta }, "meta={id:1}"))[0]).toContain("not valid JSON");
  });
});

describe("a query", () => {
  it("reads a bare key as true, and a blank as absent", () => {
    const fields = { verbose: t.optional(t.boolean), q: t.string, tags: t.array(t.string) };
    expect(query(fields, "?verbose&q&tags[]")).toEqual(good({ verbose: true, q: "", tags: [] }));
    expect(query(fields, "?verbose=&q")).toStrictEqual(good({ q: "", tags: [] }));
  });

  it("writes null as a blank, where that reads back", () => {
    const codec = t.object({ a: t.nullable(t.int), b: t.array(t.nullable(t.int)) });
    expect(String(t.encodeQuery(codec, { a: null, b: [1, null] }))).toBe("a=&b=1&b=");
  });
});

describe("a form", () => {
  it("takes a Next.js server action's data", () => {
    const codec = t.object(
      { photo: t.optional(t.file), more: t.array(t.file) },
      { unknownKeys: "reject" },
    );
    const none = new File([], "undefined", { type: "application/octet-stream" });
    const data = formOf(
      ["$ACTION_ID_7f3a", ""],
      ["$ACTION_1:0", "{}"],
      ["photo", none],
      ["more", none],
    );
    expect(t.decodeForm(codec, data)).toStrictEqual(good({ more: [] }));
    const named = new File(["x"], "undefined");
    expect(t.decodeForm(codec, formOf(["photo", named])).value.photo).toBe(named);
  });

  it("reads Spring's markers for controls with nothing chosen", () => {
    const codec = t.object(
      { news: t.withDefault(t.boolean, true), tags: t.optional(t.array(t.string)) },
      { unknownKeys: "reject" },
    );
    const read = (text) => t.decodeForm(codec, new URLSearchParams(text));
    expect(read("_news=on&_tags=1")).toEqual(good({ news: false, tags: [] }));
    expect(read("news=true&_news=on&_tags=1&tags=a")).toEqual(good({ news: true, tags: ["a"] }));
  });

  it("does not take a file for an object with no keys", () => {
    const [photo, meta] = [new File(["x"], "a.png"), t.object({ alt: t.optional(t.string) })];
    const read = (codec) => t.decodeForm(t.object({ a: codec }), formOf(["a", photo]));
    expect(faults(read(meta))).toEqual(["type $.a"]);
    expect(read(t.union([meta, t.file])).value.a).toBe(photo);
  });

  it("does not take 1,5 for two numbers", () => {
    expect(messages(form({ a: t.array(t.number) }, "a=1,5"))[0]).toContain("a point");
  });

  it("reads a JSON part where it can wait, and leaves an upload of JSON alone", async () => {
    const json = (text) => new Blob([text], { type: "application/json" });
    const codec = t.object({ meta: t.object({ n: t.int }), tags: t.array(t.string), data: t.file });
    const data = formOf(
      ["meta", json('{"n":1}')],
      ["tags", json('["a","b"]')],
      ["data", json("[]")],
    );
    expect(await t.decodeFormAsync(codec, data)).toEqual(
      good({ meta: { n: 1 }, tags: ["a", "b"], data: data.get("data") }),
    );
    expect(messages(t.decodeForm(codec, data))[0]).toContain("decodeFormAsync");
  });
});

describe("the environment", () => {
  const db = t.object({ host: t.withDefault(t.string, "localhost"), maxPool: t.optional(t.int) });
  const env = (fields, variables) =>
    t.decodeEnv(t.object(fields, { naming: "SCREAMING_SNAKE_CASE" }), variables);

  it("matches nested keys in any naming, and keys at the top only as declared", () => {
    const value = { db: { host: "db.example", maxPool: 4 } };
    expect(env({ db }, { DB__HOST: "db.example", DB__MAX_POOL: "4" })).toEqual(good(value));
    const plain = t.object({ db, user: t.optional(t.string) });
    expect(t.decodeEnv(plain, { Db__Host: "db.example", DB__MaxPool: "4", USER: "root" })).toEqual(
      good(value),
    );
    expect(faults(env({ db }, { DB__HOST: "a", DB__host: "b" }))).toEqual([
      "duplicate_key $.DB.host",
    ]);
  });

  it("warns of a stray variable under a declared prefix", () => {
    const variables = { DB__HOTS: "a", DB_HOST: "b", DB_SERVICE_HOST: "c", DBUS: "d" };
    expect(warned(env({ db }, variables))).toEqual(["unknown_key DB_HOST", "unknown_key DB.HOTS"]);
  });

  it("reads past what a loader leaves of a Windows file", () => {
    const fields = { a: t.optional(t.string), b: t.optional(t.string), c: t.string };
    const variables = { "\ufeffA": "x\r", "  \nB ": " y\n", "C ": "other", C: "z" };
    expect(env(fields, variables)).toEqual(good({ a: "x", b: " y\n", c: "z" }));
  });

  it("passes on a value that is no string, as Vite and Workers have them", () => {
    const fields = {
      dev: t.boolean,
      n: t.int,
      tags: t.array(t.string),
      db,
      none: t.nullable(t.boolean),
    };
    const variables = { DEV: true, N: 0, TAGS: "a", DB: { host: "h" }, NONE: null };
    expect(env(fields, variables)).toEqual(
      good({ dev: true, n: 0, tags: ["a"], db: { host: "h" }, none: null }),
    );
  });

  it("reads booleans in their usual spellings", () => {
    const read = (ON) => env({ on: t.boolean }, { ON }).value.on;
    expect(["True", "TRUE", "1", "yes", "on", "true\n"].map(read)).toEqual(Array(6).fill(true));
    expect(["False", "FALSE", "0", "no", "Off"].map(read)).toEqual(Array(5).fill(false));
  });

  it.each([{ HOSTS: "a, b," }, { HOSTS: '["a", "b"]' }, { HOSTS__0: "a", HOSTS__1: "b" }])(
    "reads the list %j",
    (variables) =>
      expect(env({ hosts: t.array(t.string) }, variables)).toEqual(good({ hosts: ["a", "b"] })),
  );

  it("warns of a list in another language's syntax", () => {
    const read = (HOSTS) => warned(env({ hosts: t.array(t.string) }, { HOSTS }));
    for (const text of ["[a, b]", "['a']", '"a,b"']) expect(read(text)).toEqual(["syntax HOSTS"]);
    for (const text of ["[::1]:80,[::2]", "[::1]"]) expect(read(text)).toBeUndefined();
  });

  it.each([
    ["tcp://10.0.0.7:6379", "enableServiceLinks"],
    ['"6379"', "the quotes"],
    ["${PORT}", "not expanded"],
    ["$(PORT)", "not expanded"],
    ["6379 # default", "the comment"],
  ])("names the cause in %s, unless it is a secret", (REDIS_PORT, cause) => {
    expect(messages(env({ redisPort: t.int }, { REDIS_PORT }))[0]).toContain(cause);
    expect(messages(env({ redisPort: t.secret(t.int) }, { REDIS_PORT }))[0]).not.toContain(cause);
  });
});

it("a Map keeps its order through a query and a form", () => {
  const codec = t.object({ by: t.union([t.int, t.map(t.string, t.string)]) });
  const text = "by.30=a&by.07=b&by.12=c";
  const { value } = t.decodeQuery(codec, text);
  expect(String(t.encodeQuery(codec, value))).toBe(text);
  expect([...t.encodeForm(codec, value).keys()]).toEqual(["by.30", "by.07", "by.12"]);
});
