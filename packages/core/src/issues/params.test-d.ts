import { expectAssignable, expectError, expectType } from "tsd";
import * as t from "../index.js";

declare const issue: t.Issue;

// Without the guard, any member of `params` can be read, and any code compared.
expectType<unknown>(issue.params?.["bound"]);
expectType<boolean>(issue.code === "mine");

if (t.isBuiltInIssue(issue)) {
  expectAssignable<t.Issue>(issue);
  expectAssignable<t.MessageKey>(issue.params.messageKey);

  if (issue.code === "precision") {
    expectType<"precision.unsafe" | "precision.double" | "precision.nanosecond">(
      issue.params.messageKey,
    );
  }
  if (issue.params.messageKey === "length.minLength") {
    expectType<number>(issue.params.bound);
    expectType<"character" | "item" | "key" | "byte">(issue.params.unit);
  }
  if (issue.params.messageKey === "union.noMember") {
    expectType<readonly t.IssueParams[]>(issue.params.members);
  }
}

declare const range: t.BuiltInIssue<"range">;
expectAssignable<string>(range.params.rule);
expectError(range.params.values);
expectAssignable<t.Issue>(range);

// The guard keeps what a subtype adds.
declare const placed: t.Issue & { readonly in: "body" };
if (t.isBuiltInIssue(placed)) expectType<"body">(placed.in);

// A table of wordings that lacks a key is an error.
type Wordings = { [K in t.MessageKey]: (params: t.IssueParams<K>) => string };
expectError<Wordings>({ "type.string": () => "text" });
expectAssignable<Partial<Wordings>>({
  "range.minDate": ({ bound }: { bound: string }) => bound,
});
