import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";

/** Ends HTTPS on loopback and, like nginx by default, gives the server behind it that server's own host name. */
export async function startReverseProxy(port: number) {
  const pem = readFileSync(new URL("test-only.pem", import.meta.url));
  const proxy = https.createServer({ key: pem, cert: pem }, (request, response) => {
    const headers = {
      ...request.headers,
      host: `127.0.0.1:${port}`,
      "x-forwarded-host": request.headers.host,
      "x-forwarded-proto": "https",
      "x-forwarded-for": request.socket.remoteAddress ?? "",
    };
    const onward = http.request({
      host: "127.0.0.1",
      port,
      method: request.method,
      path: request.url,
      headers,
    });
    onward.on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)));
    onward.on("error", () => response.destroy());
    request.pipe(onward);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return {
    port: (proxy.address() as AddressInfo).port,
    stop: () => proxy.close().closeAllConnections(),
  };
}
