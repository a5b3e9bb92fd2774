"use client";

import { type ReactNode, useEffect } from "react";
import { PageHeader } from "./page-frame";

const ASK_EVERY_MS = 2_000;

export async function serverIsWell(): Promise<boolean> {
  return (await fetch("/api/health").catch(() => null))?.ok ?? false;
}

/** Stands in for a page while the database is away, and brings the page back afterwards. */
export function Outage(): ReactNode {
  useEffect(() => {
    const timer = setInterval(async () => {
      if (!(await serverIsWell())) return;
      clearInterval(timer);
      location.reload();
    }, ASK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <>
      <PageHeader title="Evenhand will be back shortly">
        The server cannot reach its database just now. Nothing that you saved is lost, and a ranking that you
        began is kept on this device.
      </PageHeader>
      <p role="status">
        This page will come back by itself. If that takes more than a few minutes, tell whoever runs this
        server.
      </p>
    </>
  );
}
