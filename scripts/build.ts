import { databaseClient, library, runIfStale, webApp } from "./build-steps.ts";

const steps = process.argv.includes("--client-only") ? [databaseClient] : [databaseClient, library, webApp];
for (const step of steps) runIfStale(step);
