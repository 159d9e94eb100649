import Type from "typebox";
import { NullableString } from "./common.ts";

export const DirectoryGroupResponseSchema = Type.Object({
  id: Type.String({ description: "The id that the directory gave the group. It is unique only in that directory." }),
  directoryId: Type.String(),
  displayName: NullableString,
});
