/** How often `Function` has been called. Import this before the code that is to be watched. */
export const evaluations = { count: 0 };

globalThis.Function = new Proxy(Function, {
  apply: (target, _, args) => (evaluations.count++, target(...args)),
  construct: (target, args) => (evaluations.count++, new target(...args)),
});
