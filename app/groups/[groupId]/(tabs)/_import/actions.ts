"use server";

import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import type { ActionResult } from "@/app/_ui/action-result";
import { importChores } from "@/lib/groups/import-chores";
import { importMembers } from "@/lib/groups/import-members";
import type { ImportSummary, OnClash } from "@/lib/groups/plan-import";
import { refresh } from "next/cache";
import type { ListKind, Row } from "./kinds";

export async function importAction(
  groupId: string,
  kind: ListKind,
  rows: Row[],
  onClash: OnClash,
): Promise<ActionResult<ImportSummary>> {
  return attempt(async () => {
    const actor = await actionActor();
    const summary = await (kind === "chores"
      ? importChores(actor, groupId, { chores: rows, onClash })
      : importMembers(actor, groupId, { members: rows, onClash }));
    refresh();
    return summary;
  });
}
