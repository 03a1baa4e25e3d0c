import { quoteWhole } from "@twoway/parser/internal";
import { DefinitionError } from "@twoway/core/internal";

/** Something wrong in a schema that loading can work around. */
export interface Flaw {
  readonly keyword: string;
  /** The schema that has the keyword. */
  readonly pointer: string;
  readonly problem: string;
  /** What loading does about it, such as "it is left out". */
  readonly remedy: string;
  /** Whether it is a reference to a document that is not available. */
  readonly absentDocument?: boolean;
}

/** Told of each flaw. If it returns, the remedy is applied and loading goes on. */
export type OnFlaw = (flaw: Flaw) => void;

export const LEFT_OUT = "it is left out";
export const ANY_VALUE = "any value is allowed there";

/** The keyword, its place and what is wrong with it. */
export function describeFlaw({ keyword, pointer, problem }: Omit<Flaw, "remedy">): string {
  return `${keyword} at ${quoteWhole(pointer).slice(1, -1)}: ${problem}`;
}

/** Refuses a schema, and names the keyword and its pointer. */
export function refuse(keyword: string, pointer: string, problem: string): never {
  throw new DefinitionError(`fromJsonSchema: ${describeFlaw({ keyword, pointer, problem })}`);
}

export const refuseFlaw: OnFlaw = ({ keyword, pointer, problem }) =>
  refuse(keyword, pointer, problem);
