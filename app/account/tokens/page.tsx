import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import type { SearchParams } from "@/app/_server/search-params";
import { LocalTime } from "@/app/_ui/dates";
import { ConfirmButton } from "@/app/_ui/forms/confirm-button";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { ProblemNotice } from "@/app/sign-in/problem-notice";
import { type ApiToken, listApiTokens } from "@/lib/accounts/api-tokens";
import { signedInRecently } from "@/lib/accounts/confirm-identity";
import { getAccount } from "@/lib/accounts/get-account";
import { SignInAgain } from "../sign-in-again";
import { revokeTokenAction } from "./actions";
import { TokenMaker } from "./token-maker";

export const metadata: Metadata = { title: "API tokens" };

function TokenRow({ id, name, createdAt, lastUsedAt }: ApiToken): ReactNode {
  return (
    <li className="row">
      <div className="min-w-0 grow">
        <p dir="auto" className="font-medium">
          {name}
        </p>
        <p className="hint">
          Made <LocalTime at={createdAt} />. Last used: {lastUsedAt ? <LocalTime at={lastUsedAt} /> : "never"}
          .
        </p>
      </div>
      <ConfirmButton
        label={
          <>
            Revoke<span className="sr-only"> {name}</span>
          </>
        }
        className="button shrink-0"
        question={`Revoke “${name}”?`}
        confirm="Revoke it"
        danger
        action={revokeTokenAction.bind(null, id)}
      >
        Any program that uses it is locked out at once.
      </ConfirmButton>
    </li>
  );
}

export default async function TokensPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await pageActor("/account/tokens");
  const [tokens, { hasPassword }] = await Promise.all([listApiTokens(actor), getAccount(actor)]);
  return (
    <NarrowPage>
      <PageHeader title="API tokens" back={{ href: "/account", label: "Your account" }}>
        A token lets a program act as you in all your groups, and read your rankings. Keep it as safe as a
        password. Changing your password or signing out everywhere ends all your tokens.
      </PageHeader>
      <ProblemNotice query={await searchParams} />
      <TokenMaker
        liveIds={tokens.map(({ id }) => id)}
        hasPassword={hasPassword}
        signInAgain={!hasPassword && !signedInRecently(actor) && <SignInAgain next="/account/tokens" />}
      />
      {tokens.length === 0 ? (
        <EmptyState title="No tokens yet">You need one only to use Evenhand from a script.</EmptyState>
      ) : (
        <ul aria-label="Your tokens" className="rows">
          {tokens.map((token) => (
            <TokenRow key={token.id} {...token} />
          ))}
        </ul>
      )}
      <p className="hint">
        Programs send it as <code>Authorization: Bearer …</code> to the paths in the{" "}
        <a className="link" href="/api/v1/openapi.json" download>
          OpenAPI description
        </a>
        .
      </p>
    </NarrowPage>
  );
}
