/** The build puts the version here, with a hash of the source that generated code relies on. */
export const EDITION: string = "(unbuilt edition)";
