import { createHash } from "node:crypto";
import fastifyStatic from "@fastify/static";
import { NotFoundError } from "@rosterd/kernel";
import { type FastifyInstance, fastify } from "fastify";
import type { Routes } from "#shared/adapters/http.ts";

const OWN_ORIGIN_ONLY =
  "default-src 'none'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

function consolePage(consoleDir: string): Routes {
  const policy = `${OWN_ORIGIN_ONLY}; script-src 'self'; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'`;
  return async (app) => {
    app.addHook("onRequest", async (_request, reply) => void reply.header("content-security-policy", policy));
    await app.register(fastifyStatic, { root: consoleDir, prefix: "/console/", suppressWarning: true });
    app.get("/console", (_request, reply) => reply.sendFile("index.html"));
    app.get("/", (_request, reply) => reply.redirect("/console"));
  };
}

async function createReference(): Promise<FastifyInstance> {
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
      url: "/openapi.json",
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
      reference ??= createReference();
      const { statusCode, headers, rawPayload } = await (await reference).inject(url);
      if (statusCode === 404) throw new NotFoundError("Route");
      for (const name of ["content-type", "content-security-policy", "location"])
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
