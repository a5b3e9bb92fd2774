import type { ChangeEvent, ReactNode } from "react";
import { useDroppedFiles } from "@/app/_ui/use-dropped-files";
import { useHydrated } from "@/app/_ui/use-hydrated";

interface DropZoneProps {
  hasFiles: boolean;
  onFiles: (files: File[]) => void;
}

export function DropZone({ hasFiles, onFiles }: DropZoneProps): ReactNode {
  const isOver = useDroppedFiles(onFiles);
  const isReady = useHydrated();

  function onChoose({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles([...(target.files ?? [])]);
    // Otherwise a file that was removed could not be chosen again.
    target.value = "";
  }

  return (
    <label
      className={`has-focus-visible:outline-accent flex cursor-pointer flex-col items-center gap-3 rounded-2xl border-2 border-dashed px-5 text-center outline-offset-2 has-focus-visible:outline-2 ${hasFiles ? "py-4" : "py-12"} ${isOver ? "border-accent bg-accent-soft" : "border-line bg-card"}`}
    >
      <input type="file" multiple disabled={!isReady} onChange={onChoose} className="sr-only" />
      <span className={`button ${hasFiles ? "" : "button-primary"}`}>
        {hasFiles ? "Add a file" : "Choose files"}
      </span>
      {!hasFiles && (
        <span className="text-muted">
          or drop them here: the round’s record, and your receipt if you have it
        </span>
      )}
      <noscript>Checking runs in your browser, so it needs JavaScript.</noscript>
    </label>
  );
}
