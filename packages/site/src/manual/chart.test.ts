import { readText } from "@twoway/tools/files";
import { root } from "@twoway/tools/workspace";
import { expect, it } from "vitest";
import { serviceChart } from "./chart.js";

const page = (cell: string) => `# Performance

## In a service

| Codecs | Requests | Node 20 | With no eval | Node 24 | Zod | Sury\\* |
| - | - | - | - | - | - | - |
| 9, of 1 kB | first 10 | ${cell} | 7, 7 | 7, 7 | 4, 2 | 1, 3 |
| webhooks | first 5 | 8, 8 | 8, 8 | 8, 8 | 8, 8 | 8, 8 |

\\* Does less. More words.
`;

it("draws the first workload's figures to scale", () => {
  const html = serviceChart(page("**0.5**, 1.0"));
  expect(html.replace(/(<[^>]+>)+/g, " ").trim()).toBe(
    "First 10 requests Read Twoway 0.5× Zod 4× Sury* 1× Write Twoway 1.0× Zod 2× Sury* 3× " +
      "Codecs: 9, of 1 kB. Node 20. Each stage has its own scale. * Does less.",
  );
  expect(html.match(/(?<=width:)[\d.]+/g)?.map(Number)).toEqual([12.5, 100, 25, 25, 50, 75]);
  expect(html).toContain("--native:25.0%");
});

it("names a cell that it cannot read", () => {
  expect(() => serviceChart(page("fast"))).toThrow('docs/performance.md, not "fast"');
});

it("can read the table in the docs", () => {
  expect(serviceChart(readText(root, "docs/performance.md"))).toContain("<span>Zod</span>");
});
