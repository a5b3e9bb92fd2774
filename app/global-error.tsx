"use client";

import type { ReactNode } from "react";
import ErrorPage from "./error";
import "./globals.css";

/** For a failure in the root layout itself. */
export default function GlobalError(): ReactNode {
  return (
    <html lang="en">
      <body className="mx-auto max-w-3xl px-4 sm:px-6">
        <title>Evenhand</title>
        <main className="page py-16">
          <ErrorPage />
        </main>
      </body>
    </html>
  );
}
