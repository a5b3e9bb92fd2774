import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { provider } from "@/lib/accounts/single-sign-on/provider";
import { signInAgainAction } from "./single-sign-on-actions";

/** Stands where a password would be asked for, for an account that has none. */
export function SignInAgain({ next }: { next: string }): ReactNode {
  const name = provider()?.name;
  if (!name)
    return <p className="card">This needs a password. Ask whoever runs this server to reset yours.</p>;
  return (
    <Form action={signInAgainAction.bind(null, next)} className="card stack">
      <p>First sign in again, so that we know it is you. You come straight back here.</p>
      <SubmitButton>Confirm with {name}</SubmitButton>
    </Form>
  );
}
