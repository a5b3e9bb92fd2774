import { countOf, describeValue } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import type { Chore, Member } from "./allocate-input.ts";
import { lookalikeHint } from "./index-rankings.ts";
import { type MechanismName, mechanismNamed, namesOfThose } from "./mechanisms/list.ts";
import type { ChoreFacts } from "./mechanisms/mechanism.ts";
import { findName, indexNames, type NameIndex } from "./name-index.ts";

interface Indexing {
  members: NameIndex;
  lastListedFor: Int32Array;
}

function refusal({ name }: Chore, place: number, key: keyof Chore, problem: string): EvenhandError {
  const message = `The chore ${describeValue(name)} ${problem}`;
  return new EvenhandError("invalid-input", message, `chores[${place}].${key}`);
}

function listingProblem(members: readonly string[], entry: unknown): string {
  const opening = `lists ${describeValue(entry)} under "only"`;
  if (typeof entry !== "string") return `${opening}, where a member's name belongs.`;
  if (members.includes(entry)) return `${opening} twice.`;
  return `${opening}, who is not one of the members.${lookalikeHint(members, entry)}`;
}

function indexOnly({ members, lastListedFor }: Indexing, chore: Chore, place: number): number[] {
  const names = chore.only!;
  const able: number[] = [];
  for (let entry = 0; entry < names.length; entry++) {
    const member = findName(members, names[entry]);
    if (member === -1 || lastListedFor[member] === place) {
      throw refusal(chore, place, "only", listingProblem(members.names, names[entry]));
    }
    lastListedFor[member] = place;
    able.push(member);
  }
  return able;
}

function factsOf(indexing: Indexing, chore: Chore, place: number): ChoreFacts {
  const only = chore.only ? indexOnly(indexing, chore, place) : undefined;
  const able = only?.length ?? indexing.members.names.length;
  const people = chore.people === "everyone" ? able : (chore.people ?? 1);
  if (able === 0) throw refusal(chore, place, "only", 'lists nobody under "only", so nobody can do it.');
  if (people > able) {
    const problem = `needs ${people} people, but only ${countOf(able, "member")} can do it.`;
    throw refusal(chore, place, "people", problem);
  }
  return { minutes: chore.minutes ?? undefined, people, only };
}

/** Minutes only describe a chore, so any mechanism may pass over them. These two it would break. */
function checkUnrestricted(chore: Chore, place: number, mechanism: MechanismName): void {
  const key = chore.only ? "only" : (chore.people ?? 1) !== 1 ? "people" : undefined;
  if (key === undefined) return;
  const those = namesOfThose(({ followsChores }) => !!followsChores);
  const problem = `sets "${key}", which works with ${those} only, but the mechanism is ${mechanism}.`;
  throw refusal(chore, place, key, problem);
}

/** What the mechanism needs to know of the chores, with members as indexes. A refusal names the chore. */
export function indexChores(
  chores: readonly (string | Chore)[],
  members: readonly Member[],
  mechanism: MechanismName,
): ChoreFacts[] | undefined {
  if (!mechanismNamed(mechanism).followsChores) {
    for (const [place, chore] of chores.entries()) {
      if (typeof chore !== "string") checkUnrestricted(chore, place, mechanism);
    }
    return undefined;
  }
  const indexing = {
    members: indexNames(members.map(({ name }) => name)),
    lastListedFor: new Int32Array(members.length).fill(-1),
  };
  return chores.map((chore, place) => (typeof chore === "string" ? {} : factsOf(indexing, chore, place)));
}
