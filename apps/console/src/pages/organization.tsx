import type { DomainResponse, InvitationResponse } from "@rosterd/contracts/invitations";
import type { MembershipResponse, OrganizationResponse } from "@rosterd/contracts/organizations";
import type { VNode } from "preact";
import { Badge, Card, Facts, Heading, Loaded, Time } from "../components/basics.tsx";
import { Copyable } from "../components/copy.tsx";
import { metadata } from "../components/json.tsx";
import { Plan } from "../components/plan.tsx";
import { Ref } from "../components/ref.tsx";
import { type Columns, List } from "../components/tables.tsx";
import { useResource } from "../hooks.ts";

const MEMBERSHIP_COLUMNS: Columns<MembershipResponse> = {
  Role: ({ role }) => role,
  Permissions: ({ permissions }) => permissions.join(", ") || null,
  Joined: ({ createdAt }) => <Time at={createdAt} />,
};

const INVITATION_COLUMNS: Columns<InvitationResponse> = {
  Email: ({ email }) => email,
  Role: ({ role }) => role,
  Status: ({ status }) => <Badge status={status} />,
  "Invited by": ({ inviterId }) => <Ref id={inviterId} />,
  Expires: ({ expiresAt }) => <Time at={expiresAt} />,
};

const DOMAIN_COLUMNS: Columns<DomainResponse> = {
  Name: ({ name }) => name,
  Enrollment: ({ enrollmentMode }) => enrollmentMode?.replaceAll("_", " "),
  Affiliation: ({ affiliationStatus }) => <Badge status={affiliationStatus} />,
  Ownership: ({ ownershipStatus }) => <Badge status={ownershipStatus} />,
};

function Profile({ of }: { of: OrganizationResponse }): VNode {
  return (
    <Facts
      of={{
        "Clerk id": <Copyable text={of.id} />,
        Slug: of.slug,
        "Created by": <Ref id={of.createdBy} />,
        "Member limit": of.maxAllowedMemberships === 0 ? "no limit" : of.maxAllowedMemberships,
        Created: <Time at={of.createdAt} />,
        Updated: <Time at={of.updatedAt} />,
        "Public metadata": metadata(of.publicMetadata),
        "Private metadata": metadata(of.privateMetadata),
      }}
    />
  );
}

export function Organization({ id }: { id: string }): VNode {
  const path = `/v1/organizations/${encodeURIComponent(id)}`;
  const organization = useResource<OrganizationResponse>(path);
  return (
    <>
      <Heading title={organization.data?.name || "Organization"} />
      <Card title="Profile">
        <Loaded from={organization}>{(data) => <Profile of={data} />}</Loaded>
      </Card>
      {organization.data && (
        <>
          <Card title="Members">
            <List<MembershipResponse>
              path={`${path}/memberships`}
              columns={{
                Name: ({ identityProviderUserId }) => <Ref id={identityProviderUserId} />,
                ...MEMBERSHIP_COLUMNS,
              }}
              empty="No members."
            />
          </Card>
          <Plan of={path} />
          <Card title="Invitations">
            <List path={`${path}/invitations`} columns={INVITATION_COLUMNS} empty="No invitations." />
          </Card>
          <Card title="Domains">
            <List path={`${path}/domains`} columns={DOMAIN_COLUMNS} empty="No domains." />
          </Card>
        </>
      )}
    </>
  );
}
