import { expect, onTestFinished } from "vitest";
import { standIn } from "./loopback.ts";

export const itemOf = ({ body }) => JSON.parse(body).data;

/** An endpoint with a receiver of its own. `taken` has the items that it answered 200 to. */
export async function connectEndpoint(app, answer = (_item, _request) => [200], settings = {}) {
  const taken = [];
  const receiver = await standIn(async (request) => {
    const [status, headers] = (await answer(itemOf(request), request)) ?? [];
    if (status === 200) taken.push(itemOf(request));
    return [status, {}, headers];
  });
  const { status, body } = await app.admin("/v1/endpoints", { json: { url: `${receiver.url}/hook`, ...settings } });
  expect(status).toBe(201);
  const path = `/v1/endpoints/${body.id}`;
  onTestFinished(() => app.admin(path, { method: "DELETE" }).finally(receiver.close));
  return {
    ...body,
    receiver,
    path,
    taken,
    types: () => taken.map(({ type }) => type),
    state: async () => (await app.admin(path)).body,
    post: async (verb, json = {}) => (await app.admin(`${path}/${verb}`, { json })).body,
  };
}
