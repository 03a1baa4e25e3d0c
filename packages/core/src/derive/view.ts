// Views. `view` rebuilds a codec from the top down. A field that `visibleIn` marks for other views
// is removed, or is wrapped in a masking conversion if it has a `mask`. Parts that do not change
// are shared, and results are memoised, so that a recursive codec stays finite. For example, with
//
//   const User = object({
//     name: string,
//     email: visibleIn("admin", string),
//     phone: visibleIn("admin", string, { mask: () => "***" }),
//   });
//
// `view(User, "public")` encodes `{ name: "Ada", email: "a@b.c", phone: "123" }` as
// `{ name: "Ada", phone: "***" }`. Removing fields can go wrong in two ways, and both throw a
// `DefinitionError`. A rule's callback may read a removed field (`keepsRule`). Or a union may now
// choose another member, which writes what the right one hides (`refuseLeaks`): in the public view
// of `union([User, json])`, a user with one undeclared key would go to `json`, which drops no key
// and would write the email.
import { maskedNode } from "./mask.js";
import { mapChildren } from "./rebuild.js";
import { cannotKeep, fieldsOfRule, withFields } from "./reshape.js";
import { refuseLeaks } from "./view-leaks.js";
import type { ViewOf } from "./view-types.js";
import { lazyNode } from "../codecs/lazy.js";
import { objectNode } from "../codecs/object/object.js";
import { resolved, type Declared } from "../codecs/object/resolve-layout.js";
import { quote } from "../issues/describe-value.js";
import { CONVERSION_BASES } from "../model/conversions.js";
import { asCodec, childOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { checkEarly } from "../model/early-check.js";
import { fieldNode } from "../model/field.js";
import { hasRole, unknownKind } from "../model/kinds.js";
import type { AnnotatedNode, ConvertNode, Node, ObjectNode, RulesNode } from "../model/node.js";
import { withRules } from "../model/rules.js";
import { remembered } from "../model/remembered.js";
import type { Step } from "../model/step.js";
import { CALLBACK, DEFERRED } from "../model/traits.js";
import { isWrapper, unwrap } from "../model/unwrap.js";
import { search } from "../model/walk.js";
import { annotatedNode } from "../modifiers/describe.js";
import type { AnyCodec } from "../types/codec.js";

function markedFieldIn(node: Node): string | undefined {
  const marked = node.kind === "object" && node.layout().fields.find((field) => field.marks.views);
  return marked ? quote(marked.name) : undefined;
}

function viewBuilder(name: string): (node: Node) => Node {
  const where = `view ${quote(name)}`;
  const isForOtherViews = (node: Node): boolean =>
    node.kind === "field" && !!node.marks.views && !node.marks.views.includes(name);
  const isRemoved = (node: Node): boolean =>
    node.kind === "field" && isForOtherViews(node) && !node.marks.mask;
  /** Whether the view removes a field or a class that a callback on this codec may rely on. */
  const losesData = (root: Node): boolean =>
    !!search(root, (node) => isRemoved(node) || (node.kind === "convert" && node.conversion.Class));

  function viewObject(object: ObjectNode): Node {
    const fields = new Map<string, Declared>();
    const rest = object.settings.rest && visit(object.settings.rest);
    let same = rest === object.settings.rest;
    for (const [key, entry] of object.declared) {
      const field = resolved(entry);
      // A getter's codec may be this very object, whose view is still being made.
      if (!isRemoved(field))
        fields.set(key, typeof entry === "function" ? () => visit(field) : visit(field));
      same &&= fields.get(key) === entry;
    }
    return same ? object : withFields(object, fields, { ...object.settings, rest });
  }

  function viewConversion(node: ConvertNode): Node {
    const { Class } = node.conversion;
    if (Class && node.base.kind === "object") {
      const prototype = Class.prototype as object;
      return visit(objectNode(node.base.declared, { ...node.base.settings, prototype }));
    }
    if (CONVERSION_BASES[node.conversion.name] === "direct") return mapChildren(node, visit);
    const marked = search(node, markedFieldIn);
    if (!marked) return node;
    throw new DefinitionError(
      `${where}: the field ${marked} is marked with visibleIn, but stands under ${node.oneWay ? "a one-way step" : "custom"}, where a view cannot reach`,
    );
  }

  function keepsRule(step: Step, codec: Node): boolean {
    if (!((step.traits ?? 0) & CALLBACK) || !losesData(codec)) return true;
    const object = unwrap(codec, isWrapper);
    const declared = object.kind === "object" && object.declared;
    const names = fieldsOfRule(step);
    if (!names || !declared) throw cannotKeep(where, step, undefined);
    const field = (key: string): Node => resolved(declared.get(key) ?? codec);
    // A rule that reads only hidden fields does not apply to the view.
    if (names.every((key) => isRemoved(field(key)))) return false;
    const lost = names.find((key) => losesData(field(key)));
    if (lost === undefined) return true;
    throw cannotKeep(where, step, lost);
  }

  function viewRules(node: RulesNode): Node {
    const inner = visit(node.inner);
    if (inner === node.inner) return node;
    const kept = node.steps.filter((step) => keepsRule(step, node.inner));
    return withRules(
      inner,
      kept.map((step) => step.rule),
    );
  }

  /**
   * A view gets its own name, as it is a separate definition in a schema. Examples are dropped,
   * since they may show hidden fields.
   */
  function viewAnnotated(node: AnnotatedNode): Node {
    if (!node.description || !search(node, isForOtherViews)) return mapChildren(node, visit);
    const own = node.description.name;
    const renamed = own && { name: own + name.charAt(0).toUpperCase() + name.slice(1) };
    return annotatedNode(visit(node.inner), {
      description: { ...node.description, examples: [], ...renamed },
    });
  }

  const visit = remembered((node): Node => {
    switch (node.kind) {
      case "object":
        return viewObject(node);
      case "convert":
        return viewConversion(node);
      case "rules":
        return viewRules(node);
      case "annotated":
        return viewAnnotated(node);
      case "union":
      case "tagged":
        if (search(node, isForOtherViews)) refuseLeaks(node, name, where);
        return mapChildren(node, visit);
      case "field": {
        const { mask, maskFor, ...marks } = node.marks;
        if (!mask || !isForOtherViews(node)) return mapChildren(node, visit);
        delete marks.views;
        return fieldNode(maskedNode(visit(node.inner), mask, maskFor), marks);
      }
      case "array":
      case "tuple":
      case "record":
      case "lazy":
      case "secret":
      case "nullable":
      case "fallback":
      case "quoted":
        return mapChildren(node, visit);
      default:
        return hasRole(node, "scalar", "opaque") ? node : unknownKind(node);
    }
  });
  return visit;
}

/**
 * An ordinary two-way codec with just the fields of one view, at any depth: those not marked with
 * `visibleIn`, those marked for this view, and the masked ones. A class becomes a plain object.
 *
 * @example
 * const Room = t.object({ name: t.string, code: t.visibleIn(["staff"], t.string) });
 * const room = { name: "Attic", code: "4711" };
 * t.encode(t.view(Room, "guest"), room); // => { name: "Attic" }
 */
export function view<C extends AnyCodec, const Name extends string>(
  codec: C,
  name: Name,
): ViewOf<C, Name> {
  const node = childOf(codec, "view");
  if (typeof name !== "string") throw new DefinitionError("view: expected the name of a view");
  const visit = viewBuilder(name);
  if (!(node.traits & DEFERRED)) return asCodec(visit(node));
  // What a getter holds is known only at first use.
  checkEarly(() => viewBuilder(name)(node));
  return asCodec(lazyNode(() => visit(node)));
}
