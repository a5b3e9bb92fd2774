"use client";

import type { ReactNode } from "react";
import { PageHeader } from "@/app/_ui/page-header";

export default function ErrorPage(): ReactNode {
  return (
    <>
      <PageHeader title="This page could not be shown">
        Nothing that you saved is lost. If it keeps happening, tell whoever runs this server.
      </PageHeader>
      <button type="button" className="button button-primary self-start" onClick={() => location.reload()}>
        Try again
      </button>
    </>
  );
}
