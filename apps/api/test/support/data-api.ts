import pg from "pg";

/** Queries as PostgREST does: on a kept connection, with a role and the token's claims set for one transaction. */
export async function connectDataApi(url, role) {
  const client = new pg.Client(url);
  await client.connect();
  return {
    client,
    close: () => client.end(),
    async query(claims, text, values?) {
      await client.query(`begin; set local role ${role}`);
      try {
        const setting = typeof claims === "string" ? claims : JSON.stringify(claims);
        if (claims !== undefined) await client.query("select set_config('request.jwt.claims', $1, true)", [setting]);
        return (await client.query(text, values)).rows;
      } finally {
        await client.query("commit");
      }
    },
  };
}
