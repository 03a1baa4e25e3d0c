// V8 has a hidden class for each way in which a string is stored: joined, sliced, with two bytes a unit,
// and so on. Once a call such as `text.charCodeAt(index)` has seen five of them, it looks the method up
// every time, which takes longer than the method does. So hot code writes `unitAt.call(text, index)`.

export const unitAt: (this: string, index: number) => number = /*#__PURE__*/ (() =>
  String.prototype.charCodeAt)();

export const slice: (this: string, start: number, end: number) => string = /*#__PURE__*/ (() =>
  String.prototype.slice)();
