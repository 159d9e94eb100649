import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { loadDotenv, parse, readSettings } from "@rosterd/kernel";
import { Command } from "commander";
import { type LocalSecretName, readLocalSecret } from "../../config/local-secrets.ts";
import { withSigningSecretAlias } from "../../config/setting-aliases.ts";
import { coreSettings } from "../../config/settings.ts";

export interface ServiceOptions {
  url?: string;
  json?: boolean;
}

/** A command that calls the running service, since the embedded database admits one process. */
export function serviceCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .option("--url <url>", "the service's URL, with its base path if it has one (default: this machine, on PORT)");
}

type SharedSecret = Exclude<LocalSecretName, "SESSION_KEY">;

export class UnreachableError extends Error {}

export interface Service {
  url: string;
  secret(name: SharedSecret): string;
  /** With the admin token. */
  get<Reply>(path: string, query?: Record<string, string | undefined>): Promise<Reply>;
  post<Reply>(path: string, body?: object): Promise<Reply>;
  /** With exactly these headers. */
  send<Reply>(method: string, path: string, headers: Record<string, string>, body?: string | Readable): Promise<Reply>;
}

function readReply(url: string, status: number, body: string): unknown {
  let reply: { message?: string };
  try {
    reply = JSON.parse(body);
  } catch {
    throw new UnreachableError(
      `The server at ${url} answered ${status}, but it is not Rosterd. Check --url or PORT, and include any base path in --url.`,
    );
  }
  if (status < 300) return reply;
  if (status === 401)
    throw new Error(
      "The service refused the admin token. Set ADMIN_API_TOKEN to the value that the service uses. If the service generated its own token, set DATA_DIR to the service's data folder.",
    );
  if (status === 503)
    throw new UnreachableError(
      'The service is up, but it cannot reach its database or is too busy. Try "rosterd doctor".',
    );
  throw new Error(`${reply.message} (${status}).`);
}

export function connect(options: ServiceOptions): Service {
  loadDotenv();
  const { DATA_DIR, HOST, PORT } = coreSettings;
  const given = { ...process.env, "--url": options.url };
  const settings = readSettings({ DATA_DIR, HOST, PORT, "--url": { parse: parse.httpUrl, description: "" } }, given);
  const host = settings.HOST && !/^(0\.0\.0\.0|::)$/.test(settings.HOST) ? settings.HOST : "127.0.0.1";
  const url = settings["--url"] ?? `http://${host.includes(":") ? `[${host}]` : host}:${settings.PORT}`;

  function secret(name: SharedSecret): string {
    const env = withSigningSecretAlias(process.env, coreSettings.CLERK_WEBHOOK_SIGNING_SECRET);
    const set = readSettings({ [name]: coreSettings[name] }, env)[name];
    const value = [set].flat()[0] ?? readLocalSecret(settings.DATA_DIR, name);
    if (value) return value;
    throw new Error(
      `${name} is not set, and ${settings.DATA_DIR} holds no generated value for it. Set ${name}, pass --env-file, or run this command in the folder where you started the service.`,
    );
  }

  // Not fetch, which gives up after five minutes and buffers an upload: an import or a replay can be long and large.
  const send: Service["send"] = (method, path, headers, body) =>
    new Promise((resolve, reject) => {
      const request = (url.startsWith("https") ? httpsRequest : httpRequest)(url + path, {
        method,
        headers,
        agent: false,
      });
      request.on("error", (error: NodeJS.ErrnoException) => {
        reject(
          new UnreachableError(
            `Cannot reach Rosterd at ${url} (${error.code ?? error.message}). Start it, or give --url.`,
          ),
        );
      });
      if (method === "GET") request.setTimeout(30_000, () => request.destroy(new Error("no answer in 30 s")));
      request.on("response", (response) => {
        text(response)
          .then((reply) => resolve(readReply(url, response.statusCode ?? 0, reply) as never))
          .catch(reject)
          .finally(() => request.destroy());
      });
      if (typeof body === "object") body.on("error", reject).pipe(request);
      else request.end(body);
    });

  const asAdmin = (): Record<string, string> => ({ authorization: `Bearer ${secret("ADMIN_API_TOKEN")}` });
  return {
    url,
    secret,
    send,
    get(path, query = {}) {
      const search = new URLSearchParams(
        Object.entries(query).filter((pair): pair is [string, string] => pair[1] !== undefined),
      );
      return send("GET", `${path}?${search}`, asAdmin());
    },
    post: (path, body = {}) =>
      send("POST", path, { ...asAdmin(), "content-type": "application/json" }, JSON.stringify(body)),
  };
}
