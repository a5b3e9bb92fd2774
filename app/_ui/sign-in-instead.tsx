import Link from "next/link";
import type { ReactNode } from "react";
import { withNext } from "@/lib/accounts/return-path";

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
