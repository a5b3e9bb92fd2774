import { writeChoreList } from "@/lib/groups/chores/chore-lines";
import { STARTER_LISTS } from "@/lib/groups/chores/starter-lists";
import type { StarterText } from "./chore-starter";

/** Made on the server, which keeps the code that reads lists out of the browser. */
export const STARTER_TEXTS: StarterText[] = [
  ...STARTER_LISTS.map(({ id, label, chores }) => ({ id, label, text: writeChoreList(chores) })),
  { id: "own", label: "My own", text: "" },
];
