/** About as many hidden classes as V8's shared property cache holds for one kind of object. */
const MOST_CLASSES = 32;

/**
 * Counts the sets of optional fields that come together. Each set gets its own hidden class in V8,
 * and among hundreds of those `value.name` misses every cache, and takes twenty times as long.
 */
export class HiddenClassCounter {
  /** There are so many hidden classes that walking an object's keys is the quicker way to read it. */
  wide = false;
  private last = 0;
  private readonly seen = new Set<number>();

  /** `absences` has a bit for each absent field. */
  note(absences: number): void {
    if (absences === this.last) return;
    this.last = absences;
    this.wide = this.seen.add(absences).size > MOST_CLASSES;
  }
}
