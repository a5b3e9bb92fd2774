import { EvenhandError } from "../error.ts";
import { lockOwnGroups } from "../groups/change-group.ts";
import { giveUpSeat } from "../groups/leave-group.ts";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { confirmIdentity, wrongPassword } from "./confirm-identity.ts";
import { previewDeletion } from "./preview-deletion.ts";

/** Her ballots stay, because records need them; a trigger cuts their tie to the account. */
export async function deleteAccount(actor: Actor, input: { password: string }): Promise<void> {
  const where = await confirmIdentity(actor, input.password, "password");
  await database().$transaction(async (transaction) => {
    // Groups first, as everywhere else. The account's lock then stops her joining another, and the
    // second pass takes in any that she joined in between.
    await lockOwnGroups(transaction, actor);
    await transaction.$executeRaw`SELECT 1 FROM "Account" WHERE id = ${where.id}::uuid FOR UPDATE`;
    await lockOwnGroups(transaction, actor);

    const groups = await previewDeletion(actor, transaction);
    const stranded = groups.filter(({ fate }) => fate === "needs-organiser").map(({ name }) => `“${name}”`);
    if (stranded.length > 0) {
      const message = `You are the only organiser of ${stranded.join(", ")}. First give that role to someone who has joined, or delete the group.`;
      throw new EvenhandError("conflict", message);
    }
    for (const { id, seat, fate } of groups) {
      if (fate === "deleted") await transaction.group.delete({ where: { id } });
      else await giveUpSeat(transaction, seat);
    }
    const { count } = await transaction.account.deleteMany({ where });
    if (count === 0) throw wrongPassword("password");
  });
}
