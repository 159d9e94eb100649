/**
 * A lateral subquery for triggers, over the row `t` and its confirmation `c`. It gives `updated_at` and `described_at`
 * of the last snapshot that had the field, or no row if none had it. It is `versionOfField` in SQL.
 */
export const timesOfField = (field: string): string => `(
      select to_timestamp(split_part(newest, ':', 1)::float8 / 1000) as updated_at,
             to_timestamp(greatest(split_part(newest, ':', 1)::float8, split_part(newest, ':', 2)::float8) / 1000) as described_at
      from (
        select greatest(
          ltrim(coalesce(older, t.version), '?') collate "C",
          case when c.older is not null or older is null then ltrim(coalesce(c.older ->> '${field}', c.version), '?') end
        ) as newest
        from (select case when t.provenance ->> 'version' = t.version then t.provenance #>> '{older,${field}}' end as older) of_row
        offset 0
      ) versions
      where substr(newest, 16, 1) = ':'
    )`;
