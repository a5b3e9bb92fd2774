"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Keeps a waiting page current while someone is looking at it. */
export function AutoRefresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    async function refreshIfReachable(): Promise<void> {
      if (document.hidden) return;
      // A failed refresh makes Next reload the page, which would show the browser's own error screen.
      const health = await fetch("/api/health").catch(() => null);
      if (health?.ok) router.refresh();
    }
    const timer = setInterval(refreshIfReachable, seconds * 1_000);
    document.addEventListener("visibilitychange", refreshIfReachable);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", refreshIfReachable);
    };
  }, [router, seconds]);
  return null;
}
