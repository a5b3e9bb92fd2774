import { z } from "zod";
import { acceptInvitation } from "@/lib/groups/invitations/accept-invitation";
import { listInvitations, renewInvitation } from "@/lib/groups/invitations/invitations";
import { operation } from "../_http/operation";
import { byId, pageOf, pageQuery, pageSchema } from "../_http/paging";

export const invitationSchema = z.object({
  token: z.string().describe("Whoever holds it can take the seat, once."),
  path: z.string().describe("Put the server's address before it to make the link for a browser."),
});

export const invitedSchema = z.object({ id: z.uuid(), name: z.string(), invitation: invitationSchema });

export function invitationOf(token: string): z.infer<typeof invitationSchema> {
  return { token, path: `/invite/${token}` };
}

export const INVITATION_OPERATIONS = [
  operation({
    id: "listInvitations",
    summary: "The members who have yet to join, with their invitations (organisers)",
    method: "GET",
    path: "/groups/{groupId}/invitations",
    query: pageQuery,
    answer: pageSchema(
      invitedSchema.extend({ invitation: invitationSchema.nullable().describe("Null once expired.") }),
    ),
    handle: async ({ actor, params, query }) => {
      const seats = (await listInvitations(actor, params.groupId)).map(({ id, name, token }) => ({
        id,
        name,
        invitation: token === null ? null : invitationOf(token),
      }));
      return pageOf(seats, query, byId);
    },
  }),
  operation({
    id: "renewInvitation",
    summary: "Replace a member's invitation (organisers)",
    method: "POST",
    path: "/groups/{groupId}/members/{memberId}/invitation",
    status: 201,
    answer: invitationSchema,
    handle: async ({ actor, params }) =>
      invitationOf((await renewInvitation(actor, params.groupId, params.memberId)).token),
  }),
  operation({
    id: "acceptInvitation",
    summary: "Take the seat that an invitation is for",
    method: "POST",
    path: "/invitations/accept",
    body: z.strictObject({ token: z.string() }),
    answer: z.object({ groupId: z.uuid(), memberId: z.uuid() }),
    handle: ({ actor, body }) => acceptInvitation(actor, body.token),
  }),
];
