export { default } from "../src/manual/config.js";
