import { useEffect, useEffectEvent, useState } from "react";

/**
 * Takes files dropped anywhere on the page, because the browser would open one that just missed in the page's
 * place. Answers whether some are being held over it.
 */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const handle = useEffectEvent((event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, (event) => handle(event), listening);
    return () => listening.abort();
  }, []);
  return isOver;
}
