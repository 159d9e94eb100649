import type { Queryable } from "@rosterd/database";
import type { InstanceRepository } from "../../application/ports/instance-repository.port.ts";
import type { Instances } from "../../domain/instances.ts";

export function createInstanceRepository(database: Queryable): InstanceRepository {
  return {
    async read() {
      const [instances] = await database.query<Instances>(
        `select (select id from rosterd.clerk_instance) as remembered,
                (select configured_at from rosterd.clerk_instance) as "configuredAt",
                (select coalesce(json_agg(s order by id), '[]') from rosterd.clerk_instances_seen s) as seen`,
      );
      return instances as Instances;
    },

    async rememberIfFirst(id) {
      await database.query("insert into rosterd.clerk_instance (id) values ($1) on conflict do nothing", [id]);
    },

    async rememberConfigured(id) {
      await database.query(
        `insert into rosterd.clerk_instance as known (id, configured_at) values ($1, now())
         on conflict (is_only) do update set id = $1, configured_at = now()
         where known.id <> $1 or known.configured_at is null`,
        [id],
      );
    },

    async noteSeen(id, admitted) {
      await database.query(
        "insert into rosterd.clerk_instances_seen values ($1, $2) on conflict (id) do update set admitted = true where $2",
        [id, admitted],
      );
    },
  };
}
