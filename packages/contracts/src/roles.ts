import Type from "typebox";
import { clerkTimes, NullableString, Strings } from "./common.ts";

const described = { id: Type.String(), key: NullableString, name: NullableString, description: NullableString };

export const RoleResponseSchema = Type.Object({ ...described, permissions: Strings, ...clerkTimes });
export const PermissionResponseSchema = Type.Object({ ...described, type: NullableString, ...clerkTimes });
