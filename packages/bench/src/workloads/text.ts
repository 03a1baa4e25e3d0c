import * as s from "../shapes/shape.js";
import { seeded, split } from "./random.js";
import { sampleOf, type Workload } from "./workload.js";

const VOCABULARIES = Object.entries({
  ja: "注文 が 届きました ありがとう ございます 配送 は とても 早かった です 品質 満足 🎉",
  ru: "заказ пришёл вовремя спасибо качество отличное упаковка немного помята советую 👍",
  ar: "وصل الطلب في الموعد شكرا الجودة ممتازة التغليف جيد أنصح به",
  fr: "commande reçue très tôt qualité élevée déjà utilisé à côté emballage abîmé merci",
  hi: "सामान समय पर आया धन्यवाद गुणवत्ता बहुत अच्छी है 🙂",
}).map(([language, words]) => ({ language, words: split(words) }));

const Reviews = s.array(
  s.object({ id: s.int, language: s.string, title: s.string, body: s.string, stars: s.int }),
);

/** Reviews in five scripts, with characters of two, three and four bytes. */
export const nonAscii: Workload = {
  name: "non-ascii",
  samples() {
    const random = seeded(5);
    const reviews = random.some(1000, 1000, (id) => {
      const { language, words } = random.pick(VOCABULARIES);
      const say = (low: number, high: number) =>
        random.some(low, high, () => random.pick(words)).join(" ");
      return { id, language, title: say(2, 5), body: say(8, 45), stars: random.int(1, 5) };
    });
    return [sampleOf(Reviews, reviews)];
  },
};

const Logs = s.array(
  s.object({ sequence: s.int, message: s.string, stack: s.string, payload: s.string }),
);

/** Log records that hold quotes, terminal colours, stack traces, backslashes and nested JSON. */
export const escapes: Workload = {
  name: "escapes",
  samples() {
    const random = seeded(6);
    const word = () => random.words(1, 1);
    const frame = () =>
      `\tat ${word()} (D:\\build\\${word()}\\${word()}.js:${random.int(1, 900)})\r\n`;
    const logs = random.some(1000, 1000, (sequence) => ({
      sequence,
      message: `\u001b[31mfailed\u001b[0m to open "${random.words(1, 3)}"`,
      stack: random.some(1, 6, frame).join(""),
      payload: JSON.stringify({ ...random.person(), tags: random.some(1, 4, word) }),
    }));
    return [sampleOf(Logs, logs)];
  },
};
