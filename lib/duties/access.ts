import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../common/error.ts";
import { notFound, parseId } from "../common/input.ts";
import { lockGroup, type Seat, SEAT_FIELDS } from "../groups/access.ts";
import { database, type Transaction } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";

const WITH_HOLDER = { holder: { select: { name: true, groupId: true, removedAt: true } } } as const;

export type Duty = Prisma.DutyGetPayload<{ include: typeof WITH_HOLDER }>;

export interface DutyAccess {
  duty: Duty;
  seat: Seat;
}

/** Any seat in the group may know of its duties. To anybody else there is none. */
export async function requireDuty(client: Transaction, actor: Actor, dutyId: string): Promise<DutyAccess> {
  const duty = await client.duty.findUnique({
    where: { id: parseId(dutyId, "chore") },
    include: WITH_HOLDER,
  });
  const seat =
    duty &&
    (await client.member.findUnique({
      where: { accountId_groupId: { accountId: actor.accountId, groupId: duty.holder.groupId } },
      select: SEAT_FIELDS,
    }));
  if (!duty || !seat) throw notFound("chore");
  return { duty, seat };
}

/** Runs under the group's lock and reads again there, so that neither a duty nor a seat moves meanwhile. */
export async function changeDuty<Result>(
  actor: Actor,
  dutyId: string,
  change: (transaction: Transaction, access: DutyAccess) => Promise<Result>,
): Promise<Result> {
  const { seat } = await requireDuty(database(), actor, dutyId);
  return database().$transaction(async (transaction) => {
    await lockGroup(transaction, seat.groupId);
    return change(transaction, await requireDuty(transaction, actor, dutyId));
  });
}

export function assertOwn({ duty, seat }: DutyAccess): void {
  if (duty.holderId !== seat.id) {
    throw new EvenhandError("forbidden", `“${duty.name}” is not yours: ${duty.holder.name} has it.`);
  }
}

export function assertNotDone(duty: Duty): void {
  if (duty.doneAt) throw new EvenhandError("conflict", `“${duty.name}” is already done.`);
}
