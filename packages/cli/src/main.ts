// The commands share code with the frame, and the bundler wants none of that in the entry.
void import("./run.js").then(({ run }) => run());
