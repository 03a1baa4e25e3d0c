// Imported dynamically, because the bundler needs code that the commands share to be outside the
// entry.
void import("./run.js").then(({ run }) => run());
