/** A web `Request` has no place for the address that it came from. `toNodeHandler` knows it, and the rate limit needs it. */
export const callerAddresses = new WeakMap<Request, string | undefined>();
