"use server";

import { change } from "@/app/_server/change";
import { formText } from "@/app/_server/form-text";
import type { ActionResult } from "@/app/_ui/action-result";
import { removeAddress, requestAddress } from "@/lib/notify/change-address";
import { chooseNotices } from "@/lib/notify/choose-notices";

export async function requestAddressAction(form: FormData): Promise<ActionResult> {
  return change((actor) => requestAddress(actor, formText(form, "email", "password")));
}

export async function removeAddressAction(form: FormData): Promise<ActionResult> {
  return change((actor) => removeAddress(actor, formText(form, "password")));
}

export async function chooseNoticesAction(form: FormData): Promise<ActionResult> {
  return change((actor) => chooseNotices(actor, { wanted: form.getAll("wanted") }));
}
