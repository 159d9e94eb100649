import { once } from "node:events";
import { connect, createServer } from "node:net";
import { migratedPostgresStorage, postgresStorage } from "./storage.ts";

/**
 * A database that is far away: a relay on loopback that holds back each reply for `relay.delayMs`.
 * It also counts what passes, so its URL turns TLS off.
 */
export async function startRelay(databaseUrl, delayMs = 0, port = 0) {
  const url = new URL(databaseUrl);
  const target = { host: "127.0.0.1", port: Number(url.port), noDelay: true };
  const sockets = new Set();
  const relay = { delayMs, roundTrips: 0, statements: 0, mostConnections: 0 };

  // A message is a type, a length and a body. The first few of a connection have no type, and start with a zero.
  function countMessages() {
    let rest = Buffer.alloc(0);
    return (chunk) => {
      rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      while (rest.length >= 5) {
        const size = rest[0] === 0 ? rest.readInt32BE(0) : rest.readInt32BE(1) + 1;
        if (rest.length < size) return;
        const type = String.fromCharCode(rest[0]);
        if (type === "S" || type === "Q") relay.roundTrips++;
        if (type === "E") relay.statements++;
        if (type === "Q") relay.statements += rest.toString("utf8", 5, size).split(/;\s*[a-z]/i).length;
        rest = rest.subarray(size);
      }
    };
  }

  const server = createServer({ noDelay: true }, (client) => {
    const database = connect(target);
    const later = (action) => (relay.delayMs > 0 ? setTimeout(action, relay.delayMs) : action());
    relay.mostConnections = Math.max(relay.mostConnections, sockets.add(client).size);
    client.on("data", countMessages()).pipe(database);
    database.on("data", (chunk) => later(() => client.write(chunk)));
    client.on("error", () => {}).on("close", () => sockets.delete(client) && database.destroy());
    database.on("error", () => {}).on("close", () => later(() => client.end()));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  url.port = String(server.address().port);
  url.search = "sslmode=disable";
  return Object.assign(relay, {
    url: url.href,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  });
}

/** A database behind a relay, which is empty if it is on a server of the caller's. `url` leads to it directly. */
export async function distantStorage(delayMs = 0, serverUrl?) {
  const direct = await (serverUrl ? postgresStorage(serverUrl) : migratedPostgresStorage());
  const relay = await startRelay(direct.url, delayMs);
  return { env: { DATABASE_URL: relay.url }, url: direct.url, relay, drop: () => direct.drop().then(relay.close) };
}
