import type { ReactNode } from "react";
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
