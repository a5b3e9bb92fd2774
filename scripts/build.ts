import { databaseClient, library, runIfStale, webApp } from "./build-steps.ts";

for (const step of [databaseClient, library, webApp]) runIfStale(step);
