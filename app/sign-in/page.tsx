import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/actor";
import { nextParam, type NextParamProps } from "@/app/_server/next-param";
import { Form } from "@/app/_ui/form";
import { LoginField } from "@/app/_ui/login-field";
import { NarrowPage } from "@/app/_ui/narrow-page";
import { PageHeader } from "@/app/_ui/page-header";
import { PasswordField } from "@/app/_ui/password-field";
import { SubmitButton } from "@/app/_ui/submit-button";
import { withNext } from "@/lib/accounts/return-path";
import { isSignUpOpen } from "@/lib/accounts/sign-up";
import { signInAction } from "./actions";
import { ProblemNotice } from "./problem-notice";
import { passwordButtonClass, ProviderChoice } from "./provider-choice";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: NextParamProps): Promise<ReactNode> {
  const next = await nextParam(props);
  if (await currentActor()) redirect(next);
  return (
    <NarrowPage>
      <PageHeader title="Sign in" />
      <ProblemNotice query={await props.searchParams} />
      <ProviderChoice next={next} />
      <Form action={signInAction.bind(null, next)} className="card stack">
        <LoginField />
        <PasswordField />
        <SubmitButton className={passwordButtonClass()}>Sign in</SubmitButton>
        <Link href={withNext("/recover", next)} className="link self-center py-1 text-sm">
          Forgotten your password?
        </Link>
      </Form>
      <p className="text-muted text-center">
        New here?{" "}
        {(await isSignUpOpen()) ? (
          <Link href={withNext("/sign-up", next)} className="link">
            Create an account
          </Link>
        ) : (
          "Open the link that your organiser gave you."
        )}
      </p>
    </NarrowPage>
  );
}
