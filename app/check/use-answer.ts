import { useEffect, useState } from "react";
import type { Answer, Question } from "./check.worker";

const CRASHED: Answer = {
  state: "unreadable",
  message: "This browser could not run the checks. Reload the page and try again.",
};

/** Null while the worker is checking, or with no files. A new question ends its work and starts another. */
export function useAnswer(question: Question): Answer | null {
  const [answered, setAnswered] = useState<{ question: Question; answer: Answer } | null>(null);

  useEffect(() => {
    if (question.files.length === 0) return;
    const worker = new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Answer>) => setAnswered({ question, answer: data });
    worker.onerror = () => setAnswered({ question, answer: CRASHED });
    worker.postMessage(question);
    return () => worker.terminate();
  }, [question]);

  return answered?.question === question ? answered.answer : null;
}
