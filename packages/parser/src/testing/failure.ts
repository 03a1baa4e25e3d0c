import { JsonSyntaxError, parseJson, type JsonInput, type ParseJsonOptions } from "../index.js";

/** The error that `parseJson` throws for this input. */
export function failure(input: JsonInput, options?: ParseJsonOptions): JsonSyntaxError {
  try {
    parseJson(input, options);
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
  throw new Error("expected a JsonSyntaxError, but the text was read");
}
