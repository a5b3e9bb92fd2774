import { writeFile } from "node:fs/promises";
import { format, resolveConfig } from "prettier";

/** Writes a generated file in the project's own layout. */
export async function saveJson(filepath: string, value: object): Promise<void> {
  const style = await resolveConfig(filepath);
  await writeFile(filepath, await format(JSON.stringify(value), { ...style, filepath }));
  console.log(`Wrote ${filepath}`);
}
