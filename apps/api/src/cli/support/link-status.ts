import type { StatusResponse } from "@rosterd/contracts/system";

/** What `rosterd status` says about linked tables. */
export const describeLinkStatus = (_status: StatusResponse): string[] => [];
