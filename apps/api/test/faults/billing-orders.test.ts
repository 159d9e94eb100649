import { afterAll, expect, it, onTestFinished } from "vitest";
import { startCluster } from "../../../../scripts/postgres-cluster.ts";
import { permutations, wrongEndings } from "../support/other-kinds.ts";
import { killAll } from "../support/service.ts";
import { startFleet } from "./harness.ts";

afterAll(killAll);

it("a payer's story ends in the right plan at each step, in every one of its 5,913 orders", async () => {
  const cluster = await startCluster();
  onTestFinished(cluster.destroy);
  const [service] = (await startFleet(cluster, 1)).instances;
  const orders = [1, 2, 3, 4, 5, 6, 7].flatMap((length) => permutations([...Array(length).keys()]));
  expect(orders).toHaveLength(5913);
  expect(await wrongEndings(service, orders, "all")).toEqual([]);
});
