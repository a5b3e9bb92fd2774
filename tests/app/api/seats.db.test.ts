import { expect, test } from "vitest";
import { vacateSeat } from "../../../lib/groups/members/lose-seat.ts";
import { verifyRecord } from "../../../lib/index.ts";
import { useTestDatabase } from "../../support/database.ts";
import { makeOutsider } from "../../support/people.ts";
import { apiHousehold, clientOf, problem } from "./client.ts";

useTestDatabase();

test("a program learns who may read, which place changed hands, and why its ballot is refused", async () => {
  const { ann, ben, group, people } = await apiHousehold();
  const [ida] = (await ann("POST", `${group}/members`, { members: [{ name: "Ida", role: "auditor" }] })).body
    .items;
  const audited = await ann("POST", `${group}/rounds`, {
    status: "open",
    disclosure: "auditors",
    auditorIds: [ida.id],
  });
  expect(audited).toMatchObject({ status: 201, body: { readers: [], changedSeats: [] } });

  const { id, groupId } = (await ann("POST", `${group}/rounds`, { status: "open", disclosure: "members" }))
    .body;
  const round = `/rounds/${id}`;
  await ben("PUT", `${round}/ballot`, { ranking: ["Dishes"] });
  const heir = await clientOf(await makeOutsider());
  const { token } = await vacateSeat(people[0].actor, groupId, people[1].memberId);
  await heir("POST", "/invitations/accept", { token });

  const [put, got] = [
    await heir("PUT", `${round}/ballot`, { ranking: [] }),
    await heir("GET", `${round}/ballot`),
  ];
  expect([put, got]).toMatchObject([problem(409, "conflict"), problem(404, "not-found")]);
  for (const { body } of [put, got]) expect(body.detail).toContain("its ranking stands for this round");
  await ann("POST", `${round}/close`);
  expect((await heir("GET", round)).body).toMatchObject({
    readers: [{ name: "Ann" }, { name: "Ben" }],
    changedSeats: [
      { name: "Ben", changes: [{ kind: "vacated" }, { kind: "taken" }], ballotFrom: "earlier-account" },
    ],
  });
  expect(await heir("GET", `${round}/full-record`)).toMatchObject(problem(403, "forbidden"));
  const [record, receipt] = [await ben("GET", `${round}/record`), await ben("GET", `${round}/receipt`)];
  expect([receipt.status, verifyRecord(record.body, receipt.body).ok]).toEqual([200, true]);
});
