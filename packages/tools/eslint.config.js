// Paths are relative to the top of the checkout, where `npm run lint` runs.
import { builtinModules } from "node:module";
import javascript from "@eslint/js";
import typescript from "typescript-eslint";
import { pureTopLevel } from "./src/lint/pure-top-level.js";

/** Imports go one way: each package, and the siblings that it may use. */
const MAY_IMPORT = {
  parser: [],
  core: ["parser"],
  json: ["parser", "core"],
  compiler: ["parser", "core", "json"],
  locales: ["core"],
  temporal: ["core"],
  schema: ["parser", "core", "json"],
  http: ["parser", "core", "json", "schema"],
  query: ["http"],
  node: ["parser", "core", "json", "schema", "http"],
  zod: ["core"],
  fastify: ["core", "schema", "http", "node"],
  express: ["core", "http", "node"],
  hono: ["core", "http"],
  cli: ["parser", "core", "json", "compiler", "schema", "http", "node"],
};
const USES_NODE = ["node", "fastify", "express", "cli"];
const SELF_CONTAINED = [
  "parser",
  "core",
  "json",
  "compiler",
  "locales",
  "temporal",
  "schema",
  "zod",
];
const NODE_GLOBALS = ["Buffer", "process", "global", "require", "setImmediate", "__dirname"];
const TESTS = ["**/*.test.ts", "**/*.test-d.ts", "**/testing/**"];

const UNANNOTATED_EXPORT = {
  selector:
    "ExportNamedDeclaration > VariableDeclaration > VariableDeclarator:not([id.typeAnnotation])" +
    ":not([init.type=/^(Literal|UnaryExpression|TSAsExpression|TSSatisfiesExpression|ArrowFunctionExpression)$/])",
  message: "Annotate the type of an export.",
};

const COSTLY_WHEN_BUILT = [
  { selector: "PrivateIdentifier", message: "The build makes #private slow: use `private`." },
  {
    selector: "PropertyDefinition[static=true], StaticBlock",
    message: "A static field is built into an assignment that bundlers cannot drop.",
  },
  { selector: "TSEnumDeclaration", message: "Use a union of literals, or constants." },
];

const RUN_STATE = [
  "AssignmentExpression[left.object.name=/^(run|fork)$/]",
  "AssignmentExpression[left.object.object.name=/^(run|fork)$/]",
  "UpdateExpression[argument.object.name=/^(run|fork)$/]",
  "CallExpression[callee.object.object.name=/^(run|fork)$/][callee.property.name=/^(push|pop|splice)$/]",
].map((selector) => ({
  selector,
  message: "Only core changes a run: use a function from its run-control.ts or speculation.ts.",
}));

function packageRules(name, siblings) {
  const usesNode = USES_NODE.includes(name);
  const allowed = siblings.map((sibling) => `(?!@twoway/${sibling}(/internal|/saver)?$)`).join("");
  const forbidden = [
    {
      regex: `^${allowed}(@twoway/|twoway($|/))`,
      message: `Of this workspace, ${name} may import ${siblings.join(", ") || "nothing"}.`,
    },
    { regex: "^\\..*/(src|dist)/", message: "Import another package by its name." },
    { regex: "^\\.(.*/)testing/", message: "Test helpers are not built." },
    !usesNode && {
      regex: `^(node:|(${builtinModules.join("|")})$)`,
      message: "This package also runs outside Node, so it may not use Node's modules.",
    },
    SELF_CONTAINED.includes(name) && {
      regex: "^(?!\\.|@twoway/|twoway($|/)|node:)",
      message: `${name} has no third-party dependencies.`,
    },
  ].filter(Boolean);
  const forbiddenAtRunTime = forbidden.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
    message,
  }));
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: TESTS,
    rules: {
      "no-restricted-imports": ["error", { patterns: forbidden }],
      "no-restricted-globals": ["error", ...(usesNode ? [] : NODE_GLOBALS)],
      "no-restricted-syntax": [
        "error",
        UNANNOTATED_EXPORT,
        ...COSTLY_WHEN_BUILT,
        ...(name === "core" ? [] : RUN_STATE),
        ...forbiddenAtRunTime,
      ],
      "no-eval": "error",
      "no-new-func": name === "compiler" ? "off" : "error",
      "twoway/pure-top-level": name === "cli" ? "off" : "error",
    },
  };
}

export default [
  { ignores: ["**/dist/", "**/.cache/"] },
  javascript.configs.recommended,
  ...typescript.configs.recommended,
  {
    plugins: { twoway: { rules: { "pure-top-level": pureTopLevel } } },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      // JSON's grammar is about control characters.
      "no-control-regex": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/*.ts"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "no-restricted-syntax": ["error", UNANNOTATED_EXPORT],
    },
  },
  {
    // An example's codecs are there to show what is inferred.
    files: ["packages/examples/**"],
    rules: { "no-restricted-syntax": "off" },
  },
  ...Object.entries(MAY_IMPORT).map(([name, siblings]) => packageRules(name, siblings)),
  {
    // Tests hand over wrong values on purpose.
    files: TESTS,
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "no-loss-of-precision": "off",
      "no-sparse-arrays": "off",
      "no-restricted-properties": [
        "error",
        ...["it", "test", "describe"].map((object) => ({ object, property: "only" })),
      ],
    },
  },
  {
    // A type test often defines a value only to name its type.
    files: ["**/*.test-d.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
];
