export { updateChore as renameChore } from "./update-chore.ts";
