#!/usr/bin/env node
// A package manager links this file at install time, when the build may not exist yet.
import "../dist/packages/cli/main.js";
