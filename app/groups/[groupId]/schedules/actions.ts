"use server";

import { redirect } from "next/navigation";
import { attempt, change } from "@/app/_server/action";
import { actionActor } from "@/app/_server/actor";
import type { ActionResult } from "@/app/_ui/forms/actions";
import {
  createSchedule,
  deleteSchedule,
  pauseSchedule,
  resumeSchedule,
  updateSchedule,
} from "@/lib/schedules/change-schedule";
import { type ComingRound, previewSchedule } from "@/lib/schedules/preview-schedule";
import type { SettingsInput } from "@/lib/schedules/settings";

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
