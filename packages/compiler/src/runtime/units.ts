/**
 * For reading a string's units in a loop, as `unitAt.call(text, index)`. V8 has a hidden class for each
 * way in which a string is stored: joined, sliced, with two bytes a unit, and so on. Once a loop has seen
 * five of them, `text.charCodeAt` looks the method up for every unit, which takes longer than reading it.
 */
export const unitAt: (this: string, index: number) => number = /*#__PURE__*/ (() =>
  String.prototype.charCodeAt)();
