import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { beaconTime, QUICKNET } from "../../lib/audit/quicknet.ts";
import { settings } from "../../lib/platform/settings.ts";
import { setTime } from "./jobs.ts";
import { makeOpenRound } from "./rounds.ts";

/** Two beacons that drand's quicknet really signed, by round. */
export const SIGNATURES: Record<number, string> = {
  123: "b75c69d0b72a5d906e854e808ba7e2accb1542ac355ae486d591aa9d43765482e26cd02df835d3546d23c4b13e0dfc92",
  1000: "b44679b9a59af2ec876b1a6b1ad52ea9b1615fc3982b19576350f93447cb1125e342b73a8dd2bacbe47e4b6b63ed5e39",
};

export type Answer = (response: http.ServerResponse, round: number) => void;

export const honest: Answer = (response, round) =>
  SIGNATURES[round]
    ? response.end(JSON.stringify({ round, signature: SIGNATURES[round] }))
    : response.writeHead(404).end();

/** A drand relay on loopback until the calling test ends. Assign to `answer` to change its ways. */
export async function startRelay(answer = honest) {
  const relay = { url: "", answer, asked: [] as string[] };
  const server = http.createServer(({ url = "" }, response) => {
    relay.asked.push(url);
    const round = new RegExp(`^/${QUICKNET.chain}/public/(\\d+)$`).exec(url)?.[1];
    if (round) relay.answer(response, Number(round));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  relay.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return relay;
}

/** Makes this process ask these relays, in this order, until the calling test ends. */
export function useRelays(...relays: { url: string }[]) {
  const before = settings().EVENHAND_DRAND_RELAYS;
  settings().EVENHAND_DRAND_RELAYS = relays.map(({ url }) => url);
  onTestFinished(() => void (settings().EVENHAND_DRAND_RELAYS = before));
}

/** An open round whose terms name this beacon. It leaves the injected clock an hour before the deadline. */
export async function makeBeaconRound(beacon: number) {
  const deadline = beaconTime(beacon).getTime() - 60_000;
  setTime(deadline - 3_600_000);
  return { deadline, ...(await makeOpenRound({ deadline: new Date(deadline).toISOString(), beacon: true })) };
}
