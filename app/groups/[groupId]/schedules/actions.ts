"use server";

import { redirect } from "next/navigation";
import { actionActor } from "@/app/_server/actor";
import { attempt } from "@/app/_server/attempt";
import { change } from "@/app/_server/change";
import type { ActionResult } from "@/app/_ui/action-result";
import { createSchedule } from "@/lib/rounds/schedules/create-schedule";
import { deleteSchedule } from "@/lib/rounds/schedules/delete-schedule";
import { pauseSchedule } from "@/lib/rounds/schedules/pause-schedule";
import { type ComingRound, previewSchedule } from "@/lib/rounds/schedules/preview-schedule";
import { resumeSchedule } from "@/lib/rounds/schedules/resume-schedule";
import type { SettingsInput } from "@/lib/rounds/schedules/settings";
import { updateSchedule } from "@/lib/rounds/schedules/update-schedule";

export async function previewScheduleAction(
  groupId: string,
  settings: SettingsInput,
  scheduleId?: string,
): Promise<ActionResult<ComingRound[]>> {
  return attempt(async () => previewSchedule(await actionActor(), groupId, settings, scheduleId));
}

export async function saveScheduleAction(
  groupId: string,
  settings: SettingsInput,
  scheduleId?: string,
): Promise<ActionResult> {
  return attempt(async () => {
    const actor = await actionActor();
    if (scheduleId === undefined) await createSchedule(actor, groupId, settings);
    else await updateSchedule(actor, groupId, scheduleId, settings);
    redirect(`/groups/${groupId}`);
  });
}

export async function pauseScheduleAction(groupId: string, scheduleId: string): Promise<ActionResult> {
  return change((actor) => pauseSchedule(actor, groupId, scheduleId));
}

export async function resumeScheduleAction(groupId: string, scheduleId: string): Promise<ActionResult> {
  return change((actor) => resumeSchedule(actor, groupId, scheduleId));
}

export async function deleteScheduleAction(groupId: string, scheduleId: string): Promise<ActionResult> {
  return attempt(async () => {
    await deleteSchedule(await actionActor(), groupId, scheduleId);
    redirect(`/groups/${groupId}`);
  });
}
