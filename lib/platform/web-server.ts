import { once } from "node:events";
import { existsSync } from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type createNextServer from "next";
import { EvenhandError } from "../common/error.ts";
import { LIMITS } from "../common/limits.ts";
import { ownUrl, setListeningAddress } from "./addresses.ts";
import { frontDoor } from "./http/front-door.ts";
import { INSTALL_FOLDER } from "./install-folder.ts";
import { log, logConsoleComplaints } from "./log.ts";
import { errorCode, errorReason } from "./system-error.ts";

export type Mode = "production" | "development";

const DRAIN_MS = 10_000;
/** Longer than a proxy's usual 60 s, so that the proxy never reuses a connection that is being closed. */
const KEEP_ALIVE_MS = 65_000;

const SERVER_OPTIONS: http.ServerOptions = {
  keepAliveTimeout: KEEP_ALIVE_MS,
  maxHeaderSize: LIMITS.requestHeaderBytes,
  headersTimeout: LIMITS.requestHeaderSeconds * 1_000,
  requestTimeout: LIMITS.requestSeconds * 1_000,
  // How often Node looks at those two; by itself, every 30 s.
  connectionsCheckingInterval: 1_000,
};

/** Holds its port from the start, and answers 503 until `serveApp`. */
export class WebServer {
  private readonly server: http.Server;
  private handle: http.RequestListener = answerStarting;

  private constructor() {
    this.server = http.createServer(SERVER_OPTIONS, (request, response) => this.handle(request, response));
  }

  static async listen(host: string, port: number): Promise<WebServer> {
    const web = new WebServer();
    try {
      await once(web.server.listen(port, host), "listening");
    } catch (error) {
      throw new EvenhandError("unavailable", explainListenError(error, host, port));
    }
    setListeningAddress(web.address());
    return web;
  }

  address(): AddressInfo {
    return this.server.address() as AddressInfo;
  }

  async serveApp(mode: Mode): Promise<void> {
    if (mode === "production" && !existsSync(path.join(INSTALL_FOLDER, ".next", "BUILD_ID"))) {
      throw new EvenhandError(
        "unavailable",
        `The app is not built. Run "npm run build" in ${INSTALL_FOLDER}.`,
      );
    }
    Object.assign(process.env, {
      NODE_ENV: mode,
      NEXT_TELEMETRY_DISABLED: "1",
      // After a server action Next fetches the redirect's target from here, as under `next start`.
      // Left unset, it would call whatever host the request named.
      __NEXT_PRIVATE_ORIGIN: ownUrl(this.address()),
    });
    // A developer is better served by Next's own reports, which show the source.
    if (mode === "production") logConsoleComplaints();
    // Loaded only now, because React picks its build by NODE_ENV.
    const next = createRequire(import.meta.url)("next") as typeof createNextServer;
    const app = next({
      dev: mode === "development",
      dir: INSTALL_FOLDER,
      port: this.address().port,
      httpServer: this.server,
    });
    await app.prepare();
    const handleWithNext = app.getRequestHandler();
    this.handle = frontDoor((request, response) => {
      handleWithNext(request, response).catch((error: unknown) => {
        log.error({ reason: errorReason(error) }, "A request failed");
        response.destroy();
      });
    }, mode === "development");
  }

  /** Takes no new requests, and gives those under way a while to finish. */
  async close(): Promise<void> {
    if (!this.server.listening) return;
    const closed = once(this.server.close(), "close");
    const sweep = setInterval(() => this.server.closeIdleConnections(), 50);
    await Promise.race([closed, once(AbortSignal.timeout(DRAIN_MS), "abort")]);
    clearInterval(sweep);
    this.server.closeAllConnections();
  }
}

function answerStarting(_request: http.IncomingMessage, response: http.ServerResponse): void {
  response.writeHead(503, { "Content-Type": "text/plain", "Retry-After": "2", Refresh: "2" });
  response.end("Evenhand is starting.\n");
}

function explainListenError(error: unknown, host: string, port: number): string {
  switch (errorCode(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use. Stop what is using it, or choose another with --port.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `${host} is not an address of this machine. Use --host 0.0.0.0 to listen on all of them.`;
    default:
      return `Cannot listen on ${host}, port ${port} (${errorReason(error)}).`;
  }
}
