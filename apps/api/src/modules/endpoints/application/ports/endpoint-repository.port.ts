import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Change } from "#shared/domain/events.ts";
import type { Health } from "../../domain/outbox.ts";
import type { Target } from "./outbox-store.port.ts";

export interface Settings {
  url: string;
  /** Null is all. */
  types: string[] | null;
}

/** As the admin sees it. */
export interface Endpoint extends Settings, Pick<Health, "pausedBecause" | "lastError"> {
  id: string;
  status: "active" | "failing" | "paused";
  lagSeconds: number;
  setAside: number;
  lastErrorAt: string | null;
  lastSuccessAt: string | null;
  createdAt: string;
}

export interface SetAside extends Change {
  attempts: number;
  error: string | null;
  setAsideAt: string;
}

/** A change to an endpoint that does not exist does nothing. */
export interface EndpointRepository {
  newSecret(): string;
  /** Returns its id. */
  create(endpoint: Settings & { secret: string; position: number }): Promise<string>;
  find(id: string): Promise<Endpoint | undefined>;
  findTarget(id: string): Promise<Target | undefined>;
  list(page: PageRequest): Promise<Page<Endpoint>>;
  /** What is waiting and not of `keptTypes` is dropped. */
  update(id: string, settings: Partial<Settings>, keptTypes: string[] | undefined): Promise<void>;
  pause(id: string): Promise<void>;
  resume(id: string): Promise<void>;
  remove(id: string): Promise<void>;
  rotate(id: string, secret: string, overlapSeconds: number): Promise<void>;
  /** Never forwards, which would skip changes, unless those have been dropped. */
  rewind(id: string, to: { position: number; droppedThrough: number }): Promise<void>;
  listSetAside(id: string, page: PageRequest): Promise<Page<SetAside>>;
  /** Returns how many. */
  replay(id: string, changeId: string | undefined): Promise<number>;
}
