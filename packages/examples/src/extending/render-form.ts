// An HTML form for any object codec, named so that `decodeForm` reads what it sends.
import * as t from "twoway";
import { inspect, type Inspection } from "twoway/schema";
import { constraintsOf } from "./constraints.js";
import { element, toHtml, type Attributes, type Content } from "./markup.js";

/** What a visitor has sent, and what was wrong with it. */
export interface Attempt {
  readonly sent: FormData;
  readonly issues: readonly t.Issue[];
}

/** Where a value stands in the form. */
interface Place {
  readonly path: readonly t.PathKey[];
  readonly label: string;
  /** It may be left blank, or something around it may. */
  readonly optional: boolean;
  readonly secret: boolean;
  /** The targets of `lazy` that have been followed on the way here. */
  readonly followed: readonly Inspection[];
  readonly sent: FormData | undefined;
}

type Of<Kind> = Inspection & { readonly kind: Kind };

/** A generic codec may make new ones without end, so a cycle is not the only reason to stop. */
const MOST_FOLLOWED = 4;

const nameOf = ({ path }: Place): string =>
  path.map((key, at) => (at ? `[${key}]` : String(key))).join("");

/** The strings to show: what was sent, or else the default. A secret is never sent back. */
function shown({ codec, default: filler }: Inspection, place: Place): string[] {
  if (place.secret) return [];
  if (place.sent) return place.sent.getAll(nameOf(place)).filter((one) => typeof one === "string");
  if (filler?.kind !== "value") return [];
  const wires = [t.encode(codec, filler.value)].flat();
  return wires.flatMap((wire) => (typeof wire === "object" ? [] : String(wire)));
}

function labelled(part: Inspection, place: Place, ...controls: Content[]): Content {
  const { description } = part.description;
  return element(
    "label",
    {},
    place.label,
    controls,
    description && element("small", {}, description),
  );
}

function input(part: Inspection, place: Place, own: Attributes = {}): Content {
  const attributes = {
    name: nameOf(place),
    value: shown(part, place)[0],
    required: !place.optional,
    ...constraintsOf(part),
    ...own,
    ...(place.secret && !own["type"] && { type: "password" }),
  };
  return labelled(part, place, element("input", attributes));
}

function select(
  part: Inspection,
  place: Place,
  values: readonly string[],
  multiple = false,
): Content {
  const chosen = shown(part, place);
  const options = [...(multiple ? [] : [""]), ...values].map((value) =>
    element("option", { value, selected: chosen.includes(value) }, value),
  );
  const attributes = { name: nameOf(place), multiple, required: !place.optional && !multiple };
  return labelled(part, place, element("select", attributes, options));
}

/** For a value that no control fits. A form may hold it as JSON. */
function textarea(part: Inspection, place: Place): Content {
  const attributes = { name: nameOf(place), required: !place.optional, placeholder: "JSON" };
  return labelled(part, place, element("textarea", attributes, shown(part, place)[0]));
}

const group = (place: Place, content: Content): Content =>
  element("fieldset", {}, element("legend", {}, place.label), content);

const below = (place: Place, key: t.PathKey): Place => ({
  ...place,
  path: [...place.path, key],
  label: typeof key === "number" ? `${place.label} ${key + 1}` : key,
});

function fields(object: Of<"object">, place: Place): Content {
  return object.fields.map(({ name, wireName, value }) =>
    wireName === undefined
      ? control(value, { ...place, label: name })
      : control(value, { ...below(place, wireName), label: name }),
  );
}

const wiresOf = ({ values }: Of<"enum">): string[] => values.map(({ wire }) => String(wire));

/** The rows that were sent, or else one. */
function list(part: Of<"array" | "set">, place: Place): Content {
  const { item } = part;
  if (item.kind === "enum") return select(part, place, wiresOf(item), true);
  if (item.kind === "file")
    return input(part, place, { type: "file", multiple: true, required: false });
  const names = [...(place.sent?.keys() ?? [])];
  const rows: Content[] = [];
  const wasSent = (row: Place): boolean => names.some((name) => name.startsWith(nameOf(row)));
  for (let row = below(place, 0); !rows.length || wasSent(row); row = below(place, rows.length))
    rows.push(control(item, { ...row, optional: true }));
  return group(place, rows);
}

function control(part: Inspection, outer: Place): Content {
  const title = part.description.meta?.["title"];
  const place: Place = {
    ...outer,
    label: typeof title === "string" ? title : outer.label,
    optional: outer.optional || part.optional || part.nullable || !!part.default,
    secret: outer.secret || part.secret,
  };
  switch (part.kind) {
    case "string":
    case "decimal":
    case "int64":
    case "uint64":
    case "bigint":
    case "bytes":
    case "asString":
      return input(part, place);
    case "int":
    case "epochMillis":
      return input(part, place, { type: "number" });
    case "number":
    case "epochSeconds":
      return input(part, place, { type: "number", step: "any" });
    // A `datetime-local` input sends no offset.
    case "date":
      return input(part, place, { placeholder: "2031-03-09T08:15:30Z" });
    case "url":
      return input(part, place, { type: "url" });
    case "file":
      return input(part, place, { type: "file" });
    case "boolean": {
      // An unticked box sends nothing, so it cannot tell `false` from absent.
      if (place.optional) return select(part, place, ["true", "false"]);
      const checked = shown(part, place).length > 0;
      return input(part, place, { type: "checkbox", value: "true", checked, required: false });
    }
    case "literal":
      return select(part, place, [String(part.value)]);
    case "enum":
      return select(part, place, wiresOf(part));
    case "object":
      return group(place, fields(part, place));
    case "array":
    case "set":
      return list(part, place);
    case "tuple":
      return group(
        place,
        part.items.map((item, at) => control(item, below(place, at))),
      );
    case "custom":
      if (part.jsonSchema?.["format"] === "color") return input(part, place, { type: "color" });
      return control(part.base, place);
    case "transform":
      return control(part.base, place);
    case "pipe":
      return control(part.first, place);
    case "lazy": {
      const target = part.target();
      if (place.followed.includes(target) || place.followed.length === MOST_FOLLOWED)
        return textarea(part, place);
      return control(target, { ...place, followed: [...place.followed, target] });
    }
    case "record":
    case "map":
    case "union":
    case "tagged":
    case "versioned":
    case "json":
    case "unknown":
    case "any":
    case "standard":
    case "jsonString":
      return textarea(part, place);
    case "never":
    case "instanceOf":
      return undefined;
    default:
      // The type checker stops here when Twoway has gained a kind.
      return textarea(part satisfies never, place);
  }
}

/** Each issue is listed with its path, since it may lie inside a value that has only one control. */
function messages(issues: readonly t.Issue[]): Content {
  return issues.map(({ path, message }) =>
    element("p", { role: "alert" }, path.length ? `${path.join(".")}: ` : "", message),
  );
}

/** A form that posts to its own page. After a failed attempt it shows what was sent, and the issues. */
export function renderForm(codec: t.AnyObjectCodec, attempt?: Attempt): string {
  const root = inspect(codec);
  const label = root.description.name ?? "Details";
  const place = {
    path: [],
    label,
    optional: false,
    secret: false,
    followed: [root],
    sent: attempt?.sent,
  };
  const content = [
    messages(attempt?.issues ?? []),
    control(root, place),
    element("button", {}, "Send"),
  ];
  return toHtml(element("form", { method: "post", enctype: "multipart/form-data" }, content));
}
