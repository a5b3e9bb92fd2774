import { expect, test } from "vitest";
import { useTestDatabase } from "../../support/database.ts";
import { apiHousehold } from "./client.ts";

useTestDatabase();

test("a program gets the mechanism that it names, and else the released default", async () => {
  const { ann, group } = await apiHousehold();
  const create = async (plan: object) => (await ann("POST", `${group}/rounds`, plan)).body;
  expect((await create({ status: "open" })).terms.mechanism.name).toBe("consecutive-pick");
  const fitted = await create({ status: "open", mechanism: "fitted-pick" });
  expect(fitted.terms.mechanism.name).toBe("fitted-pick");

  await create({ status: "open", mechanism: "rotating-pick", rota: true });
  const draft = await create({ mechanism: "rotating-pick" });
  expect(draft.plan).not.toHaveProperty("rota");
  const replaced = await ann("PUT", `/rounds/${draft.id}/plan`, { title: "Again" });
  expect(replaced.body.plan.mechanism).toBe("consecutive-pick");
});
