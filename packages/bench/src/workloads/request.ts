import * as s from "../shapes/shape.js";
import { seeded, split } from "./random.js";
import { sampleOf, type Workload } from "./workload.js";

const PLANS = split("free team business");

const SignUp = s.object({
  requestId: s.string,
  name: s.string,
  email: s.string,
  plan: s.enumOf(PLANS),
  seats: s.int,
  budget: s.number,
  newsletter: s.boolean,
  referrer: s.nullable(s.string),
  address: s.object({ street: s.string, postcode: s.string, country: s.string }),
  interests: s.array(s.string),
});

/** Bodies of about 300 bytes. There are many, so that the processor cannot learn one by heart. */
export const request: Workload = {
  name: "request",
  everyday: true,
  samples() {
    const random = seeded(1);
    return random.some(200, 200, () =>
      sampleOf(SignUp, {
        requestId: random.uuid(),
        ...random.person(),
        plan: random.pick(PLANS),
        seats: random.int(1, 250),
        budget: random.int(1000, 500_000) / 100,
        newsletter: random.chance(0.5),
        referrer: random.chance(0.3) ? random.hex(8) : null,
        address: {
          street: `${random.int(1, 200)} ${random.words(1, 1)} road`,
          postcode: String(random.int(10_000, 99_999)),
          country: random.pick(split("DE FR GB JP US")),
        },
        interests: random.some(1, 3, () => random.words(1, 1)),
      }),
    );
  },
};
