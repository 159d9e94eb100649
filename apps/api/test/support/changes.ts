import { USER_CHANGES } from "../../src/modules/users/domain/user.ts";

const of = (name) => ["created", "updated", "deleted"].map((action) => `${name}.${action}`);
export const CHANGE_TYPES = [...USER_CHANGES, ...of("organization"), ...of("membership")];
