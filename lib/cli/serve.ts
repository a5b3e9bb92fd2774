import { Command } from "commander";
import type { Mode } from "../platform/web-server.ts";
import { dataDirOption } from "./options.ts";
import type { ServeOptions } from "./run-server.ts";

export function serveCommand(mode: Mode = "production"): Command {
  return new Command("serve")
    .description("run the web app")
    .option("--port <number>", "port to listen on; 0 takes any free one (default: 3000)")
    .option("--host <address>", "address to listen on; 0.0.0.0 lets phones in (default: 127.0.0.1)")
    .addOption(dataDirOption())
    .option("--demo", "add a sample household and print its logins")
    .action(async (options: ServeOptions): Promise<void> => {
      const { runServer } = await import("./run-server.ts");
      await runServer(options, mode);
      // Next leaves timers and watchers behind that would keep the process alive.
      process.exit();
    });
}
