import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import type { OwnAccount } from "@/lib/accounts/get-account";
import { provider } from "@/lib/accounts/single-sign-on/provider";

const EITHER = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** Names the ways in that a lesser step leaves, and points to the one that leaves none. */
export function WhatRemains({
  email,
  connected,
  hasPassword,
  keepsPassword = false,
}: OwnAccount & { keepsPassword?: boolean }): ReactNode {
  const ways = [
    hasPassword && keepsPassword && "your password",
    hasPassword && connected && `the connection to ${provider()?.name}`,
    email && `the address ${email}`,
  ].filter((way) => typeof way === "string");
  if (ways.length === 0) return null;
  return (
    <Notice>
      This does not remove {EITHER.format(ways)}. If somebody else may have got in,{" "}
      <Link href="/account/take-back" className="link">
        take back your account
      </Link>
      .
    </Notice>
  );
}
