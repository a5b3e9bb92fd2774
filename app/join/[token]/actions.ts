"use server";

import { redirect } from "next/navigation";
import { attempt, formText } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import { welcome } from "@/app/_server/welcome";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { joinGroup, joinGroupAsNewcomer } from "@/lib/groups/invitations/join-group";

export async function joinAction(token: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const { groupId } = await joinGroup(await actionActor(), token, formText(form, "name"));
    redirect(`/groups/${groupId}`);
  });
}

export async function joinAsNewcomerAction(token: string, form: FormData): Promise<ActionResult> {
  return attempt(async () => {
    const input = formText(form, "name", "login", "password");
    const { groupId, recoveryCode } = await joinGroupAsNewcomer(token, input);
    await welcome(input, recoveryCode, `/groups/${groupId}`);
  });
}
