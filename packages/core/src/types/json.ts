/** Any JSON value. An integer beyond the safe range is a `bigint`. */
export type Json = string | number | bigint | boolean | null | Json[] | { [key: string]: Json };
