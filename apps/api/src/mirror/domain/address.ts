import { hash } from "node:crypto";

/** How an email address is recognized once it has been erased, and in a key. It is stored: never change it. */
export const digestOf = (address: string): string => hash("sha256", address.toLowerCase(), "base64url");
