"use server";

import { redirect } from "next/navigation";
import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { addMembers } from "@/lib/groups/add-members";
import { createJoinLink } from "@/lib/groups/create-join-link";
import { leaveGroup } from "@/lib/groups/leave-group";
import { readPastedList } from "@/lib/groups/pasted-list";
import { renewExpiredInvitations } from "@/lib/groups/renew-expired-invitations";
import { revokeJoinLink } from "@/lib/groups/revoke-join-link";

export async function addMembersAction(groupId: string, form: FormData): Promise<ActionResult> {
  const { names, role } = formText(form, "names", "role");
  return change((actor) => addMembers(actor, groupId, { names: readPastedList(names), role }));
}

export async function renewExpiredAction(groupId: string): Promise<ActionResult> {
  return change((actor) => renewExpiredInvitations(actor, groupId));
}

export async function createJoinLinkAction(groupId: string): Promise<ActionResult> {
  return change((actor) => createJoinLink(actor, groupId));
}

export async function revokeJoinLinkAction(groupId: string): Promise<ActionResult> {
  return change((actor) => revokeJoinLink(actor, groupId));
}

export async function leaveGroupAction(groupId: string): Promise<ActionResult> {
  return change(async (actor) => {
    await leaveGroup(actor, groupId);
    redirect("/");
  });
}
