import { actionActor } from "@/app/_server/actor";
import { download, jsonFile } from "@/app/_server/download";
import { exportAccount } from "@/lib/people/export-account";

export async function GET(): Promise<Response> {
  return download(async () => jsonFile("my-data", await exportAccount(await actionActor())));
}
