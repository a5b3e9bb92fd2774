"use client";

import { type ReactNode, useState } from "react";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { CopyButton } from "@/app/_ui/sharing/copy-button";
import { createTokenAction } from "./actions";

interface TokenMakerProps {
  liveIds: string[];
  hasPassword: boolean;
  /** Stands in for the form until she has signed in again. */
  signInAgain: ReactNode;
}

/** Shows a new token until it is dismissed or revoked. */
export function TokenMaker({ liveIds, hasPassword, signInAgain }: TokenMakerProps): ReactNode {
  const [made, setMade] = useState<{ id: string; token: string } | null>(null);
  if (made && liveIds.includes(made.id)) {
    return (
      <section aria-label="Your new token" className="card flex flex-col gap-3">
        <p role="status">
          <strong className="font-semibold">Copy your token now.</strong> It is shown only this once.
        </p>
        <code className="bg-sunk rounded-xl p-3 text-sm break-all select-all">{made.token}</code>
        <div className="flex flex-wrap gap-2 *:grow">
          <CopyButton text={made.token} label="Copy" />
          <button type="button" className="button button-primary" onClick={() => setMade(null)}>
            I have saved it
          </button>
        </div>
      </section>
    );
  }
  if (signInAgain) return signInAgain;
  return (
    <Form action={createTokenAction} onSuccess={setMade} className="card stack">
      <Field
        name="name"
        label="What is it for?"
        hint="For example, Payroll export."
        autoComplete="off"
        required
      />
      {hasPassword && <PasswordField />}
      <SubmitButton>Make a token</SubmitButton>
    </Form>
  );
}
