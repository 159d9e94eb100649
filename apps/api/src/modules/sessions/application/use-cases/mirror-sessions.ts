import { createMirror, type MirrorPorts } from "#shared/application/create-mirror.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import { SESSION, type Session } from "../../domain/session.ts";
import type { SessionRepository } from "../ports/session-repository.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"session", Session> {}
}

/** It has no listing: Clerk lists sessions only user by user. */
export const createSessionMirror = (sessions: SessionRepository, ports: MirrorPorts): Mirror =>
  createMirror(SESSION, sessions, ports);
