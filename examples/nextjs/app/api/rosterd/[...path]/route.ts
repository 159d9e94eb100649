import { rosterd } from "@/lib/rosterd";

export const { GET, POST, PUT, PATCH, DELETE } = rosterd.handlers;
