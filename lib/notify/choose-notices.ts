import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { NOTICE_KINDS, noticeKindSchema } from "./kinds.ts";

const schema = z.object({ wanted: z.array(noticeKindSchema) });

export async function chooseNotices(actor: Actor, input: { wanted: unknown[] }): Promise<void> {
  const { wanted } = parseInput(schema, input);
  const mutedMail = NOTICE_KINDS.filter((kind) => !wanted.includes(kind));
  await database().account.update({ where: { id: actor.accountId }, data: { mutedMail } });
}
