export * from "./index.js";
export { writeAtomically } from "./files/replace-file.js";
export { headerOf, headersOf, readBytes } from "./server/adapter.js";
export { dropUnread } from "./server/unread-body.js";
export { DisconnectWatcher } from "./server/disconnect-watcher.js";
export { NodeIncoming, readMessage, urlOf } from "./server/incoming.js";
export { sendableHeaders } from "./server/send.js";
