/** What `describe` says about a codec. It changes nothing that is read or written. */
export interface Description<T = unknown> {
  /** The name of its definition in JSON Schema and OpenAPI. */
  readonly name?: string;
  readonly description?: string;
  /** Typed values. */
  readonly examples?: readonly T[];
  readonly deprecated?: boolean;
  /** Anything else, for your own tools. */
  readonly meta?: Readonly<Record<string, unknown>>;
}
