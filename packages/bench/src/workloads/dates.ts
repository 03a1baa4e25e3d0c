import * as s from "../shapes/shape.js";
import { seeded, split } from "./random.js";
import { sampleOf, type Workload } from "./workload.js";

const MOMENTS = "createdAt updatedAt paidAt packedAt shippedAt deliveredAt expiresAt";

const Parcel = s.object({ id: s.int, carrier: s.string, ...s.each(s.date, MOMENTS) });

/** Small objects that are mostly dates. */
export const sevenDates: Workload = {
  name: "seven-dates",
  converts: true,
  samples() {
    const random = seeded(10);
    return random.some(200, 200, (id) => {
      const moments = split(MOMENTS).map((key) => [key, random.timestamp()]);
      return sampleOf(Parcel, { id, carrier: random.words(1, 1), ...Object.fromEntries(moments) });
    });
  },
};
