import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { closeStore, openStore, recall, remember } from "../../app/_ui/browser-store.ts";
import { claimEntries } from "../../app/account/claim-entries.ts";
import { keptReceipt } from "../../app/rounds/[roundId]/_audit/kept-receipts.ts";
import type { Actor } from "../../lib/accounts/actor.ts";
import type { Receipt } from "../../lib/audit/ballot.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { vacateSeat } from "../../lib/groups/members/lose-seat.ts";
import { getClaims } from "../../lib/people/get-claims.ts";
import { getOwnReceipt } from "../../lib/rounds/ballots/own-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";
import { makeOpenRound, openEverything, rank } from "../support/rounds.ts";

useTestDatabase();

/** As in a browser, its entries are its own properties. */
class FakeStorage {
  getItem(key: string) {
    return Reflect.get(this, key) ?? null;
  }
  setItem(key: string, text: string) {
    Reflect.set(this, key, text);
  }
  removeItem(key: string) {
    Reflect.deleteProperty(this, key);
  }
}
const emptyStorage = () => void vi.stubGlobal("localStorage", new FakeStorage());
beforeEach(emptyStorage);

const KEYS = ["receipts/round/seat", "costs/seat", "drafts/round/ann"];
const kept = () => KEYS.filter((key) => recall(key, z.object({})));

function useAsAnn() {
  openStore("ann");
  for (const key of KEYS) remember(key, {});
}

test.each<[string, () => void, string[]]>([
  ["she comes back", () => openStore("ann"), KEYS],
  ["another account signs in", () => openStore("ben"), []],
  ["her sign-in is ended", () => closeStore("ended"), []],
  ["her sign-in expires", () => closeStore("expired"), ["drafts/round/ann"]],
  ["it expires and she signs in", () => (closeStore("expired"), openStore("ann")), ["drafts/round/ann"]],
  ["it expires and another signs in", () => (closeStore("expired"), openStore("ben")), []],
])("what is kept when %s", (_, happen, expected) => {
  useAsAnn();
  happen();
  expect(kept()).toEqual(expected);
  expect(
    Object.keys(localStorage).filter((key) => key.includes("/seat") || key.includes("/round")),
  ).toHaveLength(expected.length);
});

test("a draft waits a day, however often the signed-out pages are opened", () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  useAsAnn();
  const counts = [0, 23, 2].map((hours) => {
    vi.setSystemTime(Date.now() + hours * 3_600_000);
    closeStore("expired");
    return kept().length;
  });
  expect([counts, Object.keys(localStorage)]).toEqual([[1, 1, 0], []]);
});

test("a tab that was left open puts nothing back", () => {
  useAsAnn();
  closeStore("ended");
  expect(KEYS.map((key) => remember(key, {}))).toEqual([false, false, false]);
  openStore("ben");
  expect(remember("drafts/round/ann", {})).toBe(false);
});

test("what the first release stored goes to its owner alone, also in a seat that changed hands", async () => {
  const { ann, ben, groupId, people, round } = await makeOpenRound();
  const receiptOf = async (actor: Actor, open: typeof round) => {
    await rank(actor, open, [0]);
    return getOwnReceipt(actor, open.id);
  };
  const [anns, bens] = [await receiptOf(ann, round), await receiptOf(ben, round)];
  await closeRound(ann, round.id);
  const heir = await makeOutsider();
  await acceptInvitation(heir, (await vacateSeat(ann, groupId, people[1].memberId)).token);
  const heirs = await receiptOf(heir, await openEverything(ann, groupId));
  // Receipts for ballots that the server does not have are the ones that matter most.
  const receipts: Receipt[] = [{ ...anns, seal: "0".repeat(64) }, bens, { ...heirs, seal: "1".repeat(64) }];
  const usable = () => receipts.flatMap(({ round, member }) => keptReceipt(round, member, undefined) ?? []);

  for (const [index, actor] of [ann, ben, heir].entries()) {
    emptyStorage();
    for (const acknowledged of receipts) {
      const key = `evenhand/receipts/${acknowledged.round}/${acknowledged.member}`;
      localStorage.setItem(key, JSON.stringify({ acknowledged, sent: [] }));
    }
    localStorage.setItem(`evenhand/costs/${anns.member}`, '{"blank":"5"}');
    openStore(actor.accountId);
    expect(usable()).toEqual([]);
    claimEntries(await getClaims(actor));
    expect(usable()).toEqual([receipts[index]]);
    expect(recall(`costs/${anns.member}`, z.unknown())).toEqual(actor === ann ? { blank: "5" } : null);
    expect(Object.keys(localStorage).join()).not.toContain("unclaimed");
    closeStore("ended");
    expect(Object.keys(localStorage)).toEqual([]);
  }
});
