"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Outage, serverIsWell } from "./_ui/layout/outage";
import { PageHeader } from "./_ui/layout/page-frame";

export default function ErrorPage(): ReactNode {
  // Next keeps an error's cause from the browser, so the page has to ask.
  const [isOutage, setIsOutage] = useState(false);
  useEffect(() => {
    void serverIsWell().then((isWell) => setIsOutage(!isWell));
  }, []);
  if (isOutage) return <Outage />;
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
