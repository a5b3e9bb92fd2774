import { runProgram } from "../lib/cli/run-program.ts";
import { serveCommand } from "../lib/cli/serve.ts";
import { databaseClient, runIfStale } from "./build-steps.ts";

runIfStale(databaseClient);
await runProgram(serveCommand("development"));
