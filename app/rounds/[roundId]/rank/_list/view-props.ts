import type { Dispatch } from "react";
import type { Edit } from "../edits";
import type { Item } from "../items";
import type { Place } from "../places";

export interface RowProps {
  item: Item;
  edit: Dispatch<Edit>;
  /** Undefined in a short list, which has no bulk moves. */
  selected: boolean | undefined;
  onSelect: (id: string) => void;
}

export interface ViewProps extends Pick<RowProps, "edit" | "onSelect"> {
  /** What the search leaves, in the order of the terms. */
  items: Item[];
  places: Map<string, Place>;
  last: Edit | null;
  selection: ReadonlySet<string> | undefined;
}
