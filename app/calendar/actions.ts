"use server";

import { change } from "@/app/_server/action";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { renewCalendarToken, revokeCalendarToken } from "@/lib/duties/calendar";

export async function renewFeed(): Promise<ActionResult> {
  return change(renewCalendarToken);
}

export async function revokeFeed(): Promise<ActionResult> {
  return change(revokeCalendarToken);
}
