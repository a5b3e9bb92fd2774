import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";

export async function getAccount(actor: Actor): Promise<{ name: string; login: string }> {
  return database().account.findUniqueOrThrow({
    where: { id: actor.accountId },
    select: { name: true, login: true },
  });
}
