import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as t from "twoway";
import { defineLocale } from "twoway/locales";
import de from "twoway/locales/de";

expectType<t.Locale>(de);
t.decode(t.int, 1, { locale: de });
expectError(t.decode(t.int, 1, { locale: "de" }));

const adjusted = { ...de, fill: "Pflichtfeld", minItems: { one: "Ein Eintrag", other: "{0}" } };
expectAssignable<t.Locale>(adjusted);
expectNotAssignable<t.Locale>({ ...de, minItems: { one: "Ein Eintrag" } });

const { email, ...lacking } = de;
expectNotAssignable<t.Locale>(lacking);
expectNotAssignable<t.LocaleWords>(lacking);
expectType<t.Locale>(defineLocale({ ...lacking, email }));

const optional = t.optional(t.int);
expectType<typeof optional>(t.withMessage(optional, "Enter a count"));
t.withMessage(t.int, { missing: "Enter a count", type: (issue) => issue.message });
expectNotAssignable<t.MessagesByCode>({ mising: "Enter a count" });
expectAssignable<t.Message>(() => undefined);
expectNotAssignable<t.Message>(() => 1);
