import http from "node:http";
import { text } from "node:stream/consumers";

const CONNECTIONS = 50;
const GIVE_UP_MS = 60_000;

export interface Call {
  method: string;
  path: string;
  token: string;
  body?: string;
}

export interface Rush {
  perSecond: number;
  latenciesMs: number[];
  /** Each call's answer, or null where it failed. */
  answers: (string | null)[];
}

/** Plain `node:http`, because the client shares the machine and `fetch` would take a good part of it. */
function send(url: string, agent: http.Agent, { method, path, token, body }: Call): Promise<string | null> {
  const headers = { Authorization: `Bearer ${token}`, "Content-Type": "application/json" };
  return new Promise((resolve) => {
    const options = { agent, method, headers, signal: AbortSignal.timeout(GIVE_UP_MS) };
    const request = http.request(`${url}/api/v1${path}`, options, (response) => {
      text(response).then(
        (answer) => resolve(response.statusCode === 200 ? answer : null),
        () => resolve(null),
      );
    });
    request.on("error", () => resolve(null)).end(body);
  });
}

/** Makes each call once, as fast as 50 connections allow. */
export async function rush(url: string, calls: Call[]): Promise<Rush> {
  const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const waiting = calls.entries();
  const latenciesMs: number[] = [];
  const answers: Rush["answers"] = [];
  const start = performance.now();
  const connections = Array.from({ length: CONNECTIONS }, async () => {
    for (const [index, call] of waiting) {
      const sent = performance.now();
      answers[index] = await send(url, agent, call);
      latenciesMs.push(performance.now() - sent);
    }
  });
  await Promise.all(connections);
  const perSecond = (1_000 * calls.length) / (performance.now() - start);
  agent.destroy();
  return { perSecond, latenciesMs, answers };
}
