// What `twoway compile` imports. It is bundled apart, since it needs the emitters as ordinary code.
export { save } from "./ahead/save.js";
