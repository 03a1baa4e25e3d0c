import { definitionsOf, type Contender } from "../contenders/contender.js";
import { withLateMistake } from "../shapes/values.js";
import type { Route } from "../workloads/workload.js";

/** The codecs of a service, and what is sent to each. */
export interface Application {
  /** For each codec, its payloads, and one that it must refuse. */
  readonly routes: readonly { readonly texts: readonly string[]; readonly damaged: string }[];
  /** Gives a contender's source for the codecs. */
  definitionsOf(contender: Contender): ReturnType<typeof definitionsOf>;
}

/** An application whose codecs each library declares from the same shapes. */
export function fromShapes(routes: readonly Route[]): Application {
  const shapes = routes.map(({ shape }) => shape);
  return {
    routes: routes.map(({ shape, texts }) => ({
      texts,
      damaged: withLateMistake(shape, texts[0] ?? "").text,
    })),
    definitionsOf: (contender) => definitionsOf(contender, shapes),
  };
}
