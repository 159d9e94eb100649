import { createHash } from "node:crypto";
import { extname } from "node:path";
import { NotFoundError } from "@rosterd/kernel";
import { type FastifyInstance, type FastifyReply, fastify } from "fastify";
import type { Routes } from "#shared/adapters/http.ts";

const OWN_ORIGIN_ONLY =
  "default-src 'none'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

function consolePage(consoleDir: string): Routes {
  const policy = `${OWN_ORIGIN_ONLY}; script-src 'self'; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'`;
  return async (app) => {
    app.addHook("onRequest", async (_request, reply) => void reply.header("content-security-policy", policy));

    async function send(reply: FastifyReply, path: string): Promise<FastifyReply> {
      const text = (await import("./console-files.ts")).readConsoleFiles(consoleDir).get(path);
      if (text === undefined) throw new NotFoundError("Route");
      reply.type(`${MEDIA_TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`);
      // The name of every file but the page holds a hash of its content.
      if (path !== "index.html") return reply.header("cache-control", "public, max-age=31536000, immutable").send(text);
      return reply
        .header("cache-control", "no-cache")
        .send(text.replaceAll('="./', `="${app.rosterdBasePath}/console/`));
    }

    app.get<{ Params: { "*": string } }>("/console/*", ({ params }, reply) => send(reply, params["*"] || "index.html"));
    app.get("/console", (_request, reply) => send(reply, "index.html"));
    app.get("/", (_request, reply) => reply.redirect(`${app.rosterdBasePath}/console`));
  };
}

async function createReference(basePath: string): Promise<FastifyInstance> {
  const app = fastify();
  // Scalar starts from an inline script, which the policy admits by its hash.
  app.addHook("onSend", async (_request, reply, page) => {
    if (typeof page !== "string" || !String(reply.getHeader("content-type")).startsWith("text/html")) return page;
    const hashes = [...page.matchAll(/<script[^>]*>([^<][\s\S]*?)<\/script>/g)].map(
      ([, script = ""]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    );
    const policy = `${OWN_ORIGIN_ONLY}; script-src 'self' ${hashes.join(" ")}; style-src 'unsafe-inline'; img-src 'self' data:`;
    reply.header("content-security-policy", policy);
    return page;
  });
  await app.register(import("@scalar/fastify-api-reference"), {
    routePrefix: "/reference",
    configuration: {
      url: `${basePath}/openapi.json`,
      cdn: `${basePath}/reference/js/scalar.js`,
      pageTitle: "Rosterd API",
      withDefaultFonts: false,
      proxyUrl: "",
      telemetry: false,
      showDeveloperTools: "never",
      hideClientButton: true,
      agent: { disabled: true },
      mcp: { disabled: true },
    },
  });
  return app;
}

/** Scalar is megabytes that few processes ever show, so it lives in a server of its own, made at the first visit. */
const referencePage: Routes = async (app) => {
  let reference: Promise<FastifyInstance> | undefined;
  for (const path of ["/reference", "/reference/*"]) {
    app.get(path, async ({ url }, reply) => {
      reference ??= createReference(app.rosterdBasePath);
      // Scalar would redirect to the path with a slash at its end, and Next.js redirects back from there.
      const withSlash = url.replace(/^\/reference(?=$|\?)/, "/reference/");
      const { statusCode, headers, rawPayload } = await (await reference).inject(withSlash);
      if (statusCode === 404) throw new NotFoundError("Route");
      for (const name of ["content-type", "content-security-policy"])
        if (headers[name]) reply.header(name, headers[name]);
      return reply.code(statusCode).send(rawPayload);
    });
  }
};

/** The two pages are public: they hold no data, and ask for it with a token. */
export function pages(consoleDir: string): Routes {
  return async (app) => {
    app.addHook("onRoute", (route) => {
      route.config = { ...route.config, access: "public" };
      route.schema = { ...route.schema, hide: true };
    });
    await app.register(consolePage(consoleDir));
    await app.register(referencePage);
  };
}
