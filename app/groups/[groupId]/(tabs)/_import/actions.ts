"use server";

import { refresh } from "next/cache";
import { attempt } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { importChores } from "@/lib/groups/chores/import-chores";
import { importMembers } from "@/lib/groups/members/import-members";
import type { ImportSummary, OnClash } from "@/lib/groups/plan-import";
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
