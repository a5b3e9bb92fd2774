import { defineConfig } from "vitest/config";
import { NO_RELAY } from "./tests/support/no-relay.ts";

const root = import.meta.dirname;

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: { "@": root, "server-only": `${root}/node_modules/server-only/empty.js` },
  },
  test: {
    include: ["tests/**/*.test.ts"],
    // Slow, and needs the registry: `npm run test:install`.
    exclude: ["tests/install/**"],
    maxWorkers: "100%",
    // Generous, so that only a hang fails: speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A developer's own database must never be a test's.
    env: {
      DATABASE_URL: "",
      ...NO_RELAY,
      EVENHAND_TEST_KILLS: process.env.EVENHAND_TEST_KILLS ?? (mode === "full" ? "100" : "4"),
    },
  },
}));
