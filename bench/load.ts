// A deadline rush on a real server, beside a trivial signed-in route. See docs/benchmarks.md.
import { setTimeout as sleep } from "node:timers/promises";
import type { Receipt } from "../lib/audit/ballot.ts";
import { randomHex32 } from "../lib/audit/hash.ts";
import type { PublishedRecord } from "../lib/audit/record.ts";
import { verifyRecord } from "../lib/index.ts";
import { rush, type Rush } from "./load/rush.ts";
import { benchmarkServer } from "./support/benchmark-server.ts";
import { openOrganisation, type Organisation } from "./support/organisation.ts";
import type { Server } from "./support/server.ts";
import { honestRanking, seedOf, simulateCosts } from "./tastes.ts";

const MEMBERS = 1_000;
const CHORES = 200;
/** Rounds in each measurement. */
const ROUNDS = 2;
const PAST_ROUNDS = [1, 10];
const LEAST_RATIO = 0.5;
const DRAW_POLLS = 1_200;

const RANKINGS = simulateCosts(seedOf("load"), MEMBERS, CHORES, "mixed").map(honestRanking);

interface Played {
  trivial: Rush;
  ballots: Rush;
  lost: number;
}

async function publish({ people }: Organisation, round: string): Promise<PublishedRecord> {
  const { call } = people[0]!;
  let state = await call<{ drawProgress: number | null }>("POST", `${round}/close`);
  for (let polls = 0; state.drawProgress !== null && polls < DRAW_POLLS; polls++) {
    await sleep(100);
    state = await call("GET", `${round}/progress`);
  }
  const record = await call<PublishedRecord>("GET", `${round}/record`);
  if (!verifyRecord(record).ok) throw new Error("The record does not verify.");
  return record;
}

async function playRound(server: Server, organisation: Organisation): Promise<Played> {
  const { people, groupId } = organisation;
  const { id } = await people[0]!.call<{ id: string }>("POST", `/groups/${groupId}/rounds`, {
    status: "open",
  });
  const calls = people.map(({ token }, member) => ({
    method: "PUT",
    path: `/rounds/${id}/ballot`,
    token,
    body: JSON.stringify({ ranking: RANKINGS[member], salt: randomHex32(), nonce: randomHex32() }),
  }));
  const trivial = await rush(
    server.url,
    people.map(({ token }) => ({ method: "GET", path: "/me", token })),
  );
  const ballots = await rush(server.url, calls);

  const counted = new Set(
    (await publish(organisation, `/rounds/${id}`)).ballots.map((ballot) => ballot?.seal),
  );
  const acknowledged = ballots.answers.flatMap((answer) =>
    answer ? [JSON.parse(answer) as { receipt: Receipt }] : [],
  );
  return { trivial, ballots, lost: acknowledged.filter(({ receipt }) => !counted.has(receipt.seal)).length };
}

function summarise(rushes: Rush[]): { perSecond: number; p50: number; p99: number } {
  const latencies = rushes.flatMap(({ latenciesMs }) => latenciesMs).sort((a, b) => a - b);
  const percentile = (share: number): number =>
    Math.round(latencies[Math.ceil(share * latencies.length) - 1]!);
  const perSecond = rushes.length / rushes.reduce((sum, { perSecond }) => sum + 1 / perSecond, 0);
  return { perSecond: Math.round(perSecond), p50: percentile(0.5), p99: percentile(0.99) };
}

/** Prints the figures for the latest rounds, and answers whether they meet the target. */
function report(server: Server, played: Played[]): boolean {
  const latest = played.slice(-ROUNDS);
  const trivial = summarise(latest.map(({ trivial }) => trivial));
  const ballots = summarise(latest.map(({ ballots }) => ballots));
  const ratio = ballots.perSecond / trivial.perSecond;
  console.log(`After ${played.length - ROUNDS} past rounds (latencies in ms):`);
  console.table({ "GET /me": trivial, "PUT ballot": ballots });
  console.log(
    `Ballots at ${ratio.toFixed(2)}x. The server's peak memory so far is ${Math.round(server.peakMb().server)} MB.\n`,
  );
  return ratio >= LEAST_RATIO;
}

await benchmarkServer(async (server) => {
  const organisation = await openOrganisation(server.url, MEMBERS, CHORES);
  const played: Played[] = [];
  const misses: string[] = [];
  for (const history of PAST_ROUNDS) {
    while (played.length < history + ROUNDS) played.push(await playRound(server, organisation));
    if (!report(server, played)) misses.push(`throughput after ${history} past rounds`);
  }
  const answers = played.flatMap(({ trivial, ballots }) => [...trivial.answers, ...ballots.answers]);
  const errors = answers.filter((answer) => answer === null).length;
  const lost = played.reduce((sum, round) => sum + round.lost, 0);
  console.log(
    `${errors} errors in ${answers.length} requests, and ${lost} of ${played.length * MEMBERS} ballots lost.`,
  );
  return errors + lost > 0 ? [...misses, "no error and no lost ballot"] : misses;
});
