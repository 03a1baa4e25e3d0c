import type { SuiteWorkload } from "../harness/suite.js";
import type { Shape } from "../shapes/shape.js";

export interface Sample {
  readonly shape: Shape;
  readonly text: string;
}

export interface Workload extends SuiteWorkload {
  /** One timed call goes through all of these. */
  samples(): Sample[];
  /** Everyday API traffic, which has the strictest targets. */
  readonly everyday?: boolean;
  /** Differs from another workload only in how its text is laid out, or in what is dropped. */
  readonly readOnly?: boolean;
  /** Has dates and renamed keys, so only libraries with codecs take part. */
  readonly converts?: boolean;
}

/** Built strings are ropes until read, and a rope would hand its cost to whoever reads it first. */
export const flatCopy = (text: string): string => Buffer.from(text).toString();

export const sampleOf = (shape: Shape, value: unknown, indent?: number): Sample => ({
  shape,
  text: JSON.stringify(value, null, indent),
});

/** One codec of a service, and the payloads that come to it. */
export interface Route {
  readonly shape: Shape;
  readonly texts: readonly string[];
}
