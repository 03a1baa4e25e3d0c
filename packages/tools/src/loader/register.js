// `node --import` this file to run TypeScript on Node 20.
import { register } from "node:module";

register("./hooks.js", import.meta.url);
