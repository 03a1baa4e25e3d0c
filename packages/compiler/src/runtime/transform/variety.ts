/** About as many shapes as the engine's shared cache of property reads holds for one object. */
const MOST_SHAPES = 32;

/**
 * Watches which optional fields come together. Each set of them is a shape of its own to the engine,
 * and among hundreds of shapes `value.name` misses every cache, and takes twenty times as long.
 */
export class Variety {
  /** There are so many shapes that walking an object's keys is the quicker way to read it. */
  wide = false;
  private last = 0;
  private readonly shapes = new Set<number>();

  /** `shape` has a bit for each absent field. */
  note(shape: number): void {
    if (shape === this.last) return;
    this.last = shape;
    this.wide = this.shapes.add(shape).size > MOST_SHAPES;
  }
}
