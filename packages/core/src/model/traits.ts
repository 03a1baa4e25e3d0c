// Facts about a whole codec, as bits. A node holds its own and its children's.

/** It holds a getter or `lazy`, which may hide other traits. */
export const DEFERRED = 1;
/** It holds a `secret`. */
export const SECRET = 2;
/** It holds a `refineAsync` or a `transformAsync`. */
export const ASYNC = 4;
/** It may run a user's callback. */
export const CALLBACK = 8;
/** It holds a `withDefault`. */
export const DEFAULTS = 16;
/** It holds a `transform`, `preprocess` or `pipe`, and so cannot write. */
export const ONE_WAY = 32;
