import type { MembershipResponse } from "@rosterd/contracts/organizations";
import type { UserResponse } from "@rosterd/contracts/users";
import type { VNode } from "preact";
import { withQuery } from "../api.ts";
import { Badge, Card, Code, Facts, Heading, Json, Loaded, Time } from "../components/basics.tsx";
import { type Columns, List } from "../components/tables.tsx";
import { useResource } from "../hooks.ts";
import { DELIVERY_COLUMNS } from "./deliveries.tsx";
import { nameOf, stateOf } from "./users.tsx";

function OrganizationName({ id }: { id: string }): VNode {
  const { data } = useResource<{ name: string | null }>(`/v1/organizations/${encodeURIComponent(id)}`);
  return (
    <>
      <bdi>{data?.name}</bdi> <code class="quiet">{id}</code>
    </>
  );
}

const MEMBERSHIP_COLUMNS: Columns<MembershipResponse> = {
  Organization: ({ organizationId }) => organizationId && <OrganizationName id={organizationId} />,
  Role: ({ role }) => role,
  Permissions: ({ permissions }) => permissions.join(", ") || null,
  Joined: ({ createdAt }) => <Time at={createdAt} />,
};

function Profile({ user }: { user: UserResponse }): VNode {
  const ids = { "Rosterd id": <Code text={user.id} />, "Clerk id": <Code text={user.identityProviderUserId} /> };
  if (user.deletedAt) return <Facts of={{ ...ids, Erased: <Time at={user.deletedAt} /> }} />;
  const metadata = (value: object): VNode | null => (Object.keys(value).length > 0 ? <Json value={value} /> : null);
  return (
    <Facts
      of={{
        ...ids,
        Email: user.email && `${user.email} (${user.emailVerified ? "verified" : "not verified"})`,
        "Other emails": user.emails.filter((address) => address !== user.email).join(", "),
        Phone: user.phone,
        Username: user.username,
        "External id": user.externalId,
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
        <Card title="Memberships">
          <List path={`${path}/memberships`} columns={MEMBERSHIP_COLUMNS} empty="In no organization." />
        </Card>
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
