"use server";

import { change } from "@/app/_server/change";
import type { ActionResult } from "@/app/_ui/action-result";
import { renewCalendarToken, revokeCalendarToken } from "@/lib/rounds/duties/calendar-link";

export async function renewFeed(): Promise<ActionResult> {
  return change(renewCalendarToken);
}

export async function revokeFeed(): Promise<ActionResult> {
  return change(revokeCalendarToken);
}
