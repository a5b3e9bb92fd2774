import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { CopyButton } from "@/app/_ui/sharing/copy-button";
import { recoveryCodeSavedAction } from "./actions";

/** `aside` is for a page with a next step of its own, which the card must not outshine. */
export function RecoveryCodeCard({ code, aside }: { code: string; aside?: boolean }): ReactNode {
  return (
    <section aria-label="Your recovery code" className="card flex flex-col gap-3">
      <p className={aside ? "text-sm" : undefined}>
        <strong className="font-semibold">Write down your recovery code.</strong> It gets you back in if you
        forget your password. Keep it to yourself.
      </p>
      <code className="bg-sunk rounded-xl px-2 py-3 text-center font-semibold select-all sm:text-lg">
        {code}
      </code>
      <Form action={recoveryCodeSavedAction} className="flex flex-wrap gap-2 *:grow">
        <CopyButton text={code} label="Copy" />
        <SubmitButton className={aside ? "button" : undefined}>I have saved it</SubmitButton>
      </Form>
    </section>
  );
}
