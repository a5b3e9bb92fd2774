import { useEffect, useEffectEvent } from "react";

/** Takes a file dropped anywhere on the page, which the browser would otherwise open in the page's place. */
export function useDroppedFile(onFile: (file: File) => void): void {
  const handle = useEffectEvent((event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (file && event.type === "drop") onFile(file);
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("dragover", (event) => handle(event), listening);
    addEventListener("drop", (event) => handle(event), listening);
    return () => listening.abort();
  }, []);
}
