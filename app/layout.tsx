import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/actor";
import { Logo } from "@/app/_ui/logo";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Evenhand", template: "%s · Evenhand" },
  description: "Split chores fairly. Rank them in private, and let a draw that anyone can check do the rest.",
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  return (
    <html lang="en">
      <body className="mx-auto flex min-h-dvh max-w-3xl flex-col px-4 sm:px-6">
        <a href="#content" className="button not-focus:sr-only">
          Skip to the content
        </a>
        <nav aria-label="Site" className="flex items-center justify-between gap-4 py-3 sm:py-5 print:hidden">
          <Link
            href="/"
            className="flex min-h-11 shrink-0 items-center gap-2 text-lg font-semibold tracking-tight"
          >
            <Logo />
            Evenhand
          </Link>
          <Link href={actor ? "/account" : "/sign-in"} className="button button-quiet -me-3 min-w-0 shrink">
            {actor && <span className="sr-only">Your account: </span>}
            <bdi className="truncate">{actor?.name ?? "Sign in"}</bdi>
          </Link>
        </nav>
        <main id="content" className="page grow pt-3 pb-16">
          {children}
        </main>
        <footer className="border-line hint border-t py-3 print:hidden">
          <Link href="/check" prefetch={false} className="inline-block py-2 underline">
            Check a round
          </Link>
        </footer>
      </body>
    </html>
  );
}
