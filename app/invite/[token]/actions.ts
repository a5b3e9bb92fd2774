"use server";

import { redirect } from "next/navigation";
import { attempt, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import { welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { acceptInvitation, acceptInvitationAsNewcomer } from "@/lib/groups/invitations/accept-invitation";

export async function acceptAction(token: string): Promise<ActionResult> {
  return attempt(async () => {
    const { groupId } = await acceptInvitation(await actionActor(), token);
    redirect(`/groups/${groupId}`);
  });
}

export async function acceptAsNewcomerAction(token: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const credentials = formText(form, "login", "password");
    const { groupId, recoveryCode } = await acceptInvitationAsNewcomer(token, credentials);
    await welcome(credentials, recoveryCode, `/groups/${groupId}`);
  });
}
