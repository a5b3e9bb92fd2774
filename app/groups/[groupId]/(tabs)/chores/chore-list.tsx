"use client";

import { type ReactNode, useState } from "react";
import { useHydrated } from "@/app/_ui/use-hydrated";
import type { Chore } from "@/lib/common/chore-fields";
import type { NameFault } from "@/lib/groups/names";
import { NameFaultBadge } from "../name-fault";
import { ChoreEditor } from "./chore-editor";

interface ChoreListProps {
  groupId: string;
  chores: Chore[];
  /** By id, in the order to offer them. */
  memberNames: Map<string, string>;
  faults: Map<string, NameFault>;
  editable: boolean;
}

/** Only a chore that is being edited has a form, whose choice of members can run to thousands. */
export function ChoreList({ chores, ...shared }: ChoreListProps): ReactNode {
  const hydrated = useHydrated();
  return (
    <ul aria-label="Chores" className="rows">
      {chores.map((chore) => (
        <ChoreRow key={chore.id} {...shared} {...{ chore, hydrated }} />
      ))}
    </ul>
  );
}

interface ChoreRowProps extends Omit<ChoreListProps, "chores"> {
  chore: Chore;
  hydrated: boolean;
}

function ChoreRow({ groupId, chore, memberNames, faults, editable, hydrated }: ChoreRowProps): ReactNode {
  const [editing, setEditing] = useState<"never" | "now" | "done">("never");
  if (editing === "now")
    return <ChoreEditor {...{ groupId, chore, memberNames }} close={() => setEditing("done")} />;
  return (
    <li className="row py-1.5">
      <div className="min-w-0 py-1">
        <bdi>{chore.name}</bdi> {chore.count > 1 && <span className="badge ms-1">× {chore.count}</span>}
        {chore.count > 1 && faults.has(chore.id) && " "}
        <NameFaultBadge fault={faults.get(chore.id)} />
        {chore.note && (
          <p className="hint">
            <bdi>{chore.note}</bdi>
          </p>
        )}
        {chore.pinnedToId && (
          <p className="text-accent text-sm font-medium">
            Pinned to <bdi>{memberNames.get(chore.pinnedToId)}</bdi>
          </p>
        )}
      </div>
      {editable && (
        <button
          type="button"
          className="button button-quiet -me-2"
          aria-label={`Edit ${chore.name}`}
          disabled={!hydrated}
          autoFocus={editing === "done"}
          onClick={() => setEditing("now")}
        >
          Edit
        </button>
      )}
    </li>
  );
}
