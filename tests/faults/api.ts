import { expect } from "vitest";
import { createApiToken } from "../../lib/accounts/api-tokens.ts";
import { randomHex32 } from "../../lib/audit/hash.ts";
import { verifyFiles } from "../../lib/audit/verify/verify.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { database } from "../../lib/platform/database.ts";
import { makeHousehold } from "../support/people.ts";

export interface Server {
  url: string;
}

/** For `expect.poll` on a busy machine. Longer than the sweep's minute. */
export const PATIENTLY = { timeout: 100_000 };

const numbered = (noun: string, count: number) => Array.from({ length: count }, (_, n) => `${noun} ${n}`);

export async function health({ url }: Server) {
  return (await fetch(`${url}/api/health`)).status;
}

/** Status 0 stands for a connection that broke. */
export async function send({ url }: Server, token: string, method: string, path: string, body?: object) {
  try {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  } catch {
    return { status: 0, body: null };
  }
}

export async function call(...request: Parameters<typeof send>) {
  const { status, body } = await send(...request);
  expect([200, 201, 202], `${request[2]} ${request[3]}: ${JSON.stringify(body)}`).toContain(status);
  return body;
}

/** Made straight in the database. A round of the whole group is drawn in a process of its own. */
export async function makeLargeGroup() {
  const { groupId, people } = await makeHousehold({
    members: numbered("Voter", 6),
    chores: numbered("Chore", 200),
  });
  await addMembers(people[0].actor, groupId, { names: numbered("Absentee", 94) });
  const tokens: string[] = [];
  for (const { actor } of people) tokens.push((await createApiToken(actor, { name: "Faults" })).token);
  const chores = await database().chore.findMany({ where: { groupId }, take: 12 });
  const smallPlan = {
    memberIds: people.map(({ memberId }) => memberId),
    choreIds: chores.map(({ id }) => id),
  };
  return { groupId, people, tokens, organiser: tokens[0], smallPlan };
}

export type LargeGroup = Awaited<ReturnType<typeof makeLargeGroup>>;

export async function openRound(server: Server, { organiser, groupId }: LargeGroup, plan: object = {}) {
  const { id } = await call(server, organiser, "POST", `/groups/${groupId}/rounds`, {
    status: "open",
    ...plan,
  });
  return id as string;
}

export async function statusOf(server: Server, { organiser }: LargeGroup, roundId: string) {
  return (await call(server, organiser, "GET", `/rounds/${roundId}/progress`)).status as string;
}

export async function untilPublished(server: Server, group: LargeGroup, roundId: string) {
  await expect.poll(() => statusOf(server, group, roundId), PATIENTLY).toBe("published");
}

/** One member in one round, who remembers which of her ballots the record may hold. */
export class Voter {
  acknowledged = 0;
  /** The last that was acknowledged, and any sent after it. Null is no ballot at all. */
  private allowed: ({ ranking: number[]; salt: string; nonce: string } | null)[] = [null];
  private sent = 0;

  constructor(
    private readonly token: string,
    private readonly roundId: string,
  ) {}

  async submit(server: Server) {
    const first = this.sent++ % 11;
    const ballot = { ranking: [first, first + 1], salt: randomHex32(), nonce: randomHex32() };
    this.allowed.push(ballot);
    const { status } = await send(server, this.token, "PUT", `/rounds/${this.roundId}/ballot`, ballot);
    if (status === 200) {
      this.allowed = [ballot];
      this.acknowledged++;
    }
    return status;
  }

  /** Answers with the status that ended it. */
  async submitUntilFailure(server: Server) {
    for (;;) {
      const status = await this.submit(server);
      if (status !== 200) return status;
    }
  }

  async expectCountedIn(server: Server, record: unknown) {
    const { status, body: receipt } = await send(
      server,
      this.token,
      "GET",
      `/rounds/${this.roundId}/receipt`,
    );
    if (status === 404) return expect(this.allowed, "An acknowledged ballot is gone").toContain(null);
    expect(status).toBe(200);
    expect(this.allowed.map((ballot) => ballot?.salt)).toContain(receipt.salt);
    const { ranking, nonce } = this.allowed.find((ballot) => ballot?.salt === receipt.salt)!;
    expect({ ranking: receipt.ranking.slice(0, 2), nonce: receipt.nonce }).toEqual({ ranking, nonce });
    expect(JSON.stringify(record)).toContain(receipt.seal);
    expectVerified({ subject: record, receipt });
  }
}

function expectVerified(files: Parameters<typeof verifyFiles>[0]) {
  const { ok, checks, records } = verifyFiles(files);
  expect(checks.filter(({ status }) => status === "failed")).toEqual([]);
  expect(ok).toBe(true);
  return records;
}

/** The archive verifies and holds just these rounds, each closed once, published once and handed out once. */
export async function expectEachPublishedOnce(server: Server, group: LargeGroup, roundIds: string[]) {
  const archive = await call(server, group.organiser, "GET", `/groups/${group.groupId}/archive`);
  const records = expectVerified({ subject: archive });
  expect(records.map(({ terms }) => terms.round.id).sort()).toEqual(roundIds.toSorted());
  for (const { terms, status } of records) {
    const where = { roundId: terms.round.id };
    expect({
      status,
      closes: await database().activity.count({ where: { ...where, kind: "round-closed" } }),
      publications: await database().activity.count({ where: { ...where, kind: "round-published" } }),
      assignments: await database().assignment.count({ where }),
      duties: await database().duty.count({ where }),
    }).toEqual({
      status: "published",
      closes: 1,
      publications: 1,
      assignments: terms.chores.length,
      duties: terms.chores.length,
    });
  }
}
