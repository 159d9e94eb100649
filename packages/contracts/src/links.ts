/** What `GET /v1/status` says about linked tables. */
export const LinkStatusFields = {};
