// Only for the modules that `twoway compile` writes. What these take and give may change at any time.
export { link, readRuntime, transformRuntime, writeRuntime } from "@twoway/compiler/linker";
