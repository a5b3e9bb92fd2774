import { expect, test } from "vitest";
import { QUICKNET } from "../../lib/audit/quicknet.ts";
import { askRelay } from "../../lib/platform/drand-relay.ts";
import { settings } from "../../lib/platform/settings.ts";
import { type Answer, SIGNATURES, startRelay } from "../support/relay.ts";

const ask = (url: string, stopping = new AbortController().signal) =>
  askRelay(url, { chain: QUICKNET.chain, round: 123 }, stopping);

test("tests are kept from the real service", () => {
  expect(settings().EVENHAND_DRAND_RELAYS.map((relay) => new URL(relay).hostname)).toEqual(["127.0.0.1"]);
});

test("only the round and signature are taken from an answer", async () => {
  const beacon = { round: 123, signature: SIGNATURES[123] };
  const relay = await startRelay((response) => response.end(JSON.stringify({ ...beacon, randomness: "00" })));
  expect(await ask(relay.url)).toEqual(beacon);
});

test.each<[string, Answer, string]>([
  ["an error", (response) => response.writeHead(425).end(), "status 425"],
  ["a web page", (response) => response.end("<html>Sign in to the Wi-Fi</html>"), "not a beacon"],
  ["a short signature", (response) => response.end('{"round":123,"signature":"b7"}'), "not a beacon"],
  ["an answer without end", (response) => response.write(" ".repeat(100_000)), "too long"],
  ["an answer that stalls", (response) => response.write("{"), "in time"],
  ["a cut connection", (response) => response.destroy(), "closed"],
])("%s is refused with its reason", async (_, answer, reason) => {
  await expect(ask((await startRelay(answer)).url)).rejects.toThrow(reason);
});

test("a redirect is not followed", async () => {
  const target = await startRelay();
  const relay = await startRelay((response) => response.writeHead(302, { location: target.url }).end());
  await expect(ask(relay.url)).rejects.toThrow("status 302");
  expect(target.asked).toEqual([]);
});

test("a server that is stopping does not wait for the relay", async () => {
  const stopping = new AbortController();
  const relay = await startRelay(() => stopping.abort(new Error("Stopping")));
  await expect(ask(relay.url, stopping.signal)).rejects.toThrow("Stopping");
});
