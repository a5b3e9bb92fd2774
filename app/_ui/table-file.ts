import { EvenhandError } from "@/lib/common/error";
import { checkTableBytes } from "@/lib/files/tables/table";

export const TABLE_FILE_TYPES = ".csv,.tsv,.tab,.txt,.xlsx,text/csv,text/tab-separated-values,text/plain";

/** A chosen file, as the table readers take it. One that is too large is refused unread. */
export async function tableFile(file: File): Promise<{ name: string; bytes: Uint8Array }> {
  const { name } = file;
  checkTableBytes(file.size, name);
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new EvenhandError("invalid-input", `${name} could not be opened. Is it a folder, or has it moved?`);
  }
}
