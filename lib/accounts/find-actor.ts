import { z } from "zod";
import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";

const signInSchema = z.object({ accountId: z.uuid(), epoch: z.int32(), provedAt: z.number().optional() });

/** The person behind a sign-in whose signature the caller has checked, unless it has been ended since. */
export async function findActor(signIn: unknown): Promise<Actor | null> {
  const parsed = signInSchema.safeParse(signIn);
  if (!parsed.success) return null;
  const { accountId, epoch, provedAt } = parsed.data;
  const account = await database().account.findUnique({
    where: { id: accountId, signInEpoch: epoch },
    select: { name: true },
  });
  return account && { accountId, name: account.name, epoch, provedAt };
}
