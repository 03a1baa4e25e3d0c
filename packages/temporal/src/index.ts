export { instant, plainDate, plainDateTime, plainTime } from "./dates-and-times.js";
export { duration } from "./duration.js";
export type { TemporalValue } from "./global.js";
export { zonedDateTime } from "./zoned-date-time.js";
