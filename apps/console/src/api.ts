const TOKEN_KEY = "rosterd.token";

/** Where Rosterd answers, with its base path. The page itself is at /console under that. */
export const SERVICE_URL = location.origin + location.pathname.replace(/\/console(\/|\/index\.html)?$/, "");

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
}

export class ApiError extends Error {
  readonly status: number;

  constructor(message: string, status: number) {
    super(message);
    this.status = status;
  }
}

/** Kept for this tab only, and sent in a header only. */
export const storedToken = (): string | null => sessionStorage.getItem(TOKEN_KEY);

export function storeToken(token: string | null): void {
  if (token) sessionStorage.setItem(TOKEN_KEY, token);
  else sessionStorage.removeItem(TOKEN_KEY);
  dispatchEvent(new Event("tokenchange"));
}

/** A GET, or with a body a POST. */
export async function api<Reply>(path: string, body?: object, token = storedToken()): Promise<Reply> {
  const response = await fetch(SERVICE_URL + path, {
    headers: { authorization: `Bearer ${token}`, ...(body && { "content-type": "application/json" }) },
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  }).catch(() => {
    throw new ApiError("The service cannot be reached.", 0);
  });
  const reply = await response.json().catch(() => undefined);
  if (response.ok) return reply;
  if (response.status === 401 && token === storedToken()) storeToken(null);
  const message = response.status === 503 ? "The service cannot reach its database, or is too busy" : reply?.message;
  throw new ApiError(`${message ?? `The service answered ${response.status}`}.`, response.status);
}

/** Every page of a list that is known to be short. */
export async function allItems<Item>(path: string, cursor?: string): Promise<Item[]> {
  const { items, nextCursor } = await api<Page<Item>>(withQuery(path, { cursor }));
  return nextCursor ? [...items, ...(await allItems<Item>(path, nextCursor))] : items;
}

export function withQuery(path: string, query: Record<string, string | undefined>): string {
  const search = String(
    new URLSearchParams(Object.entries(query).filter((pair): pair is [string, string] => Boolean(pair[1]))),
  );
  return search ? `${path}${path.includes("?") ? "&" : "?"}${search}` : path;
}
