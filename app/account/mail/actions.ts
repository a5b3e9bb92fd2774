"use server";

import { change, formText } from "@/app/_server/action";
import type { ActionResult } from "@/app/_ui/forms/actions";
import { removeAddress, requestAddress } from "@/lib/accounts/mail/change-address";
import { chooseNotices } from "@/lib/accounts/mail/mail-settings";

export async function requestAddressAction(form: FormData): Promise<ActionResult> {
  return change((actor) => requestAddress(actor, formText(form, "email", "password")));
}

export async function removeAddressAction(form: FormData): Promise<ActionResult> {
  return change((actor) => removeAddress(actor, formText(form, "password")));
}

export async function chooseNoticesAction(form: FormData): Promise<ActionResult> {
  return change((actor) => chooseNotices(actor, { wanted: form.getAll("wanted") }));
}
