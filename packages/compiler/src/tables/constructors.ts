// Typed objects are filled by assignments under computed keys. From `{}`, V8 would search one list of
// hidden classes that all codecs share, move the properties as they outgrow the object, and past some
// fifteen of them switch to a hash table. A constructor for each codec avoids all three.
import { setOwn, type Fields, type ResolvedField } from "@twoway/core/internal";

/** V8 leaves room in an object for as many properties as its constructor seems to assign. */
function roomyFunction(): (this: Fields, never?: true) => void {
  // prettier-ignore
  return function (never) {
    if (never) {
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a =
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a =
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a =
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a =
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a =
      this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = this.a = 0;
    }
  };
}

/** A constructor of empty plain objects. After the first few, V8 trims their room to fit the fields. */
export function constructorFor(fields: readonly ResolvedField[]): new () => Fields {
  const Empty = roomyFunction() as unknown as { new (): Fields; prototype: object; sample: Fields };
  Empty.prototype = Object.prototype;
  // The sample makes the hidden classes, and keeps them alive.
  const sample = (Empty.sample = new Empty());
  for (let index = 0; index < fields.length; index++) {
    const { name, assignable } = fields[index]!;
    if (assignable) sample[name] = null;
    else setOwn(sample, name, null);
  }
  return Empty;
}
