import type { Command } from "commander";

export const linkCommands: Command[] = [];
