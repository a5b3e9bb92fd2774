import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/actor";
import { nextParam, type NextParamProps } from "@/app/_server/search-params";
import { Field } from "@/app/_ui/forms/field";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { LoginField, SignInInstead } from "@/app/_ui/forms/login-field";
import { PasswordField } from "@/app/_ui/forms/password-field";
import { NarrowPage, PageHeader } from "@/app/_ui/layout/page-frame";
import { passwordButtonClass, ProviderChoice } from "@/app/sign-in/provider-choice";
import { isSignUpOpen } from "@/lib/accounts/sign-up";
import { signUpAction } from "./actions";

export const metadata: Metadata = { title: "Create an account" };

export default async function SignUpPage(props: NextParamProps): Promise<ReactNode> {
  const next = await nextParam(props);
  if (await currentActor()) redirect(next);
  if (!(await isSignUpOpen())) {
    return (
      <NarrowPage>
        <PageHeader title="By invitation only">
          To get an account here, ask an organiser for an invitation or a join link, and open it.
        </PageHeader>
        <SignInInstead next={next} />
      </NarrowPage>
    );
  }
  return (
    <NarrowPage>
      <PageHeader title="Create an account">Were you sent an invitation? Open that link instead.</PageHeader>
      <ProviderChoice next={next} />
      <Form action={signUpAction.bind(null, next)} className="card stack">
        <Field name="name" label="Your name" hint="As the others know you." autoComplete="name" required />
        <LoginField isNew />
        <PasswordField isNew />
        <SubmitButton className={passwordButtonClass()}>Create account</SubmitButton>
      </Form>
      <SignInInstead next={next} />
    </NarrowPage>
  );
}
