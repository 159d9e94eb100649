import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";

/** A stand-in for an outside service. `answer` returns [status, body, headers], or nothing to hang. */
export async function standIn(answer = (_request) => [200, {}]) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return;
    const body = (incoming.headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes).toString();
    const request = { url: new URL(incoming.url, "http://127.0.0.1"), headers: incoming.headers, body, at: Date.now() };
    requests.push(request);
    const [status, json, headers] = (await answer(request)) ?? [];
    if (status)
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(json));
  });
  const listen = (port) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(0);
  const { port } = server.address();
  return {
    url: `http://127.0.0.1:${port}`,
    requests,
    reopen: () => listen(port),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Writes bytes as they are. `answer` resolves to all that came back when the connection closes. */
export function rawRequest(url, text) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  let received = "";
  socket
    .on("error", () => {})
    .on("data", (chunk) => {
      received += chunk;
    });
  socket.write(text);
  return { socket, answer: new Promise((resolve) => socket.on("close", () => resolve(received))) };
}

export const requestHead = (path, headers) =>
  `POST ${path} HTTP/1.1\r\nhost: x\r\n${Object.entries(headers)
    .map(([name, value]) => `${name}: ${value}\r\n`)
    .join("")}\r\n`;
