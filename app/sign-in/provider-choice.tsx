import type { ReactNode } from "react";
import { withNext } from "@/lib/accounts/return-path";
import { provider } from "@/lib/accounts/single-sign-on/provider";

/** Goes above a password form, and is nothing on a server without single sign-on. */
export function ProviderChoice({ next }: { next: string }): ReactNode {
  const name = provider()?.name;
  if (!name) return null;
  return (
    <div className="stack">
      {/* Not a Link, whose prefetch would start a sign-in. */}
      <a href={withNext("/sign-in/provider", next)} className="button button-primary">
        Continue with {name}
      </a>
      <p className="hint text-center">or use a password</p>
    </div>
  );
}

/** A screen has one main button, and single sign-on takes that place. */
export function passwordButtonClass(): string | undefined {
  return provider() ? "button" : undefined;
}
