import { NotFoundError } from "@rosterd/kernel/errors";
import type { User } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";

export type GetUser = (query: { id: string; includeDeleted?: boolean }) => Promise<User>;

export function createGetUserUseCase({ users }: { users: UserRepository }): GetUser {
  return async ({ id, includeDeleted }) => {
    const user = await users.findByAnyId(id);
    if (user && (includeDeleted || !user.deletedAt)) return user;
    throw new NotFoundError("User");
  };
}
