/**
 * The parameter from which the options `O` are inferred. A literal is checked against `Known`, since
 * TypeScript finds no excess key in a type that it infers.
 */
export type OptionsOf<O, Known> = [O] extends [never] ? O : Known;
