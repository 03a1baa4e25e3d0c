import { parseAsync, parseStream, type StreamFormat } from "@twoway/json";
import type { AnyField, Issue, Result } from "@twoway/core/internal";
import { formatIssues, formatWithFrames } from "@twoway/json/internal";
import { UNRESOLVED } from "@twoway/schema/internal";
import { findInputs, readChunks, statsOf, type Input } from "../shell/inputs.js";
import { withFlags } from "../shell/advice.js";
import { parseOptionsFor, readWhole, type ReadingOptions } from "../shell/reading.js";
import { Failure, REFUSED, SUCCESS, USAGE_ERROR, type Status } from "../shell/status.js";
import { hasColor, isOutputClosed, warn } from "../shell/terminal.js";
import { loadCodec, type LoadOptions } from "../load/subject.js";
import { Progress } from "./progress.js";
import { RecentText } from "./recent-text.js";
import { REPORTERS, type Reporter, type Tally } from "./reporters.js";

export interface CheckOptions extends ReadingOptions, LoadOptions {
  readonly format: keyof typeof REPORTERS;
  readonly maxIssues: number;
  readonly denyWarnings?: boolean;
  readonly entries?: boolean;
  readonly concatenated?: boolean;
}

/** How an input is streamed, or `undefined` where it is read whole. */
function streamFormatOf(input: Input, options: CheckOptions): StreamFormat | "entries" | undefined {
  if (options.concatenated) return "concatenated";
  if (input.syntax !== "ndjson") return options.entries ? "entries" : options.at && "array";
  if (!options.entries) return "ndjson";
  throw new Failure(
    `${input.name} is NDJSON, which is read line by line, so --entries has no meaning`,
  );
}

/** Checks one input. */
class InputCheck {
  readonly tally: Tally;
  private readonly shown = { error: 0, warning: 0 };

  constructor(
    private readonly codec: AnyField,
    private readonly input: Input,
    private readonly options: CheckOptions,
    private readonly reporter: Reporter,
  ) {
    this.tally = {
      file: input.name,
      errors: 0,
      warnings: 0,
      omitted: 0,
      stopped: false,
      incomplete: false,
    };
  }

  async run(): Promise<Tally> {
    const format = streamFormatOf(this.input, this.options);
    if (this.input.syntax === "yaml") await this.checkYaml(format);
    else await (format ? this.checkItems(format) : this.checkWhole());
    return this.tally;
  }

  private async checkWhole(): Promise<void> {
    const { input, options } = this;
    const source = await readWhole(input, options);
    // One more than is shown, so that the summary can say that there are more.
    const reading = { ...parseOptionsFor(input, options), maxIssues: options.maxIssues + 1 };
    await this.record(await parseAsync(this.codec, source, reading), (issue, color) =>
      formatIssues([issue], { source, charset: options.charset, file: input.name, color }),
    );
  }

  private async checkYaml(format: StreamFormat | "entries" | undefined): Promise<void> {
    const { codec, input, options } = this;
    const { YamlFile } = await import("../yaml/yaml-file.js");
    const file = new YamlFile(input.name, await readWhole(input, options), options);
    const frame = file.format.bind(file);
    const reading = {
      ...parseOptionsFor(input, options),
      charset: undefined,
      maxIssues: options.maxIssues + 1,
    };
    const items = format && (this.tally.items = { read: 0, invalid: 0 });
    for (const document of file.documents()) {
      if (!document.ok) {
        await this.record(document, frame);
        continue;
      }
      const { json, warnings, relocate } = document;
      await this.record({ ok: true, value: undefined, warnings }, frame);
      const results = items
        ? parseStream(codec, [json], { ...reading, at: options.at, format: format as StreamFormat })
        : [await parseAsync(codec, json, reading)];
      for await (const result of results) {
        if (items) items.read++;
        if (items && !result.ok) items.invalid++;
        await this.record(result, frame, relocate);
      }
    }
  }

  private async checkItems(format: StreamFormat | "entries"): Promise<void> {
    const { input, options } = this;
    const items = (this.tally.items = { read: 0, invalid: 0 });
    const recent = new RecentText(options.charset);
    const progress = new Progress(input.file === undefined ? undefined : statsOf(input.file)?.size);
    async function* chunks(): AsyncGenerator<Uint8Array> {
      for await (const chunk of readChunks(input.file)) {
        if (options.format === "text") recent.add(chunk);
        progress.advance(chunk.length, items.read);
        yield chunk;
      }
    }
    const results = parseStream(this.codec, chunks(), {
      ...parseOptionsFor(input, options),
      maxIssues: options.maxIssues + 1,
      at: options.at,
      // The values are not used, so it does not matter that entries have another type.
      format: format as StreamFormat,
    });
    try {
      for await (const result of results) {
        items.read++;
        if (result.ok && !result.warnings) continue;
        if (!result.ok) items.invalid++;
        await this.record(result, (issue, color) => {
          progress.clear();
          return formatWithFrames([issue], { file: input.name, color }, (...at) =>
            recent.frameAt(...at),
          );
        });
        // The output is closed and the exit status is already decided, so there is no need to go
        // on.
        if (!result.ok && isOutputClosed()) break;
      }
    } finally {
      progress.clear();
    }
    // An empty file is valid NDJSON, but a failed export leaves one too, so it gets a warning.
    if (items.read === 0 && (format === "ndjson" || format === "concatenated")) {
      const location = { line: 1, column: 1, offset: 0 };
      const warnings = [{ code: "length", path: [], message: "the input has no lines", location }];
      await this.record({ ok: true, value: [], warnings }, (issue, color) =>
        formatIssues([issue], { file: input.name, color }),
      );
    }
  }

  private async record(
    result: Result<unknown>,
    frame: (issue: Issue, color: boolean) => string,
    relocate = (issue: Issue): Issue => issue,
  ): Promise<void> {
    const severity = result.ok ? "warning" : "error";
    const findings = result.ok ? (result.warnings ?? []) : result.issues;
    this.tally.stopped ||= !result.ok && findings.length > this.options.maxIssues;
    const more = (result.ok && result.moreWarnings) || 0;
    this.tally.warnings += more;
    this.tally.omitted += more;
    for (const found of findings) {
      this.tally[`${severity}s`]++;
      this.tally.incomplete ||= found.code === UNRESOLVED;
      // Each severity has its own limit, so that warnings never hide an error.
      if (this.shown[severity]++ >= this.options.maxIssues) {
        this.tally.omitted++;
        continue;
      }
      const issue = withFlags(relocate(found), this.input);
      await this.reporter.found(this.input.name, {
        severity,
        issue,
        framed: (color) => frame(issue, color),
      });
    }
  }
}

export async function check(
  argument: string,
  patterns: readonly string[],
  options: CheckOptions,
): Promise<Status> {
  let flaws = 0;
  const codec = await loadCodec(argument, {
    ...options,
    guardsReferences: true,
    warn(message) {
      flaws++;
      warn(message);
    },
  });
  const reporter = REPORTERS[options.format](hasColor(process.stdout));
  const tallies: Tally[] = [];
  for (const input of await findInputs(patterns, options.syntax)) {
    tallies.push(await new InputCheck(codec, input, options, reporter).run());
  }
  const ok =
    !(options.denyWarnings && flaws > 0) &&
    tallies.every(
      ({ errors, warnings }) => errors === 0 && !(options.denyWarnings && warnings > 0),
    );
  await reporter.end(tallies, ok);
  if (tallies.some(({ incomplete }) => incomplete)) return USAGE_ERROR;
  return ok ? SUCCESS : REFUSED;
}
