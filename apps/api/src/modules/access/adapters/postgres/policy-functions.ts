/** The functions that a row-level security policy may call. They add the token to the views of rules.ts. */
import type { Definition } from "@rosterd/database";
import { IS_ALLOWED_BY_PLAN } from "./rules.ts";

/** These names are a contract. */
export const POLICY_FUNCTIONS = [
  "clerk_user_id()",
  "active_organization_id()",
  "organization_ids()",
  "organization_ids(text)",
  "has_role(text, text)",
  "has_permission(text, text)",
  "has_plan(text)",
  "has_plan(text, text)",
  "has_feature(text)",
  "has_feature(text, text)",
].map((signature) => `rosterd.${signature}`);

// PL/pgSQL keeps a plan for the life of the connection. Planning these queries takes longer than running them.
const define = (signature: string, returns: string, body: string): string => `
  create or replace function rosterd.${signature} returns ${returns}
  language plpgsql stable security definer
  set search_path = pg_catalog, pg_temp set plan_cache_mode = force_generic_plan set jit = off as $$
  ${body}
  $$;`;

const HELPERS = [
  // After a transaction that set the claims, the setting is an empty string.
  define(
    "token_claims()",
    "jsonb",
    `begin
    return nullif(current_setting('request.jwt.claims', true), '')::jsonb;
  exception when data_exception then return null;
  end`,
  ),

  define(
    "key_spellings(key text)",
    "text[]",
    `begin
    return case when starts_with(key, 'org:') then array[key, substr(key, 5)] else array['org:' || key, key] end;
  end`,
  ),

  // SQL cannot ask Clerk. So while the mirror knows nothing of the caller in the token's organization, the token says
  // that they are a member, and with which role. What that role gives still comes from the mirror.
  define(
    "caller_memberships()",
    "table (id text, role text, permissions text[])",
    `#variable_conflict use_column
  declare
    caller text := rosterd.clerk_user_id();
    claims jsonb := rosterd.token_claims();
    token_organization text := nullif(coalesce(claims #>> '{o,id}', claims ->> 'org_id'), '');
    token_role text := case when claims #>> '{o,id}' is null then claims ->> 'org_role' else claims #>> '{o,rol}' end;
    issued_at timestamptz := case when claims ->> 'iat' ~ '^[0-9]{1,11}$' then to_timestamp((claims ->> 'iat')::float8) else now() end;
  begin
    if caller is null then return; end if;
    return query select organization_id, role, permissions from rosterd.member_standings
      where identity_provider_user_id = caller and not is_superseded;

    if token_organization is null
      or exists (select from rosterd.memberships where identity_provider_user_id = caller and organization_id = token_organization)
      or exists (select from rosterd.organizations where id = token_organization and deleted_at is not null)
    then return; end if;
    return query
      select token_organization,
             case when meaning.is_certain or meaning.described_at >= issued_at then meaning.current_key else token_role end,
             array(select key from unnest(meaning.permissions) key where meaning.can_grant and (${IS_ALLOWED_BY_PLAN}))
      from (select) token
      left join rosterd.role_key_meanings meaning on meaning.key = token_role and since <= issued_at and issued_at < until
      left join rosterd.organization_plans plan on plan.organization_id = token_organization;
  end`,
  ),

  // As in a route's access, a slug counts if the user or the organization has it, unless a prefix names the payer.
  define(
    "caller_is_entitled(to_what text, wanted text, organization text)",
    "boolean",
    `declare
    caller text := rosterd.clerk_user_id();
    scope text := case when strpos(wanted, ':') > 0 then split_part(wanted, ':', 1) end;
    slug text := case when scope is null then wanted else split_part(wanted, ':', 2) end;
  begin
    return caller is not null and exists (
      select from (
        select plan, features from rosterd.entitlements
        where identity_provider_user_id = caller and coalesce(scope, 'user') in ('u', 'user')
        union all
        select plan, features from rosterd.entitlements
        where organization_id = organization and coalesce(scope, 'org') in ('o', 'org', 'organization')
      ) held where case to_what when 'plan' then plan = slug else slug = any(features) end
    );
  end`,
  ),
];

const returning = (expression: string): string => `begin return ${expression}; end`;

const PUBLIC = [
  define(
    "clerk_user_id()",
    "text",
    `declare
    claims jsonb := rosterd.token_claims();
    caller text := nullif(claims ->> 'sub', '');
  begin
    if jsonb_typeof(claims -> 'sub') <> 'string' or claims ->> 'sts' = 'pending'
      or exists (select from rosterd.barred_users where identity_provider_user_id = caller)
      or exists (select from rosterd.sessions where id = claims ->> 'sid' and status in ('ended', 'removed', 'revoked'))
    then return null; end if;
    return caller;
  end`,
  ),
  define(
    "active_organization_id()",
    "text",
    returning(`(
    select id from rosterd.caller_memberships(), rosterd.token_claims() claims
    where id = coalesce(claims #>> '{o,id}', claims ->> 'org_id'))`),
  ),
  define(
    "organization_ids()",
    "text[]",
    returning("array(select id from rosterd.caller_memberships() where id is not null order by id)"),
  ),
  define(
    "organization_ids(permission text)",
    "text[]",
    returning(`array(
    select id from rosterd.caller_memberships() where id is not null and permissions && rosterd.key_spellings(permission) order by id)`),
  ),
  define(
    "has_role(organization_id text, role text)",
    "boolean",
    returning(`exists (
    select from rosterd.caller_memberships() m where m.id = $1 and m.role = any(rosterd.key_spellings($2)))`),
  ),
  define(
    "has_permission(organization_id text, permission text)",
    "boolean",
    returning("coalesce(organization_id = any(rosterd.organization_ids(permission)), false)"),
  ),
  ...["plan", "feature"].flatMap((what) => [
    define(`has_${what}(slug text)`, "boolean", returning(`rosterd.caller_is_entitled('${what}', slug, null)`)),
    define(
      `has_${what}(slug text, organization_id text)`,
      "boolean",
      returning(`coalesce(organization_id = any(rosterd.organization_ids()), false)
    and rosterd.caller_is_entitled('${what}', slug, organization_id)`),
    ),
  ]),
];

export const policyFunctions: Definition = {
  id: "access/policy-functions",
  sql: `${[...HELPERS, ...PUBLIC].join("\n")}

  revoke all on function rosterd.token_claims, rosterd.key_spellings, rosterd.caller_memberships, rosterd.caller_is_entitled,
    ${POLICY_FUNCTIONS.join(", ")} from public;`,
};
