import { fileURLToPath } from "node:url";
import { findChromium, runInChromium } from "@twoway/tools/chromium";
import { installTwoway } from "@twoway/tools/installed";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { EXPECTED } from "./testing/cases.js";

const CASES = fileURLToPath(new URL("testing/cases.ts", import.meta.url));

const PAGE = `
  import * as t from "twoway";
  import { plainDate, plainDateTime, plainTime } from "twoway/temporal";
  import { outcomes } from ${JSON.stringify(CASES)};

  const form = document.createElement("form");
  form.innerHTML = \`
    <input name="day" type="date"> <input name="empty" type="date">
    <input name="time" type="time"> <input name="fine" type="time" step="0.001">
    <input name="local" type="datetime-local">\`;
  for (const name of ["day", "time", "fine", "local"])
    form.elements[name].valueAsNumber = Date.UTC(2031, 2, 9, 8, 15, 0, name === "fine" ? 250 : 0);
  const Form = t.object({
    day: plainDate, empty: t.optional(plainDate), time: plainTime, fine: plainTime, local: plainDateTime,
  });

  console.log(JSON.stringify({
    isNative: String(Temporal.Instant).includes("[native code]"),
    outcomes: outcomes(),
    form: t.decodeForm(Form, new FormData(form)).value,
  }));`;

it("works with the native Temporal, and with what date and time inputs send", async (context) => {
  const chromium = findChromium(context);
  const { folder } = await installTwoway();
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: folder },
    absWorkingDir: folder,
    alias: { twoway: "twoway" },
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(JSON.parse(await runInChromium(chromium, outputFiles[0]!.text))).toEqual({
    isNative: true,
    outcomes: EXPECTED,
    form: {
      day: "2031-03-09",
      time: "08:15:00",
      fine: "08:15:00.25",
      local: "2031-03-09T08:15:00",
    },
  });
});
