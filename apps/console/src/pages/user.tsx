import type { MembershipResponse } from "@rosterd/contracts/organizations";
import type { SessionResponse } from "@rosterd/contracts/sessions";
import type { UserResponse } from "@rosterd/contracts/users";
import type { VNode } from "preact";
import { withQuery } from "../api.ts";
import { Badge, Card, Code, Facts, Heading, Loaded, Time } from "../components/basics.tsx";
import { Copyable } from "../components/copy.tsx";
import { metadata } from "../components/json.tsx";
import { Permissions } from "../components/permissions.tsx";
import { Plan } from "../components/plan.tsx";
import { nameOf, Ref } from "../components/ref.tsx";
import { type Columns, List, Table } from "../components/tables.tsx";
import { useResource } from "../hooks.ts";
import { DELIVERY_COLUMNS } from "./deliveries.tsx";
import { stateOf } from "./users.tsx";

const IDENTITY_COLUMNS: Columns<UserResponse["identities"][number]> = {
  Provider: ({ provider }) => provider,
  "Id at the provider": ({ providerUserId }) => <Code text={providerUserId} />,
  Account: ({ username, email }) => username ?? email,
  Verified: ({ verified }) => (verified ? "yes" : "no"),
};

const MEMBERSHIP_COLUMNS: Columns<MembershipResponse> = {
  Organization: ({ organizationId }) => <Ref id={organizationId} />,
  Role: ({ role }) => role,
  Joined: ({ createdAt }) => <Time at={createdAt} />,
};

const SESSION_COLUMNS: Columns<SessionResponse> = {
  Started: ({ createdAt }) => <Time at={createdAt} />,
  Status: ({ status }) => <Badge status={status} />,
  Ends: ({ endedAt, expiresAt }) => <Time at={endedAt ?? expiresAt} />,
  Organization: ({ lastActiveOrganizationId }) => <Ref id={lastActiveOrganizationId} />,
  "Impersonated by": ({ actorId }) => <Ref id={actorId} />,
};

function Profile({ user }: { user: UserResponse }): VNode {
  const ids = {
    "Rosterd id": <Copyable text={user.id} />,
    "Clerk id": <Copyable text={user.identityProviderUserId} />,
  };
  if (user.deletedAt) return <Facts of={{ ...ids, Erased: <Time at={user.deletedAt} /> }} />;
  return (
    <Facts
      of={{
        ...ids,
        Email: user.email && `${user.email} (${user.emailVerified ? "verified" : "not verified"})`,
        "Other emails": user.emails.filter((address) => address !== user.email).join(", "),
        Phone: user.phone,
        Username: user.username,
        "External id": user.externalId && <Copyable text={user.externalId} />,
        Locale: user.locale,
        "Two-factor": user.twoFactorEnabled ? "on" : "off",
        Created: <Time at={user.createdAt} />,
        Updated: <Time at={user.updatedAt} />,
        "Last sign-in": <Time at={user.lastSignInAt} />,
        ...(user.lockedUntil && { "Locked until": <Time at={user.lockedUntil} /> }),
        "Public metadata": metadata(user.publicMetadata),
        "Private metadata": metadata(user.privateMetadata),
        "Unsafe metadata": metadata(user.unsafeMetadata),
      }}
    />
  );
}

export function User({ id }: { id: string }): VNode {
  const path = `/v1/users/${encodeURIComponent(id)}`;
  const user = useResource<UserResponse>(`${path}?includeDeleted=true`);
  // A user whose first event failed has no row, and their deliveries are what shows why.
  const deliveries = withQuery("/v1/deliveries", { userId: user.data?.identityProviderUserId ?? id });
  return (
    <>
      <Heading title={user.data ? nameOf(user.data) : "User"}>
        {user.data && <Badge status={stateOf(user.data)} />}
      </Heading>
      <Card title="Profile">
        <Loaded from={user}>{(data) => <Profile user={data} />}</Loaded>
      </Card>
      {user.data && !user.data.deletedAt && (
        <>
          <Card title="Organizations">
            <List<MembershipResponse>
              path={`${path}/memberships`}
              columns={MEMBERSHIP_COLUMNS}
              empty="This user is not a member of any organization."
            />
          </Card>
          <Permissions of={path} />
          <Plan of={path} />
          <Card title="Identities">
            <Table
              rows={user.data.identities}
              columns={IDENTITY_COLUMNS}
              empty="This user has no OAuth account, enterprise account or wallet."
            />
          </Card>
          <Card title="Sessions">
            <List path={`${path}/sessions`} columns={SESSION_COLUMNS} empty="No session is on record." />
          </Card>
        </>
      )}
      <Card title="Deliveries, newest first">
        <List
          key={deliveries}
          path={deliveries}
          columns={DELIVERY_COLUMNS}
          empty="No delivery about this user is on record."
        />
      </Card>
    </>
  );
}
