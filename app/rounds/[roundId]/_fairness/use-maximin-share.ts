import { useEffect, useState } from "react";
import type { ShareAnswer, ShareQuestion } from "./share.worker";

const TYPING_PAUSE_MS = 250;

type Reply = ShareAnswer | "failed";

/** Null while the worker is searching. New costs end its search and start another. */
export function useMaximinShare(costs: number[], memberCount: number): Reply | null {
  const [answered, setAnswered] = useState<{ costs: number[]; reply: Reply } | null>(null);

  useEffect(() => {
    let worker: Worker | undefined;
    const timer = setTimeout(() => {
      worker = new Worker(new URL("./share.worker.ts", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }: MessageEvent<ShareAnswer>) => setAnswered({ costs, reply: data });
      worker.onerror = () => setAnswered({ costs, reply: "failed" });
      worker.postMessage({ costs, memberCount } satisfies ShareQuestion);
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [costs, memberCount]);

  return answered?.costs === costs ? answered.reply : null;
}
