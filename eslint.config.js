import nextRules from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** The folders of lib/. Each may import only from the rows above its own. */
const LAYERS = [
  ["common"],
  ["allocation"],
  ["audit", "files", "platform"],
  ["outbox"],
  ["accounts"],
  ["groups"],
  ["rounds"],
  ["duties", "history"],
  ["schedules"],
  ["people"],
  ["notify"],
  ["cli"],
];

const PURE = ["common", "allocation", "audit"];
const USE_CASES = LAYERS.flat().filter((name) => ![...PURE, "files", "platform", "cli"].includes(name));

const NO_APP = {
  regex: "^@/|^(\\.\\./)+app/",
  message: "lib/ imports by relative path, and never from app/.",
};
const NO_EXTENSION = { regex: "^\\.(?!.*\\.ts$)", message: "Node needs the .ts extension." };
const NO_FRAMEWORK = {
  regex: "^(next|next-auth|react|react-dom|server-only)(/|$)",
  message: "The command line runs this code too, outside Next.",
};
const NO_DATABASE = {
  regex: "^(pg$|@prisma/)|/platform/(database|generated|postgres/connection)",
  message: "Only use cases query the database.",
};
const PURE_PACKAGES_ONLY = {
  regex: "^(?!\\.|zod$|canonicalize$|@noble/)",
  message: "This code also runs in the browser: no Node, Next, Prisma or I/O.",
};

const IMPURE_GLOBALS = ["process", "Buffer", "fetch", "console", "window", "document", "setTimeout"];

const NO_MATH_RANDOM = {
  selector: "MemberExpression[object.name='Math'][property.name='random']",
  message: "Draw from a seeded stream, or from crypto.",
};
const NO_CLOCK = {
  selector:
    "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
  message: "Use cases read now() from lib/platform/clock.ts, and pure code is told the time.",
};

/**
 * @param {string[]} files
 * @param {{ regex: string, message: string }[]} patterns
 * @returns {import("eslint").Linter.Config}
 */
function forbidImports(files, patterns) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/**
 * @param {string} layer
 * @param {{ regex: string, message: string }[]} patterns
 * @returns {import("eslint").Linter.Config}
 */
function layerRules(layer, patterns) {
  const row = LAYERS.findIndex((names) => names.includes(layer));
  const closed = [
    ...LAYERS.slice(row)
      .flat()
      .filter((name) => name !== layer),
    "index\\.ts",
  ];
  const oneWay = {
    regex: `^(\\.\\./)+(${closed.join("|")})(/|$)`,
    message: "Imports run one way: see docs/architecture.md.",
  };
  return forbidImports([`lib/${layer}/**`], [NO_APP, NO_EXTENSION, oneWay, ...patterns]);
}

export default defineConfig(
  globalIgnores([".next", "dist", "lib/platform/generated", "next-env.d.ts", "test-results"]),
  nextRules.map((config) => ({ ...config, files: ["app/**/*.{ts,tsx}"], ignores: [] })),
  typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "no-restricted-syntax": ["error", NO_MATH_RANDOM],
      "@typescript-eslint/no-explicit-any": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,lib,scripts,bench}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{app,lib,scripts,bench,tests}/**/*.{ts,tsx}"],
    languageOptions: {
      parserOptions: { project: "./tsconfig.lint.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
    },
  },

  forbidImports(["app/**"], [NO_DATABASE, { regex: "/lib/cli/", message: "The app calls use cases." }]),
  layerRules("cli", [NO_FRAMEWORK, NO_DATABASE]),
  USE_CASES.map((name) => layerRules(name, [NO_FRAMEWORK])),
  layerRules("platform", []),
  layerRules("files", [NO_FRAMEWORK, NO_DATABASE]),
  PURE.map((name) => layerRules(name, [PURE_PACKAGES_ONLY])),
  forbidImports(
    ["lib/index.ts"],
    [
      NO_EXTENSION,
      PURE_PACKAGES_ONLY,
      { regex: "^\\./(?!common/|allocation/|audit/).*/", message: "The package exports pure code only." },
    ],
  ),
  {
    files: [`lib/{${[...PURE, ...USE_CASES].join(",")}}/**`],
    rules: { "no-restricted-syntax": ["error", NO_MATH_RANDOM, NO_CLOCK] },
  },
  {
    files: [`lib/{${PURE.join(",")}}/**`],
    rules: { "no-restricted-globals": ["error", ...IMPURE_GLOBALS, "performance"] },
  },
  {
    // A time limit needs a clock. This one decides when the solver stops, and never what is true.
    files: ["lib/allocation/maximin/budget.ts"],
    rules: { "no-restricted-globals": ["error", ...IMPURE_GLOBALS] },
  },
);
