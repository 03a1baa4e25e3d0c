export { defineLocale } from "./define-locale.js";
