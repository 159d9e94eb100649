import Type from "typebox";
import { Strict, Text, Time } from "./common.ts";

export const Add__Pascal__EntryRequestSchema = Strict({ title: Text(undefined, 200) });

export const __Pascal__EntryResponseSchema = Type.Object({ id: Type.String(), title: Type.String(), createdAt: Time });
