/** A fault of the program, not of its input. It is thrown, and never becomes an issue. */
export class DefinitionError extends TypeError {}
