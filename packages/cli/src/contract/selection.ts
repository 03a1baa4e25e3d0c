// The operations that `--tag` and `--operation` choose.
import { quote } from "@twoway/core/internal";
import { nearMiss } from "@twoway/parser/internal";
import type { Heading } from "../openapi/read-api.js";
import { Failure } from "../shell/status.js";
import { camelCase, nameOf } from "./route-names.js";

export interface SelectionOptions {
  readonly tag?: readonly string[];
  readonly operation?: readonly string[];
}

const SPELLINGS = {
  tag: ({ tags }: Heading): string[] => [...tags, ...tags.map(camelCase)],
  operation: (heading: Heading): string[] => [
    ...(heading.id === undefined ? [] : [heading.id]),
    nameOf(heading),
    `${heading.method} ${heading.path}`,
  ],
};

/** Whether a text equals a pattern, in which `*` stands for any text. */
function matches(pattern: string, text: string): boolean {
  const pieces = pattern.split("*").map((piece) => piece.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`).test(text);
}

export class Selection {
  private readonly choices: {
    option: keyof typeof SPELLINGS;
    pattern: string;
    seen: Set<string>;
  }[];

  constructor(options: SelectionOptions) {
    this.choices = (["tag", "operation"] as const).flatMap((option) =>
      (options[option] ?? []).map((pattern) => ({ option, pattern, seen: new Set<string>() })),
    );
  }

  get isEverything(): boolean {
    return !this.choices.length;
  }

  readonly wants = (heading: Heading): boolean => {
    const verdicts = this.choices.map(({ option, pattern, seen }) => {
      const spellings = SPELLINGS[option](heading);
      for (const spelling of spellings) seen.add(spelling);
      return spellings.some((spelling) => matches(pattern, spelling));
    });
    return this.isEverything || verdicts.includes(true);
  };

  /** Refuses a choice that matched none of the operations that `wants` was asked about. */
  checkAllMatched(file: string): void {
    for (const { option, pattern, seen } of this.choices) {
      if ([...seen].some((spelling) => matches(pattern, spelling))) continue;
      const near = nearMiss(pattern, [...seen]);
      const hint = near === undefined ? "" : `; did you mean ${quote(near)}?`;
      throw new Failure(`${file} has no ${option} ${quote(pattern)}${hint}`);
    }
  }
}
