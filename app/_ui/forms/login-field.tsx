import Link from "next/link";
import type { ReactNode } from "react";
import { withNext } from "@/lib/accounts/return-path";
import { Field } from "./field";

export function LoginField({ isNew, suggestion }: { isNew?: boolean; suggestion?: string }): ReactNode {
  return (
    <Field
      name="login"
      label="Login"
      defaultValue={suggestion}
      autoComplete="username"
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      required
      hint={isNew && "What you will sign in with: a plain name or an email address."}
    />
  );
}

export function SignInInstead({ next }: { next: string }): ReactNode {
  return (
    <p className="text-muted text-center">
      Already have an account?{" "}
      <Link href={withNext("/sign-in", next)} className="link">
        Sign in instead
      </Link>
    </p>
  );
}
