import { actionActor } from "@/app/_server/actor";
import { csvFile, download } from "@/app/_server/download";
import { linkToShare } from "@/app/_server/origin";
import type { GroupPageProps } from "@/app/_server/page-group";
import { writeCsv } from "@/lib/files/write-csv";
import { listInvitations } from "@/lib/groups/invitations/invitations";

export async function GET(_request: Request, { params }: GroupPageProps): Promise<Response> {
  return download(async () => {
    const seats = await listInvitations(await actionActor(), (await params).groupId);
    const { url } = await linkToShare("/invite/");
    const rows = seats.map(({ name, email, token, expiresAt }) => [
      name,
      email,
      token && `${url}${token}`,
      token && expiresAt ? expiresAt.toISOString() : "expired",
    ]);
    return csvFile("invitations", writeCsv([["Name", "Email", "Link", "Valid until"], ...rows]));
  });
}
