// The largest round, through the API of a real server, beside a tiny one. See docs/benchmarks.md.
import { randomHex32 } from "../lib/audit/hash.ts";
import type { PublishedRecord } from "../lib/audit/record.ts";
import { LIMITS } from "../lib/common/limits.ts";
import { allocate, verifyRecord } from "../lib/index.ts";
import { getShareToken, setSharing } from "../lib/rounds/results/share-link.ts";
import { closeAndWatch, type ClosingFigures } from "./large-round/closing.ts";
import { openPages, type PageFigures, publishedPages, visitPages } from "./large-round/pages.ts";
import { benchmarkServer } from "./support/benchmark-server.ts";
import { forAll, openOrganisation } from "./support/organisation.ts";
import type { Server } from "./support/server.ts";
import { honestRanking, seedOf, simulateCosts } from "./tastes.ts";

const TARGETS = { closingMs: 5_000, memoryMb: 1_000, pageMs: 1_000 };

interface RoundFigures {
  closing: ClosingFigures;
  baselineMs: number;
  serverMb: number;
  pages: Record<string, PageFigures>;
}

/** The same draw with no server and no database: reading the rankings as JSON, and `allocate`. */
function timeBaseline(rankings: number[][], seed: string): number {
  const chores = rankings[0]!.map((_, chore) => `Clean room ${chore}`);
  const members = rankings.map((ranking, member) => ({
    name: `Member ${member}`,
    ranking: ranking.map((chore) => chores[chore]),
  }));
  const text = JSON.stringify({ mechanism: "consecutive-pick", chores, members, seed });
  const start = performance.now();
  allocate(JSON.parse(text));
  return performance.now() - start;
}

async function runRound(server: Server, members: number, chores: number): Promise<RoundFigures> {
  const organisation = await openOrganisation(server.url, members, chores);
  const { people, roundId } = organisation;
  const organiser = people[0]!;
  const round = `/rounds/${roundId}`;
  const rankings = simulateCosts(seedOf("large round"), members, chores, "mixed").map(honestRanking);
  const ballots = rankings.map((ranking) =>
    JSON.stringify({ ranking, salt: randomHex32(), nonce: randomHex32() }),
  );

  await forAll(people, ({ call }, index) => call("PUT", `${round}/ballot`, ballots[index]));
  const whileOpen = await visitPages(server, organisation, openPages(organisation));
  const closing = await closeAndWatch(server, organisation);

  const record = await organiser.call<PublishedRecord>("GET", `${round}/record`);
  const { ok } = verifyRecord(record, await organiser.call("GET", `${round}/receipt`));
  if (!ok || record.ballots.includes(null)) throw new Error("The record does not verify, or lacks a ballot.");
  await setSharing(organiser.actor, roundId, true);
  const shareToken = await getShareToken(organiser.actor, roundId);
  const published = await visitPages(server, organisation, publishedPages(organisation, shareToken));
  return {
    closing,
    baselineMs: timeBaseline(rankings, record.seed),
    serverMb: server.peakMb().server,
    pages: { ...whileOpen, ...published },
  };
}

/** Prints the figures, and gives the targets that they miss. */
function report(large: RoundFigures, tiny: RoundFigures): string[] {
  const { closing, baselineMs, serverMb } = large;
  const { round } = Math;
  console.log(
    `Closing to published: ${round(closing.ms)} ms, ${(closing.ms / baselineMs).toFixed(1)}x the baseline's ${round(baselineMs)} ms`,
  );
  console.log(`Progress seen: ${closing.progress.join(", ")}%`);
  console.log(`Slowest health check meanwhile: ${round(closing.slowestHealthMs)} ms`);
  console.log(`Peak memory: server ${round(serverMb)} MB + draw ${round(closing.drawMb)} MB`);
  const misses = [];
  if (closing.ms > TARGETS.closingMs) misses.push("closing to published");
  if (serverMb + closing.drawMb >= TARGETS.memoryMb) misses.push("memory");
  const rows = Object.entries(large.pages).map(([name, { ms, kb, queries }]) => {
    const small = tiny.pages[name]!;
    if (ms > TARGETS.pageMs) misses.push(`${name}: time`);
    if (queries > small.queries) misses.push(`${name}: queries`);
    return [
      name,
      { ms: round(ms), "tiny ms": round(small.ms), queries, "tiny queries": small.queries, kB: round(kb) },
    ];
  });
  console.table(Object.fromEntries(rows));
  return misses;
}

await benchmarkServer(async (server) => {
  const tiny = await runRound(server, 3, 6);
  return report(await runRound(server, LIMITS.membersPerRound, LIMITS.choresPerRound), tiny);
});
