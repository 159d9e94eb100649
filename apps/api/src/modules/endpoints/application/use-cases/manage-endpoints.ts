import { NotFoundError } from "@rosterd/kernel/errors";
import type { FeedReader } from "#shared/application/feed.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Answer } from "../../domain/outbox.ts";
import { checkUrl } from "../../domain/target.ts";
import type { Endpoint, EndpointRepository, SetAside, Settings } from "../ports/endpoint-repository.port.ts";
import type { Send } from "../ports/outbox-store.port.ts";

type WithSecret = Endpoint & { secret: string };

export interface ManageEndpoints extends Pick<EndpointRepository, "list"> {
  create(settings: Pick<Settings, "url"> & Partial<Settings>): Promise<WithSecret>;
  get(id: string): Promise<Endpoint>;
  update(id: string, settings: Partial<Settings>): Promise<Endpoint>;
  pause(id: string): Promise<Endpoint>;
  resume(id: string): Promise<Endpoint>;
  remove(id: string): Promise<void>;
  rotate(id: string, overlapSeconds: number): Promise<WithSecret>;
  test(id: string): Promise<Answer & { delivered: boolean }>;
  rewind(id: string, to: string): Promise<Endpoint & { rewoundTo: string | null }>;
  listSetAside(id: string, page: PageRequest): Promise<Page<SetAside>>;
  replay(id: string, changeId: string | undefined): Promise<{ replayed: number }>;
}

interface Dependencies {
  endpoints: EndpointRepository;
  feed: FeedReader;
  send: Send;
  isLinkLocal(host: string): boolean;
  /** Says that something may have become due. */
  onChanged(): void;
}

export function createManageEndpoints({
  endpoints,
  feed,
  send,
  isLinkLocal,
  onChanged,
}: Dependencies): ManageEndpoints {
  async function get(id: string): Promise<Endpoint> {
    const endpoint = await endpoints.find(id);
    if (!endpoint) throw new NotFoundError("Endpoint");
    return endpoint;
  }
  function changed(id: string): Promise<Endpoint> {
    onChanged();
    return get(id);
  }

  return {
    get,
    list: endpoints.list,
    async create({ url, types = null }) {
      feed.typesOf(types);
      const secret = endpoints.newSecret();
      const id = await endpoints.create({ url: checkUrl(url, isLinkLocal), types, secret, position: await feed.end() });
      return { ...(await changed(id)), secret };
    },
    async update(id, { url, types }) {
      await endpoints.update(id, { url: url && checkUrl(url, isLinkLocal), types }, feed.typesOf(types));
      return changed(id);
    },
    pause: (id) => endpoints.pause(id).then(() => changed(id)),
    resume: (id) => endpoints.resume(id).then(() => changed(id)),
    remove: (id) =>
      get(id)
        .then(() => endpoints.remove(id))
        .then(onChanged),
    async rotate(id, overlapSeconds) {
      const secret = endpoints.newSecret();
      await endpoints.rotate(id, secret, overlapSeconds);
      return { ...(await get(id)), secret };
    },
    async test(id) {
      const target = await endpoints.findTarget(id);
      if (!target) throw new NotFoundError("Endpoint");
      const item = {
        id: crypto.randomUUID(),
        type: "endpoint.test",
        source: "test",
        subjectId: id,
        occurredAt: new Date().toISOString(),
        data: null,
      };
      const answer = await send(target, item);
      return { ...answer, delivered: !answer.error };
    },
    async rewind(id, to) {
      const place = await feed.seek(to);
      await endpoints.rewind(id, place);
      return { ...(await changed(id)), rewoundTo: place.occurredAt };
    },
    listSetAside: (id, page) => get(id).then(() => endpoints.listSetAside(id, page)),
    async replay(id, changeId) {
      const replayed = await endpoints.replay(id, changeId);
      await changed(id);
      if (changeId && replayed === 0) throw new NotFoundError("Change");
      return { replayed };
    },
  };
}
