import { MEMBERSHIP_CHANGES, ORGANIZATION_CHANGES } from "../../src/modules/organizations/domain/records.ts";
import { USER_CHANGES } from "../../src/modules/users/domain/user.ts";

export const CHANGE_TYPES = [...USER_CHANGES, ...ORGANIZATION_CHANGES, ...MEMBERSHIP_CHANGES];
