import type { Command } from "commander";

export const rlsCommands: Command[] = [];
