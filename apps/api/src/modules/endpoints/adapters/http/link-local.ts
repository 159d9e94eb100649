import { type LookupAddress, lookup } from "node:dns";
import { BlockList, isIP, type LookupFunction } from "node:net";

// A cloud hands out the machine's credentials at such an address. An IPv4 rule covers its IPv6-mapped form too.
const FORBIDDEN = new BlockList();
FORBIDDEN.addSubnet("169.254.0.0", 16);
FORBIDDEN.addSubnet("fe80::", 10, "ipv6");
// The first range through NAT64, and AWS's IPv6 address for the same service.
FORBIDDEN.addSubnet("64:ff9b::169.254.0.0", 112, "ipv6");
FORBIDDEN.addAddress("fd00:ec2::254", "ipv6");

export class LinkLocalError extends Error {
  readonly code = "LINK_LOCAL";
}

/** False for a name. */
export function isLinkLocal(host: string): boolean {
  const address = host.replace(/^\[|\]$|%.*/g, "");
  const family = isIP(address);
  return family !== 0 && FORBIDDEN.check(address, family === 6 ? "ipv6" : "ipv4");
}

/** The connection is made to the addresses that were judged here, so a name cannot change its answer in between. */
export function guardedLookup(resolve: typeof lookup = lookup): LookupFunction {
  return (hostname, options, done) =>
    resolve(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) return done(error, []);
      if (addresses.some(({ address }) => isLinkLocal(address))) return done(new LinkLocalError(), []);
      const [{ address, family }] = addresses as [LookupAddress];
      options.all ? done(null, addresses) : done(null, address, family);
    });
}
