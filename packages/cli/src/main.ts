// The commands share code with `shell/`, and the bundler wants none of that in the entry.
void import("./run.js").then(({ run }) => run());
