export { toNodeListener, type NodeListener } from "./server/to-node-listener.js";
export { loadConfig, saveConfig, type SaveOptions } from "./files/config.js";
export { readJsonFile, writeJsonFile } from "./files/json-file.js";
