import "server-only";
import NextAuth, { AuthError, CredentialsSignin, type NextAuthConfig } from "next-auth";
import type { JWT } from "next-auth/jwt";
import CredentialsProvider from "next-auth/providers/credentials";
import { cookies } from "next/headers";
import type { NextRequest } from "next/server";
import { authenticate, type SignIn } from "@/lib/accounts/passwords/authenticate";
import type { Credentials } from "@/lib/accounts/passwords/credentials";
import { EvenhandError, isEvenhandError } from "@/lib/common/error";
import { now } from "@/lib/platform/clock";
import { instanceSecret } from "@/lib/platform/instance-secret";
import { log } from "@/lib/platform/log";
import { requestOrigin } from "./origin";

declare module "next-auth" {
  interface User {
    signIn?: SignIn;
  }
  interface Session {
    signIn?: unknown;
  }
}

export const SIGN_IN_SECONDS = 90 * 24 * 60 * 60;

/** Tells the next page that she signed out on purpose, which a missing sign-in alone does not. */
export const SIGNED_OUT_COOKIE = "evenhand.signed-out";

/** Carries a refusal through next-auth, which would take any other error for a fault in its settings. */
class RefusedSignIn extends CredentialsSignin {
  constructor(readonly refusal: EvenhandError) {
    super();
    this.code = refusal.code;
  }
}

function logFailure(error: Error): void {
  // A mistyped password, or a cookie from another Evenhand on the same host, is no fault of the server's.
  const routine = error instanceof AuthError && ["CredentialsSignin", "JWTSessionError"].includes(error.type);
  if (!routine) log.error({ err: error }, "Sign-in failed");
}

/** next-auth's session route renews the cookie for whoever asks, so the first one's date is carried along. */
function unlessTooOld(token: JWT): JWT | null {
  const since = typeof token.since === "number" ? token.since : (token.iat ?? 0);
  return now().getTime() / 1000 - since < SIGN_IN_SECONDS ? { ...token, since } : null;
}

/** Made on demand, because the secret is in the database and a build has none. */
export async function configure(): Promise<NextAuthConfig> {
  return {
    useSecureCookies: (await requestOrigin()).protocol === "https:",
    secret: await instanceSecret("auth"),
    // A household reaches one server under several names: localhost, a LAN address, a proxy.
    trustHost: true,
    session: { strategy: "jwt", maxAge: SIGN_IN_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in", signOut: "/account" },
    logger: { error: logFailure },
    providers: [
      CredentialsProvider({
        credentials: { login: {}, password: {} },
        authorize: async (credentials) => {
          const signIn = await authenticate(credentials).catch((error: unknown) => {
            throw isEvenhandError(error) ? new RefusedSignIn(error) : error;
          });
          return signIn && { id: signIn.accountId, signIn };
        },
      }),
    ],
    callbacks: {
      jwt: ({ token, user }) => (user ? { sub: user.id, signIn: user.signIn } : unlessTooOld(token)),
      session: ({ session, token }) => ({ expires: session.expires, signIn: token.signIn }),
    },
  };
}

const nextAuth = NextAuth(configure);

export const { auth, handlers } = nextAuth;

/** Next reports the server's own address as the request's, and next-auth would redirect there. */
export async function asSentTo(origin: URL, request: NextRequest): Promise<NextRequest> {
  const { nextUrl, method, headers } = request;
  // The web server bounds a stated length. A body with none could be endless, so it is left unread.
  const body = method === "POST" && headers.has("content-length") ? await request.text() : undefined;
  // Not a new NextRequest, which would turn 127.0.0.1 into localhost.
  const asSent = new Request(new URL(nextUrl.pathname + nextUrl.search, origin), { method, headers, body });
  return Object.assign(asSent, { nextUrl }) as NextRequest;
}

/** Sets the cookie only. The caller redirects by path, which keeps the browser on the host it came by. */
export async function startSignIn({ login, password }: Credentials): Promise<void> {
  try {
    await nextAuth.signIn("credentials", { login, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (error instanceof RefusedSignIn) throw error.refusal;
    if (!(error instanceof CredentialsSignin)) throw error;
    throw new EvenhandError("invalid-input", "That login and password do not go together.", "password");
  }
}

export async function endSignIn(): Promise<void> {
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
  const secure = (await requestOrigin()).protocol === "https:";
  (await cookies()).set(SIGNED_OUT_COOKIE, "1", { httpOnly: true, sameSite: "lax", secure, maxAge: 60 });
}
