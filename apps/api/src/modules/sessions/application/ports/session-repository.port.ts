import type { Repository } from "#shared/application/mirror.ts";
import type { SessionProfile } from "../../domain/session.ts";

export interface SessionRepository extends Repository<SessionProfile> {
  /** Drops one small batch of those that ended, expired or were erased this long ago, and returns its size. */
  dropOlderThan(days: number): Promise<number>;
}
