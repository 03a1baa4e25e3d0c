export { toNodeListener, type NodeListener } from "./server/to-node-listener.js";
