// The domain objects behind the schema's types. codegen.ts maps each type to its namesake here.

import type { Alert } from '../domain/alerts/alert.js';
import type { RefusedRemoval } from '../domain/alerts/refused-removals.js';
import type { RemovedPerson } from '../domain/alerts/removed-people.js';
import type { Credential } from '../domain/credentials/credential.js';
import type { Directory } from '../domain/directories/directory.js';
import type { Event } from '../domain/events/event.js';
import type { Connection } from '../domain/lists.js';
import type { Organization } from '../domain/organizations/find-organizations.js';
import type { RepositoryGrant } from '../domain/registry/find-grants.js';
import type { ScimClient } from '../domain/scim-clients/find-clients.js';
import type { UnconfirmedAccess } from '../domain/ownership/unconfirmed.js';
import type { SyncLogEntry } from '../domain/sync-log/find-entries.js';
import type { MemberLink, Team } from '../domain/teams/team.js';
import type { GroupLink, User } from '../domain/users/user.js';
import type { Webhook, WebhookDelivery } from '../domain/webhooks/webhook.js';

export type { Actor as Viewer } from '../domain/access/actor.js';
export type { MassRemoval } from '../domain/alerts/mass-removal.js';
export type { LostCredential } from '../domain/credentials/restore.js';
export type { Conflict as TransferConflict } from '../domain/ownership/conflicts.js';
export type { Transfer as OwnershipTransferPayload } from '../domain/ownership/transfer.js';
export type { CreatedTeam as TeamCreatePayload } from '../domain/teams/create-team.js';
export type { UpdatedTeam as TeamUpdatePayload } from '../domain/teams/update-team.js';
export type { Summary } from '../domain/summary.js';
export type {
  Alert,
  Credential,
  Directory,
  Event,
  Organization,
  RefusedRemoval,
  RemovedPerson,
  RepositoryGrant,
  ScimClient,
  SyncLogEntry,
  Team,
  UnconfirmedAccess,
  User,
  Webhook,
  WebhookDelivery,
};

export type AlertConnection = Connection<Alert>;
export type CredentialConnection = Connection<Credential>;
export type DirectoryConnection = Connection<Directory>;
export type EventConnection = Connection<Event>;
export type GroupLinkConnection = Connection<GroupLink>;
export type MemberLinkConnection = Connection<MemberLink>;
export type OrganizationConnection = Connection<Organization>;
export type RefusedRemovalConnection = Connection<RefusedRemoval>;
export type RemovedPersonConnection = Connection<RemovedPerson>;
export type RepositoryGrantConnection = Connection<RepositoryGrant>;
export type ScimClientConnection = Connection<ScimClient>;
export type SyncLogConnection = Connection<SyncLogEntry>;
export type TeamConnection = Connection<Team>;
export type UnconfirmedAccessConnection = Connection<UnconfirmedAccess>;
export type UserConnection = Connection<User>;
export type WebhookConnection = Connection<Webhook>;
export type WebhookDeliveryConnection = Connection<WebhookDelivery>;

type MembershipEdge<Node> = { cursor: string; node: Node; since: string | undefined; path: string[] };
export type TeamEdge = MembershipEdge<Team>;
export type UserEdge = MembershipEdge<User>;
