import * as fc from "fast-check";
import { event, T0, userDeleted } from "./events.ts";

export const groupEvent = (action, id, fields = {}) =>
  event(`directoryGroup.${action}`, { id, directory_id: "dir_1", display_name: id, updated_at: T0, ...fields });

export const groupMemberEvent = (action, groupId, person, user_id, fields = {}) =>
  event(`directoryGroupMembership.${action}`, {
    directory_id: "dir_1",
    group: { id: groupId, display_name: groupId },
    directory_user_id: person,
    user_id,
    updated_at: T0,
    ...fields,
  });

/** People join and leave two groups, are provisioned as one Clerk user or another, and groups and users are deleted. */
export const groupHistories = fc.record({
  moves: fc.array(
    fc.record({
      action: fc.constantFrom("created", "created", "deleted"),
      group: fc.nat(1),
      person: fc.nat(1),
      account: fc.constantFrom(null, "a", "a", "b"),
    }),
    { minLength: 1, maxLength: 8 },
  ),
  deletedGroups: fc.subarray([0]),
  deletedUsers: fc.subarray(["0a", "1b"]),
});

/** A history's events, and the memberships that it ends with, as "group person user". */
export function playGroupHistory(scope, { moves, deletedGroups, deletedUsers }) {
  const userOf = ({ person, account }) => account && `user_${scope}_${person}${account}`;
  const events = [
    ...moves.map((move, n) =>
      groupMemberEvent(move.action, `${scope}_g${move.group}`, `p${move.person}`, userOf(move), { updated_at: T0 + n }),
    ),
    ...deletedGroups.map((group) => groupEvent("deleted", `${scope}_g${group}`)),
    ...deletedUsers.map((user) => userDeleted(`user_${scope}_${user}`)),
  ];
  const last = [...new Map(moves.map((move) => [`${move.group} ${move.person}`, move])).values()];
  const members = last
    .filter(({ action, group }) => action === "created" && !deletedGroups.includes(group))
    .filter(({ person, account }) => !deletedUsers.includes(`${person}${account}`))
    .map((move) => `${scope}_g${move.group} p${move.person} ${userOf(move)}`);
  return { events, members: members.sort() };
}
