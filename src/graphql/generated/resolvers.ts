import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { User as UserModel, UserConnection as UserConnectionModel, Team as TeamModel, TeamConnection as TeamConnectionModel, Organization as OrganizationModel, OrganizationConnection as OrganizationConnectionModel, Directory as DirectoryModel, DirectoryConnection as DirectoryConnectionModel, Credential as CredentialModel, CredentialConnection as CredentialConnectionModel, ScimClient as ScimClientModel, ScimClientConnection as ScimClientConnectionModel, RepositoryGrant as RepositoryGrantModel, RepositoryGrantConnection as RepositoryGrantConnectionModel, Event as EventModel, EventConnection as EventConnectionModel, Webhook as WebhookModel, WebhookConnection as WebhookConnectionModel, WebhookDelivery as WebhookDeliveryModel, WebhookDeliveryConnection as WebhookDeliveryConnectionModel, Alert as AlertModel, AlertConnection as AlertConnectionModel, RefusedRemoval as RefusedRemovalModel, RefusedRemovalConnection as RefusedRemovalConnectionModel, RemovedPerson as RemovedPersonModel, RemovedPersonConnection as RemovedPersonConnectionModel, UnconfirmedAccess as UnconfirmedAccessModel, UnconfirmedAccessConnection as UnconfirmedAccessConnectionModel, UserEdge as UserEdgeModel, TeamEdge as TeamEdgeModel, GroupLinkConnection as GroupLinkConnectionModel, MemberLinkConnection as MemberLinkConnectionModel, SyncLogEntry as SyncLogEntryModel, SyncLogConnection as SyncLogConnectionModel, MassRemoval as MassRemovalModel, OwnershipTransferPayload as OwnershipTransferPayloadModel, TeamCreatePayload as TeamCreatePayloadModel, TeamUpdatePayload as TeamUpdatePayloadModel, TransferConflict as TransferConflictModel, LostCredential as LostCredentialModel, Summary as SummaryModel, Viewer as ViewerModel } from '../models.js';
import type { RequestContext } from '../context.js';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /**
   * An instant as RFC 3339 text, such as `2026-03-01T09:30:00.000Z`. Input needs a time zone;
   * a date alone means the start of that day in UTC.
   */
  DateTime: { input: Date; output: Date | string; }
  /** A JSON object whose keys this schema does not fix. */
  JSONObject: { input: Record<string, unknown>; output: Record<string, unknown>; }
};

/** Who made a change, as they were at the time. */
export type Actor = {
  /** The id of the user, the directory or the token. Null for the server itself. */
  readonly id?: Maybe<Scalars['ID']['output']>;
  /** The account name, the directory's name or the token's label. */
  readonly name: Scalars['String']['output'];
  /** What sort of caller it was. */
  readonly type: ActorType;
};

/** The sorts of caller. */
export type ActorType =
  /** The holder of an admin token, which belongs to no user. */
  | 'ADMIN_TOKEN'
  /** An identity provider, by a SCIM token or a SAML assertion. */
  | 'DIRECTORY'
  /** The holder of a read-only service token. */
  | 'SERVICE_TOKEN'
  /** The server itself, or its command line. */
  | 'SYSTEM'
  /** A user, by an API token, a session or a client bundle. */
  | 'USER';

/** Something that is wrong, and would otherwise go unnoticed. It closes by itself when its cause ends. */
export type Alert = {
  /** When its cause ended, or it was dismissed. Null while it is open. */
  readonly closedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The SCIM token, for `TOKEN_REFUSED`, and for `EXPIRING` unless it is the directory's SAML certificate that ends. */
  readonly credential?: Maybe<Credential>;
  /** The directory concerned, unless that was deleted. */
  readonly directory?: Maybe<Directory>;
  /** Never changes and is never reused. */
  readonly id: Scalars['ID']['output'];
  /** Whether an admin closed it. */
  readonly isDismissed: Scalars['Boolean']['output'];
  /** What sort of thing is wrong. */
  readonly kind: AlertKind;
  /** Who lost what, for `MASS_REMOVAL`. */
  readonly massRemoval?: Maybe<MassRemoval>;
  /** The cause, for people. */
  readonly message: Scalars['String']['output'];
  /** When it was raised. */
  readonly openedAt: Scalars['DateTime']['output'];
  /** Who has kept what, for an open `REMOVAL_REFUSED`. It has up to 1,000 people from each request. */
  readonly refusedRemovals: RefusedRemovalConnection;
  /** What mends it, for people. */
  readonly remedy: Scalars['String']['output'];
  /** The leaver, for `LEAVER_CREDENTIALS`. */
  readonly user?: Maybe<User>;
  /** The webhook, for `WEBHOOK_FAILING`, unless it was deleted. */
  readonly webhook?: Maybe<Webhook>;
};


/** Something that is wrong, and would otherwise go unnoticed. It closes by itself when its cause ends. */
export type AlertRefusedRemovalsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of alerts. */
export type AlertConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<AlertEdge>;
  /** The alerts on this page. */
  readonly nodes: ReadonlyArray<Alert>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many alerts match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** An alert to dismiss. */
export type AlertDismissInput = {
  /** The alert. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `alertDismiss`. */
export type AlertDismissPayload = {
  /** The alert, now closed. */
  readonly alert: Alert;
};

/** An alert on a page. */
export type AlertEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The alert. */
  readonly node: Alert;
};

/** The sorts of alert. More may be added. */
export type AlertKind =
  /** A SCIM token or a SAML certificate ends within 14 days. */
  | 'EXPIRING'
  /** Credentials or webhooks that a leaver made for others still work. */
  | 'LEAVER_CREDENTIALS'
  /** A directory took access or teams from more people within an hour than its settings expect. */
  | 'MASS_REMOVAL'
  /** A directory that has synced has no token that works, or has SCIM turned off. */
  | 'NO_LIVE_TOKEN'
  /** A request that was refused would have taken access away, and someone still has that access. */
  | 'REMOVAL_REFUSED'
  /** A server's secret key does not open the stored secrets. */
  | 'SECRET_KEY_MISMATCH'
  /** A directory has sent nothing for longer than its `silentAfterHours`. */
  | 'SYNC_SILENT'
  /** A SCIM token that was revoked or has expired is still being used. */
  | 'TOKEN_REFUSED'
  /** Six hours after a transfer, the directory still has `unconfirmed` accounts or memberships. */
  | 'TRANSFER_UNCONFIRMED'
  /** A webhook's deliveries keep failing, or the server has paused it. */
  | 'WEBHOOK_FAILING';

/** Which alerts to list. */
export type AlertState =
  /** Both. */
  | 'ANY'
  /** Those whose cause has ended, or that were dismissed. */
  | 'CLOSED'
  /** Those that need attention. */
  | 'OPEN';

/** Conditions on an alert, all of which must hold. */
export type AlertWhere = {
  /** It concerns this directory. */
  readonly directoryId?: InputMaybe<Scalars['ID']['input']>;
  /** It is of one of these kinds. */
  readonly kinds?: InputMaybe<ReadonlyArray<AlertKind>>;
};

/** A new client bundle. */
export type ClientBundleCreateInput = {
  /** When it stops working; in a year by default. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for. */
  readonly label: Scalars['String']['input'];
  /** The user whom it stands for; the caller by default. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

/** The result of `clientBundleCreate`. */
export type ClientBundleCreatePayload = {
  /** Its record. */
  readonly credential: Credential;
  /** A name to save the file under. */
  readonly fileName: Scalars['String']['output'];
  /** A zip file in base64, with ca.pem, cert.pem, key.pem and cert.pub. The private key is shown only here. */
  readonly zip: Scalars['String']['output'];
};

/** Something that proves who a caller is. Its secret is shown once, and only a hash is kept. */
export type Credential = {
  /** The client whose secret it is, unless that has been deleted. */
  readonly client?: Maybe<ScimClient>;
  /** When it was issued. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Who issued it. */
  readonly createdBy?: Maybe<Actor>;
  /** The directory that a SCIM token stands for. */
  readonly directory?: Maybe<Directory>;
  /** When it stops working. Null means never. */
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  /** The credential's id, which is no secret. */
  readonly id: Scalars['ID']['output'];
  /** What sort of credential it is. */
  readonly kind: CredentialKind;
  /** What its owner calls it. */
  readonly label: Scalars['String']['output'];
  /** When it was last used, to within a minute. */
  readonly lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
  /** What it is confined to. Null for one that opens all that its kind does. */
  readonly purpose?: Maybe<CredentialPurpose>;
  /** Why it was revoked. */
  readonly revocationReason?: Maybe<RevocationReason>;
  /** When it was revoked. */
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The serial number of a client bundle's certificate, in hex. */
  readonly serial?: Maybe<Scalars['String']['output']>;
  /** Whether it still works. */
  readonly status: CredentialStatus;
  /** The user whom it stands for. */
  readonly user?: Maybe<User>;
};

/** A page of credentials. */
export type CredentialConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<CredentialEdge>;
  /** The credentials on this page. */
  readonly nodes: ReadonlyArray<Credential>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many credentials match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A credential on a page. */
export type CredentialEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The credential. */
  readonly node: Credential;
};

/** The sorts of credential. */
export type CredentialKind =
  /** An admin's bearer token that belongs to no user. Only the settings and the command line issue these. */
  | 'ADMIN_TOKEN'
  /** A user's bearer token. */
  | 'API_TOKEN'
  /** A user's client certificate. */
  | 'CLIENT_BUNDLE'
  /** An identity provider's bearer token for one directory. */
  | 'SCIM_TOKEN'
  /** A read-only bearer token that belongs to no user. */
  | 'SERVICE_TOKEN'
  /** A browser's cookie, from SAML sign-in or from signing in with a token. */
  | 'SESSION';

/** What a credential can be confined to. */
export type CredentialPurpose =
  /** A `SCIM_TOKEN` that is an OAuth client's secret. It gets access tokens, and opens nothing itself. */
  | 'CLIENT_SECRET'
  /** An `API_TOKEN` that opens the Docker registry, and nothing else. */
  | 'REGISTRY';

/** A credential to revoke. */
export type CredentialRevokeInput = {
  /** The credential. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `credentialRevoke`. */
export type CredentialRevokePayload = {
  /** The revoked credential. */
  readonly credential: Credential;
};

/** Whether a credential works. */
export type CredentialStatus =
  /** It works. */
  | 'ACTIVE'
  /** Its time has passed. */
  | 'EXPIRED'
  /** It was revoked. */
  | 'REVOKED';

/** Conditions on a credential, all of which must hold. */
export type CredentialWhere = {
  /** The time of issue matches. */
  readonly createdAt?: InputMaybe<DateTimeFilter>;
  /** It has an expiry, which matches. */
  readonly expiresAt?: InputMaybe<DateTimeFilter>;
  /** It is of one of these kinds. */
  readonly kinds?: InputMaybe<ReadonlyArray<CredentialKind>>;
  /** It has been used, and its last use matches. */
  readonly lastUsedAt?: InputMaybe<DateTimeFilter>;
  /** It has this purpose. */
  readonly purpose?: InputMaybe<CredentialPurpose>;
  /** It has this status. */
  readonly status?: InputMaybe<CredentialStatus>;
  /** It is older than this instant, and has not been used since, or at all. */
  readonly unusedSince?: InputMaybe<Scalars['DateTime']['input']>;
  /** It stands for this user. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

/** A mass removal to undo. */
export type CredentialsRestoreInput = {
  /** Its `MASS_REMOVAL` alert. */
  readonly alertId: Scalars['ID']['input'];
  /** Only count what would be restored, and change nothing. */
  readonly dryRun?: Scalars['Boolean']['input'];
};

/** The result of `credentialsRestore`. */
export type CredentialsRestorePayload = {
  /** The alert, whose `massRemoval` has the rest, and why. */
  readonly alert: Alert;
  /** How many credentials were restored, or would be. */
  readonly count: Scalars['Int']['output'];
  /** How many users they belong to. */
  readonly userCount: Scalars['Int']['output'];
};

/** An attribute of a custom schema, in the terms of RFC 7643 section 7. */
export type CustomAttribute = {
  /** Whether case counts when it is compared. */
  readonly caseExact: Scalars['Boolean']['output'];
  /** What it holds. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** Whether it holds a list. */
  readonly multiValued: Scalars['Boolean']['output'];
  /** Unique in its schema or parent, ignoring case. */
  readonly name: Scalars['String']['output'];
  /** Whether the extension, where it is sent, must have it. */
  readonly required: Scalars['Boolean']['output'];
  /** The parts of a `COMPLEX` attribute. They are never complex themselves. */
  readonly subAttributes: ReadonlyArray<CustomAttribute>;
  /** The type of its values. */
  readonly type: CustomAttributeType;
};

/** An attribute of a custom schema. */
export type CustomAttributeInput = {
  /** Whether case counts when it is compared. */
  readonly caseExact?: Scalars['Boolean']['input'];
  /** What it holds. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Whether it holds a list. */
  readonly multiValued?: Scalars['Boolean']['input'];
  /** A letter, then letters, digits, `-` and `_`. */
  readonly name: Scalars['String']['input'];
  /** Whether the extension, where it is sent, must have it. */
  readonly required?: Scalars['Boolean']['input'];
  /** The parts of a `COMPLEX` attribute. */
  readonly subAttributes?: InputMaybe<ReadonlyArray<CustomAttributeInput>>;
  /** The type of its values. */
  readonly type?: CustomAttributeType;
};

/** The data types of RFC 7643 section 2.3. */
export type CustomAttributeType =
  /** Base64 text. */
  | 'BINARY'
  /** True or false. */
  | 'BOOLEAN'
  /** An object of sub-attributes. */
  | 'COMPLEX'
  /** An instant. */
  | 'DATE_TIME'
  /** A real number. */
  | 'DECIMAL'
  /** A whole number. */
  | 'INTEGER'
  /** A URI. */
  | 'REFERENCE'
  /** Text. */
  | 'STRING';

/** Extra attributes that a directory's users or teams may carry. */
export type CustomSchema = {
  /** What carries the attributes. */
  readonly appliesTo: CustomSchemaTarget;
  /** The attributes. */
  readonly attributes: ReadonlyArray<CustomAttribute>;
  /** What it is for. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** A short name. */
  readonly name: Scalars['String']['output'];
  /** Names the schema, and is the key of its values in a profile. */
  readonly urn: Scalars['String']['output'];
};

/** A custom schema to withdraw. */
export type CustomSchemaDeleteInput = {
  /** The directory that has it. */
  readonly directoryId: Scalars['ID']['input'];
  /** Its URN. */
  readonly urn: Scalars['String']['input'];
};

/** The result of `customSchemaDelete`. */
export type CustomSchemaDeletePayload = {
  /** The directory, without the schema. */
  readonly directory: Directory;
};

/** A custom schema to declare. */
export type CustomSchemaSetInput = {
  /** What carries the attributes. */
  readonly appliesTo?: CustomSchemaTarget;
  /** The attributes. */
  readonly attributes: ReadonlyArray<CustomAttributeInput>;
  /** What it is for. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** The directory that accepts it. */
  readonly directoryId: Scalars['ID']['input'];
  /** A short name. */
  readonly name: Scalars['String']['input'];
  /** Such as `urn:ietf:params:scim:schemas:extension:example:2.0:User`. */
  readonly urn: Scalars['String']['input'];
};

/** The result of `customSchemaSet`. */
export type CustomSchemaSetPayload = {
  /** The directory, with the schema. */
  readonly directory: Directory;
};

/** What a custom schema extends. */
export type CustomSchemaTarget =
  /** Teams, which are SCIM's groups. */
  | 'TEAM'
  /** Users. */
  | 'USER';

/** Who came and went on one day. */
export type DailyActivity = {
  /** The day in UTC, such as `2026-03-01`. */
  readonly date: Scalars['String']['output'];
  /** How many times an active user was created, or a user reactivated. */
  readonly joined: Scalars['Int']['output'];
  /** How many times a user was deactivated, or deleted while active. */
  readonly left: Scalars['Int']['output'];
};

/** Conditions on an instant, all of which must hold. */
export type DateTimeFilter = {
  /** Exactly then. */
  readonly eq?: InputMaybe<Scalars['DateTime']['input']>;
  /** After then. */
  readonly gt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Then or later. */
  readonly gte?: InputMaybe<Scalars['DateTime']['input']>;
  /** Before then. */
  readonly lt?: InputMaybe<Scalars['DateTime']['input']>;
  /** Then or earlier. */
  readonly lte?: InputMaybe<Scalars['DateTime']['input']>;
};

/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type Directory = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The extension schemas that it accepts besides the enterprise extension. */
  readonly customSchemas: ReadonlyArray<CustomSchema>;
  /** Never changes and is never reused. */
  readonly id: Scalars['ID']['output'];
  /** When its latest SCIM request arrived, not counting those whose token was refused. Null until the identity provider first connects. */
  readonly lastSyncAt?: Maybe<Scalars['DateTime']['output']>;
  /** Unique, ignoring case. `default` exists from the first start. */
  readonly name: Scalars['String']['output'];
  /** The organization that its teams are in. */
  readonly organization: Organization;
  /** How its users sign in with SAML, if they do. */
  readonly samlConnection?: Maybe<SamlConnection>;
  /** Its SAML sign-ins that were refused or came without groups, newest first: up to 50 of each kind, for 30 days. */
  readonly samlProblems: ReadonlyArray<SamlProblem>;
  /** What its identity provider must be told about this server, for SAML. */
  readonly samlServiceProvider: SamlServiceProvider;
  /** The base URL to give to the identity provider. */
  readonly scimBaseUrl: Scalars['String']['output'];
  /** Its OAuth clients, newest first. */
  readonly scimClients: ScimClientConnection;
  /** How it treats SCIM requests. */
  readonly settings: DirectorySettings;
  /** Its recent SCIM requests, newest first. */
  readonly syncLog: SyncLogConnection;
  /** Whether changes are getting through. Dismissing an alert does not change it while the cause lasts. */
  readonly syncStatus: SyncStatus;
  /** Its teams, oldest first unless ordered otherwise. */
  readonly teams: TeamConnection;
  /** Its SCIM tokens, newest first. Client secrets are under `scimClients`. */
  readonly tokens: CredentialConnection;
  /** The active accounts and the memberships that it was handed, and that its provider has not looked up or written since. */
  readonly unconfirmed: UnconfirmedAccessConnection;
  /** Its users, oldest first unless ordered otherwise. */
  readonly users: UserConnection;
};


/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type DirectoryScimClientsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type DirectorySyncLogArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<SyncLogWhere>;
};


/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type DirectoryTeamsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<TeamOrder>;
  where?: InputMaybe<TeamWhere>;
};


/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type DirectoryTokensArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<CredentialWhere>;
};


/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type DirectoryUnconfirmedArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<UnconfirmedAccessWhere>;
};


/** The connection to one identity provider. It sees and changes only its own users and teams. */
export type DirectoryUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<UserOrder>;
  where?: InputMaybe<UserWhere>;
};

/** A page of directories. */
export type DirectoryConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<DirectoryEdge>;
  /** The directories on this page. */
  readonly nodes: ReadonlyArray<Directory>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many directories there are, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A new directory. */
export type DirectoryCreateInput = {
  /** Its name. */
  readonly name: Scalars['String']['input'];
  /** The organization for its teams; `docker-datacenter` by default. */
  readonly organizationId?: InputMaybe<Scalars['ID']['input']>;
  /** Its settings. */
  readonly settings?: InputMaybe<DirectorySettingsInput>;
};

/** The result of `directoryCreate`. */
export type DirectoryCreatePayload = {
  /** The new directory. */
  readonly directory: Directory;
};

/** A directory to delete. */
export type DirectoryDeleteInput = {
  /** The directory. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `directoryDelete`. */
export type DirectoryDeletePayload = {
  /** The id that the directory had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** A directory on a page. */
export type DirectoryEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The directory. */
  readonly node: Directory;
};

/** How a directory treats SCIM requests. */
export type DirectorySettings = {
  /** How many people must lose access or a team within an hour to raise `MASS_REMOVAL`. */
  readonly massRemovalCount: Scalars['Int']['output'];
  /** The percentage of its active users that those people must also make up. */
  readonly massRemovalPercent: Scalars['Int']['output'];
  /** Whether a new user needs an email address. */
  readonly requireEmail: Scalars['Boolean']['output'];
  /** Whether its SCIM tokens are accepted. While they are not, its users keep the access they have. */
  readonly scimEnabled: Scalars['Boolean']['output'];
  /** How many hours without a request raise `SYNC_SILENT`. With 0, none do. */
  readonly silentAfterHours: Scalars['Int']['output'];
  /** Whether an unknown id among a group's new members is skipped and logged, rather than refused. */
  readonly skipUnknownMembers: Scalars['Boolean']['output'];
};

/** Directory settings. A field that is left out keeps its value or takes its default. */
export type DirectorySettingsInput = {
  /** From 1 to 1,000,000; 20 by default. */
  readonly massRemovalCount?: InputMaybe<Scalars['Int']['input']>;
  /** From 0 to 100; 20 by default. */
  readonly massRemovalPercent?: InputMaybe<Scalars['Int']['input']>;
  /** Whether a new user needs an email address; they do by default. */
  readonly requireEmail?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether SCIM tokens are accepted; they are by default. */
  readonly scimEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** From 0, which turns the alert off, to 8,760; 168 (a week) by default. */
  readonly silentAfterHours?: InputMaybe<Scalars['Int']['input']>;
  /** Whether unknown new members are skipped; they are refused by default. */
  readonly skipUnknownMembers?: InputMaybe<Scalars['Boolean']['input']>;
};

/** Changes to a directory. A field that is left out keeps its value. */
export type DirectoryUpdateInput = {
  /** The directory to change. */
  readonly id: Scalars['ID']['input'];
  /** The new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The new organization. The directory's teams move there, which fails if one of their names is taken, or was last another directory's. Memberships that SAML sign-ins granted end. */
  readonly organizationId?: InputMaybe<Scalars['ID']['input']>;
  /** The settings to change. */
  readonly settings?: InputMaybe<DirectorySettingsInput>;
};

/** The result of `directoryUpdate`. */
export type DirectoryUpdatePayload = {
  /** The directory as now stored. */
  readonly directory: Directory;
};

/** An email address of a user. */
export type Email = {
  /** Whether it is the preferred address. */
  readonly primary: Scalars['Boolean']['output'];
  /** Its use, such as `work` or `home`. */
  readonly type?: Maybe<Scalars['String']['output']>;
  /** The address. */
  readonly value: Scalars['String']['output'];
};

/** A change, written in the same transaction as the change itself. It outlives what it is about. */
export type Event = {
  /** Who made the change. */
  readonly actor: Actor;
  /** The new values of what changed. Null for something that ended. */
  readonly after?: Maybe<Scalars['JSONObject']['output']>;
  /** The earlier values of what changed. Null for something new. */
  readonly before?: Maybe<Scalars['JSONObject']['output']>;
  /** The directory that the subject belongs to, unless that was deleted. */
  readonly directory?: Maybe<Directory>;
  /** Never changes; also the `webhook-id` of its deliveries. */
  readonly id: Scalars['ID']['output'];
  /** When it happened. */
  readonly occurredAt: Scalars['DateTime']['output'];
  /** The `X-Request-Id` of the request that made the change. */
  readonly requestId?: Maybe<Scalars['String']['output']>;
  /** The id of what changed: the sort of thing that `type` starts with. */
  readonly subjectId: Scalars['ID']['output'];
  /** The subject's name or label at the time. */
  readonly subjectName: Scalars['String']['output'];
  /** The SCIM request that made the change, unless it has aged out of the sync log. */
  readonly syncLogEntry?: Maybe<SyncLogEntry>;
  /** The team concerned, even if deleted since. */
  readonly team?: Maybe<Team>;
  /** What happened, such as `user.deactivated` or `team.member_added`. More types may be added. */
  readonly type: Scalars['String']['output'];
  /** The user concerned, even if deleted since: the subject, the member or the credential's owner. */
  readonly user?: Maybe<User>;
};

/** A page of events. */
export type EventConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<EventEdge>;
  /** The events on this page. */
  readonly nodes: ReadonlyArray<Event>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many events match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** An event on a page. */
export type EventEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The event. */
  readonly node: Event;
};

/** Conditions on an event, all of which must hold. */
export type EventWhere = {
  /** This user, directory or token made the change. */
  readonly actorId?: InputMaybe<Scalars['ID']['input']>;
  /** This sort of caller made the change. */
  readonly actorType?: InputMaybe<ActorType>;
  /** Its subject belongs to this directory. */
  readonly directoryId?: InputMaybe<Scalars['ID']['input']>;
  /** Its time matches. */
  readonly occurredAt?: InputMaybe<DateTimeFilter>;
  /** The request with this `X-Request-Id` made the change. */
  readonly requestId?: InputMaybe<Scalars['String']['input']>;
  /** It concerns a user or team, deleted or not, whose names have each of these words, ignoring case and accents. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** It is about this subject. */
  readonly subjectId?: InputMaybe<Scalars['ID']['input']>;
  /** It concerns this team: the team itself, or its members. */
  readonly teamId?: InputMaybe<Scalars['ID']['input']>;
  /** It has one of these types. A single type may be given without brackets. An unknown type is an error. */
  readonly type?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** It concerns this user: their account, their memberships or their credentials. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

/** One of a user's teams, in brief. */
export type GroupLink = {
  /** The team's id. */
  readonly id: Scalars['ID']['output'];
  /** Whether the user is a member only through a team below it. */
  readonly isInherited: Scalars['Boolean']['output'];
  /** The team's group link name. */
  readonly name?: Maybe<Scalars['String']['output']>;
};

/** A page of a user's teams in brief. */
export type GroupLinkConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<GroupLinkEdge>;
  /** The teams on this page. */
  readonly nodes: ReadonlyArray<GroupLink>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many teams there are, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One of a user's teams on a page. */
export type GroupLinkEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The team. */
  readonly node: GroupLink;
};

/** Conditions on a `GroupLink`, all of which must hold. */
export type GroupLinkWhere = {
  /** All of these hold. */
  readonly and?: InputMaybe<ReadonlyArray<GroupLinkWhere>>;
  /** The id matches. */
  readonly id?: InputMaybe<StringFilter>;
  /** The membership is inherited, or direct. */
  readonly isInherited?: InputMaybe<Scalars['Boolean']['input']>;
  /** The name matches. */
  readonly name?: InputMaybe<StringFilter>;
  /** This does not hold. */
  readonly not?: InputMaybe<GroupLinkWhere>;
  /** At least one of these holds. */
  readonly or?: InputMaybe<ReadonlyArray<GroupLinkWhere>>;
};

/** An API token or client bundle that a mass removal revoked. */
export type LostCredential = {
  /** The credential, as it is now. */
  readonly credential: Credential;
  /** Whether it can be restored. */
  readonly restoration: Restoration;
};

/** Many people losing access or teams in one directory, within a short time. */
export type MassRemoval = {
  /** Those who lost something, oldest account first. */
  readonly people: RemovedPersonConnection;
  /** Until when `credentialsRestore` works: 7 days from the alert. */
  readonly restorableUntil: Scalars['DateTime']['output'];
  /** The API tokens and client bundles that they lost, counted by whether they can be restored. */
  readonly restorations: ReadonlyArray<RestorationCount>;
  /** When the first removal was made, which is before the threshold was passed. */
  readonly since: Scalars['DateTime']['output'];
  /** When the latest was made. */
  readonly until: Scalars['DateTime']['output'];
};


/** Many people losing access or teams in one directory, within a short time. */
export type MassRemovalPeopleArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<RemovedPersonWhere>;
};

/**
 * One step in changing a team's members; give exactly one field. An id is a user's, or that of a team of the
 * same owner, which becomes a child. Adding a member again, or removing an id that is no member, changes nothing. Adding an unknown id fails with `UNKNOWN_MEMBERS`. For a SCIM
 * token it is skipped instead where it is a deleted user's or team's, or another step removes members.
 */
export type MemberChange = {
  /** These join. */
  readonly add?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** These leave. */
  readonly remove?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** The users and child teams that match leave. */
  readonly removeLinksWhere?: InputMaybe<MemberLinkWhere>;
  /** The users who match leave. */
  readonly removeWhere?: InputMaybe<UserWhere>;
  /** Exactly these are the members and children. */
  readonly replace?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

/** One of a team's members, in brief. */
export type MemberLink = {
  /** The user's or the child team's id. */
  readonly id: Scalars['ID']['output'];
  /** Whether it is a child team. */
  readonly isTeam: Scalars['Boolean']['output'];
  /** The account name. For a team its link name, or else its name. */
  readonly name: Scalars['String']['output'];
};

/** A page of members in brief. */
export type MemberLinkConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<MemberLinkEdge>;
  /** The members on this page. */
  readonly nodes: ReadonlyArray<MemberLink>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many members there are, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A member on a page. */
export type MemberLinkEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The member. */
  readonly node: MemberLink;
};

/** Conditions on a `MemberLink`, all of which must hold. */
export type MemberLinkWhere = {
  /** All of these hold. */
  readonly and?: InputMaybe<ReadonlyArray<MemberLinkWhere>>;
  /** The id matches. */
  readonly id?: InputMaybe<StringFilter>;
  /** It is a child team, or a user. */
  readonly isTeam?: InputMaybe<Scalars['Boolean']['input']>;
  /** The name matches. */
  readonly name?: InputMaybe<StringFilter>;
  /** This does not hold. */
  readonly not?: InputMaybe<MemberLinkWhere>;
  /** At least one of these holds. */
  readonly or?: InputMaybe<ReadonlyArray<MemberLinkWhere>>;
};

/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type Mutation = {
  /** Closes an alert. It is not raised again until its cause has ended and come back. */
  readonly alertDismiss: AlertDismissPayload;
  /** Issues a client bundle for an active user. Users may do this for themselves, and admins for anyone. */
  readonly clientBundleCreate: ClientBundleCreatePayload;
  /** Revokes a credential for good. Users may revoke their own, and admins any. */
  readonly credentialRevoke: CredentialRevokePayload;
  /**
   * Brings back the API tokens and client bundles that a mass removal's deactivations revoked, for the people
   * whom the directory has reactivated. It works after the alert has closed, and can be repeated as more come back.
   */
  readonly credentialsRestore: CredentialsRestorePayload;
  /** Withdraws a custom extension schema. Stored values stay in profiles, but SCIM no longer shows them. */
  readonly customSchemaDelete: CustomSchemaDeletePayload;
  /** Declares a custom extension schema for a directory, or replaces the one with the same URN. */
  readonly customSchemaSet: CustomSchemaSetPayload;
  /** Creates a directory. It needs a token from `scimTokenCreate` before it can be used. */
  readonly directoryCreate: DirectoryCreatePayload;
  /** Deletes a directory that has no users or teams, and revokes its tokens. The first directory stays. */
  readonly directoryDelete: DirectoryDeletePayload;
  /** Changes a directory's name, organization or settings. */
  readonly directoryUpdate: DirectoryUpdatePayload;
  /** Creates an organization. */
  readonly organizationCreate: OrganizationCreatePayload;
  /** Deletes an organization that has no teams or directories. The first organization stays. */
  readonly organizationDelete: OrganizationDeletePayload;
  /** Renames an organization. Access rules elsewhere that use the old name stop matching. */
  readonly organizationUpdate: OrganizationUpdatePayload;
  /**
   * Hands users and teams to a directory, or makes them local, all or nothing. Ids, credentials, suspensions, history,
   * team names and roles stay, and external ids are cleared. A conflict fails it with `TRANSFER_CONFLICT`.
   */
  readonly ownershipTransfer: OwnershipTransferPayload;
  /** Issues a token for `docker login` that opens nothing else. Users may do this for themselves, and admins for anyone. */
  readonly registryTokenCreate: RegistryTokenCreatePayload;
  /** Takes a grant away from a team. */
  readonly repositoryGrantRemove: RepositoryGrantRemovePayload;
  /** Gives a team's members a level of access to the repositories that match a pattern, in place of the level that it had there. */
  readonly repositoryGrantSet: RepositoryGrantSetPayload;
  /** Removes a directory's SAML sign-in, and ends the memberships that its sign-ins granted. Sessions that it opened last until they expire or are revoked. */
  readonly samlConnectionDelete: SamlConnectionDeletePayload;
  /** Sets up SAML sign-in for a directory from its identity provider's metadata, or changes the set-up. */
  readonly samlConnectionSet: SamlConnectionSetPayload;
  /** Issues an access token to a caller whose bearer token is a client secret, which can do nothing else. The OAuth token endpoint calls this. */
  readonly scimAccessTokenCreate: ScimAccessTokenCreatePayload;
  /** Adds an OAuth client to a directory, with its first secret. */
  readonly scimClientCreate: ScimClientCreatePayload;
  /** Deletes a client, and ends its secrets and access tokens. */
  readonly scimClientDelete: ScimClientDeletePayload;
  /** Adds a secret to a client. The others stay live, so rotate by giving the provider this one and then calling `credentialRevoke` on the old. */
  readonly scimClientSecretCreate: ScimClientSecretCreatePayload;
  /** Adds a SCIM token to a directory. Its other tokens stay live, so that they can be rotated without a gap. */
  readonly scimTokenCreate: ScimTokenCreatePayload;
  /** Issues a named, read-only token for a dashboard or script. */
  readonly serviceTokenCreate: ServiceTokenCreatePayload;
  /** Adds to the calling directory's sync log. The SCIM facade calls this, after it has answered. */
  readonly syncLogAppend: SyncLogAppendPayload;
  /** Creates a team: a local one for an admin, and one in its own directory for a SCIM token. */
  readonly teamCreate: TeamCreatePayload;
  /** Deletes a team and ends its memberships. Its history stays. */
  readonly teamDelete: TeamDeletePayload;
  /** Adds and removes many members in one transaction. */
  readonly teamMembersUpdate: TeamMembersUpdatePayload;
  /** Sets the role that a team grants to its members. On a directory's team, the identity provider then decides who holds it. */
  readonly teamRoleSet: TeamRoleSetPayload;
  /**
   * Changes a team and its members in one transaction. An admin may change all of a local team, and
   * only the `name` of a directory's team; the directory's SCIM token may change all but the `name`.
   */
  readonly teamUpdate: TeamUpdatePayload;
  /** Issues an API token for an active user. Users may do this for themselves, and admins for anyone. */
  readonly tokenCreate: TokenCreatePayload;
  /** Deactivates a directory's unconfirmed accounts, and ends its unconfirmed memberships. */
  readonly unconfirmedAccessEnd: UnconfirmedAccessEndPayload;
  /** Creates a user: a local one for an admin, and one in its own directory for a SCIM token. */
  readonly userCreate: UserCreatePayload;
  /** Deletes a user, ends their memberships and revokes their credentials. Their history stays. */
  readonly userDelete: UserDeletePayload;
  /**
   * Removes a deleted or inactive user's names and attributes everywhere, for good, and first deletes them if need be.
   * Ids, times and the types of events stay. An active user fails with `IN_USE`.
   */
  readonly userErase: UserErasePayload;
  /** Blocks a user and revokes their credentials, whatever their directory says now or later. Whoever takes a name that they give up is suspended too. */
  readonly userSuspend: UserSuspendPayload;
  /** Lifts a suspension. Revoked credentials stay revoked. */
  readonly userUnsuspend: UserUnsuspendPayload;
  /**
   * Changes a local user (admin) or a directory's user (its SCIM token).
   * Deactivation revokes all of the user's credentials in the same transaction.
   */
  readonly userUpdate: UserUpdatePayload;
  /** Starts sending events to a URL, signed as Standard Webhooks describes. It gets the events from now on. */
  readonly webhookCreate: WebhookCreatePayload;
  /** Deletes a webhook and its delivery log. */
  readonly webhookDelete: WebhookDeletePayload;
  /** Sends one delivery again. */
  readonly webhookDeliveryReplay: WebhookDeliveryReplayPayload;
  /** Sends again all of a webhook's failed deliveries, or everything since an instant. */
  readonly webhookReplay: WebhookReplayPayload;
  /** Gives a webhook a new signing secret. Deliveries also carry the old one's signature for 24 hours. */
  readonly webhookSecretRotate: WebhookSecretRotatePayload;
  /** Changes a webhook, or pauses it. Events wait for a paused webhook. */
  readonly webhookUpdate: WebhookUpdatePayload;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationAlertDismissArgs = {
  input: AlertDismissInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationClientBundleCreateArgs = {
  input: ClientBundleCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationCredentialRevokeArgs = {
  input: CredentialRevokeInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationCredentialsRestoreArgs = {
  input: CredentialsRestoreInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationCustomSchemaDeleteArgs = {
  input: CustomSchemaDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationCustomSchemaSetArgs = {
  input: CustomSchemaSetInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationDirectoryCreateArgs = {
  input: DirectoryCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationDirectoryDeleteArgs = {
  input: DirectoryDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationDirectoryUpdateArgs = {
  input: DirectoryUpdateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationOrganizationCreateArgs = {
  input: OrganizationCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationOrganizationDeleteArgs = {
  input: OrganizationDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationOrganizationUpdateArgs = {
  input: OrganizationUpdateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationOwnershipTransferArgs = {
  input: OwnershipTransferInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationRegistryTokenCreateArgs = {
  input: RegistryTokenCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationRepositoryGrantRemoveArgs = {
  input: RepositoryGrantRemoveInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationRepositoryGrantSetArgs = {
  input: RepositoryGrantSetInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationSamlConnectionDeleteArgs = {
  input: SamlConnectionDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationSamlConnectionSetArgs = {
  input: SamlConnectionSetInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationScimAccessTokenCreateArgs = {
  input: ScimAccessTokenCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationScimClientCreateArgs = {
  input: ScimClientCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationScimClientDeleteArgs = {
  input: ScimClientDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationScimClientSecretCreateArgs = {
  input: ScimClientSecretCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationScimTokenCreateArgs = {
  input: ScimTokenCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationServiceTokenCreateArgs = {
  input: ServiceTokenCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationSyncLogAppendArgs = {
  input: SyncLogAppendInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationTeamCreateArgs = {
  input: TeamCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationTeamDeleteArgs = {
  input: TeamDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationTeamMembersUpdateArgs = {
  input: TeamMembersUpdateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationTeamRoleSetArgs = {
  input: TeamRoleSetInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationTeamUpdateArgs = {
  input: TeamUpdateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationTokenCreateArgs = {
  input: TokenCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUnconfirmedAccessEndArgs = {
  input: UnconfirmedAccessEndInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUserCreateArgs = {
  input: UserCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUserDeleteArgs = {
  input: UserDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUserEraseArgs = {
  input: UserEraseInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUserSuspendArgs = {
  input: UserSuspendInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUserUnsuspendArgs = {
  input: UserUnsuspendInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationUserUpdateArgs = {
  input: UserUpdateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationWebhookCreateArgs = {
  input: WebhookCreateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationWebhookDeleteArgs = {
  input: WebhookDeleteInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationWebhookDeliveryReplayArgs = {
  input: WebhookDeliveryReplayInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationWebhookReplayArgs = {
  input: WebhookReplayInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationWebhookSecretRotateArgs = {
  input: WebhookSecretRotateInput;
};


/** Writes. Each commits together with its events, or changes nothing and fails with an `extensions.code`. */
export type MutationWebhookUpdateArgs = {
  input: WebhookUpdateInput;
};

/** Conditions on a number, all of which must hold. */
export type NumberFilter = {
  /** Equals this. */
  readonly eq?: InputMaybe<Scalars['Float']['input']>;
  /** Is greater than this. */
  readonly gt?: InputMaybe<Scalars['Float']['input']>;
  /** Is at least this. */
  readonly gte?: InputMaybe<Scalars['Float']['input']>;
  /** Is less than this. */
  readonly lt?: InputMaybe<Scalars['Float']['input']>;
  /** Is at most this. */
  readonly lte?: InputMaybe<Scalars['Float']['input']>;
};

/** Which way a list runs. */
export type OrderDirection =
  /** Smallest first; nodes without the value come last. */
  | 'ASC'
  /** Largest first; nodes without the value come first. */
  | 'DESC';

/** A namespace for teams. Other systems know a team as `<organization>/<team name>`. */
export type Organization = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The directories whose teams it holds. */
  readonly directories: DirectoryConnection;
  /** Never changes and is never reused. */
  readonly id: Scalars['ID']['output'];
  /** Unique. `docker-datacenter` exists from the first start. */
  readonly name: Scalars['String']['output'];
  /** Its teams, oldest first unless ordered otherwise. */
  readonly teams: TeamConnection;
};


/** A namespace for teams. Other systems know a team as `<organization>/<team name>`. */
export type OrganizationDirectoriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A namespace for teams. Other systems know a team as `<organization>/<team name>`. */
export type OrganizationTeamsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<TeamOrder>;
  where?: InputMaybe<TeamWhere>;
};

/** A page of organizations. */
export type OrganizationConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<OrganizationEdge>;
  /** The organizations on this page. */
  readonly nodes: ReadonlyArray<Organization>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many organizations there are, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A new organization. */
export type OrganizationCreateInput = {
  /** Up to 100 lower-case letters, digits, `.`, `_` and `-`, starting with a letter or digit. */
  readonly name: Scalars['String']['input'];
};

/** The result of `organizationCreate`. */
export type OrganizationCreatePayload = {
  /** The new organization. */
  readonly organization: Organization;
};

/** An organization to delete. */
export type OrganizationDeleteInput = {
  /** The organization. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `organizationDelete`. */
export type OrganizationDeletePayload = {
  /** The id that the organization had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** An organization on a page. */
export type OrganizationEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The organization. */
  readonly node: Organization;
};

/** Changes to an organization. */
export type OrganizationUpdateInput = {
  /** The organization to change. */
  readonly id: Scalars['ID']['input'];
  /** The new name. */
  readonly name: Scalars['String']['input'];
};

/** The result of `organizationUpdate`. */
export type OrganizationUpdatePayload = {
  /** The organization as now stored. */
  readonly organization: Organization;
};

/** An owner of users and teams. */
export type OwnerInput = {
  /** A directory. It must be given: null stands for what is local. */
  readonly directoryId?: InputMaybe<Scalars['ID']['input']>;
};

/** What is to change hands. Whatever the new owner already has is left as it is. */
export type OwnershipTransferInput = {
  /** Change nothing, and say what would happen. */
  readonly dryRun?: Scalars['Boolean']['input'];
  /** End the memberships that cannot last, which are otherwise `TEAM_LEFT_BEHIND` and `SIGN_IN_GRANT` conflicts. */
  readonly endMemberships?: Scalars['Boolean']['input'];
  /** All the users and teams of one owner. */
  readonly everythingOf?: InputMaybe<OwnerInput>;
  /** Some teams, of any owners. */
  readonly teamIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** The new owner. It must be given: null makes them local. */
  readonly toDirectoryId?: InputMaybe<Scalars['ID']['input']>;
  /** Some users, of any owners. */
  readonly userIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

/** The result of `ownershipTransfer`. Each list has up to 5,000 entries. */
export type OwnershipTransferPayload = {
  /** The admins among the users. The new owner can deactivate them, and sign in as them by SAML. */
  readonly admins: ReadonlyArray<User>;
  /** How many conflicts there are. */
  readonly conflictCount: Scalars['Int']['output'];
  /** What stands in the way. Only a dry run has any. */
  readonly conflicts: ReadonlyArray<TransferConflict>;
  /** How many memberships `endMemberships` ends. */
  readonly endedMembershipCount: Scalars['Int']['output'];
  /** The teams that grant a role, by themselves or through a parent. The new owner decides who is in them. */
  readonly roleGrantingTeams: ReadonlyArray<Team>;
  /** How many teams change hands. */
  readonly teamCount: Scalars['Int']['output'];
  /** How many users change hands. */
  readonly userCount: Scalars['Int']['output'];
};

/** Where a page starts and ends. */
export type PageInfo = {
  /** Pass this as `after` to continue. An empty page repeats the cursor that it was asked with. */
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  /** Whether more nodes follow this page. */
  readonly hasNextPage: Scalars['Boolean']['output'];
  /** Whether the page was asked for from a later place than the list's start. */
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  /** The cursor of the first node. Null on an empty page. */
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

/** The profile value to sort by. */
export type ProfileOrder = {
  /**
   * Given when `path` leads to a list: the keys that lead to the value inside its primary element,
   * or else its first. Empty means the element itself.
   */
  readonly elementPath?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** The object keys that lead to the value, or to a list. */
  readonly path: ReadonlyArray<Scalars['String']['input']>;
  /** How the values compare. */
  readonly type?: ProfileOrderType;
};

/** How profile values are compared when sorting. */
export type ProfileOrderType =
  /** As text, heeding case. */
  | 'CASE_SENSITIVE_STRING'
  /** As instants. */
  | 'DATE_TIME'
  /** As numbers. */
  | 'NUMBER'
  /** As text, ignoring case. Booleans sort as `false`, `true`. */
  | 'STRING';

/**
 * Conditions on the value at `path` in a profile, all of which must hold.
 * A value of another type, or none, satisfies no comparison.
 */
export type ProfileWhere = {
  /** All of these hold. Paths inside start at the value. */
  readonly and?: InputMaybe<ReadonlyArray<ProfileWhere>>;
  /** The value is this boolean. */
  readonly boolean?: InputMaybe<Scalars['Boolean']['input']>;
  /** The value is RFC 3339 text whose instant matches. */
  readonly dateTime?: InputMaybe<DateTimeFilter>;
  /** This does not hold. Paths inside start at the value. */
  readonly not?: InputMaybe<ProfileWhere>;
  /** The value is a number that matches. */
  readonly number?: InputMaybe<NumberFilter>;
  /** At least one of these holds. Paths inside start at the value. */
  readonly or?: InputMaybe<ReadonlyArray<ProfileWhere>>;
  /** The object keys that lead to the value, spelled exactly. Empty means the current value itself. */
  readonly path?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** Whether there is a value other than null, empty text, an empty list or an empty object. */
  readonly present?: InputMaybe<Scalars['Boolean']['input']>;
  /** The value is a list with an element that matches. Paths inside start at the element. */
  readonly some?: InputMaybe<ProfileWhere>;
  /** The value is text that matches. */
  readonly string?: InputMaybe<StringFilter>;
};

/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type Query = {
  /** The alert with this id, open or closed, or null. */
  readonly alert?: Maybe<Alert>;
  /** What needs an admin's attention, newest first. They are as of this request. */
  readonly alerts: AlertConnection;
  /** Credentials, newest first: all of them for an admin or viewer, and their own for a member. */
  readonly credentials: CredentialConnection;
  /** Directories, oldest first. */
  readonly directories: DirectoryConnection;
  /** The directory with this id or this name (give one), or null. */
  readonly directory?: Maybe<Directory>;
  /** Every type of event that this server records. */
  readonly eventTypes: ReadonlyArray<Scalars['String']['output']>;
  /**
   * Every change, oldest first. A consumer that keeps passing `endCursor` as `after` sees each event
   * exactly once, in whatever order transactions commit.
   */
  readonly events: EventConnection;
  /** The organization with this id or this name (give one), or null. */
  readonly organization?: Maybe<Organization>;
  /** Organizations, oldest first. */
  readonly organizations: OrganizationConnection;
  /** The Docker registry that this server issues tokens for. Null unless `ENZI_REGISTRY_SERVICE` is set. */
  readonly registry?: Maybe<Registry>;
  /** Grants, by pattern: all of them for an admin or viewer, and their own teams' for a member. */
  readonly repositoryGrants: RepositoryGrantConnection;
  /** Figures for a dashboard. */
  readonly summary: Summary;
  /** Recent SCIM requests of all directories, newest first. */
  readonly syncLog: SyncLogConnection;
  /** The sync log entry with this id, or null once it has aged out. */
  readonly syncLogEntry?: Maybe<SyncLogEntry>;
  /** The team with this id, or null. */
  readonly team?: Maybe<Team>;
  /** Teams, oldest first unless ordered otherwise. */
  readonly teams: TeamConnection;
  /** The user with this id or this name (give one), or null. Names ignore case. */
  readonly user?: Maybe<User>;
  /** Users, oldest first unless ordered otherwise. */
  readonly users: UserConnection;
  /** The caller. */
  readonly viewer: Viewer;
  /** The webhook with this id, or null. */
  readonly webhook?: Maybe<Webhook>;
  /** Webhooks, oldest first. */
  readonly webhooks: WebhookConnection;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryAlertArgs = {
  id: Scalars['ID']['input'];
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryAlertsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  state?: AlertState;
  where?: InputMaybe<AlertWhere>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryCredentialsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<CredentialWhere>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryDirectoriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryDirectoryArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  direction?: OrderDirection;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<EventWhere>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryOrganizationArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryOrganizationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryRepositoryGrantsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  repository?: InputMaybe<Scalars['String']['input']>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QuerySyncLogArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<SyncLogWhere>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QuerySyncLogEntryArgs = {
  id: Scalars['ID']['input'];
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryTeamArgs = {
  id: Scalars['ID']['input'];
  includeDeleted?: Scalars['Boolean']['input'];
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryTeamsArgs = {
  abridge?: Scalars['Boolean']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  offset?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<TeamOrder>;
  where?: InputMaybe<TeamWhere>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryUserArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
  includeDeleted?: Scalars['Boolean']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryUsersArgs = {
  abridge?: Scalars['Boolean']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  includeDeleted?: Scalars['Boolean']['input'];
  offset?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<UserOrder>;
  where?: InputMaybe<UserWhere>;
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryWebhookArgs = {
  id: Scalars['ID']['input'];
};


/** Reads. Lists are connections: `first` takes 0 to 1,000, and `after` takes the last page's `endCursor`. */
export type QueryWebhooksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** Access that a refused request would have ended. */
export type RefusedRemoval = {
  /** When it was first refused. */
  readonly refusedAt: Scalars['DateTime']['output'];
  /** The latest such request, unless it has aged out of the sync log. */
  readonly syncLogEntry?: Maybe<SyncLogEntry>;
  /** The team that they were to leave. Null where they were to lose all access. */
  readonly team?: Maybe<Team>;
  /** Who has kept it. Null where the request could not say who was to leave the team. */
  readonly user?: Maybe<User>;
};

/** A page of refused removals. */
export type RefusedRemovalConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<RefusedRemovalEdge>;
  /** The refused removals on this page. */
  readonly nodes: ReadonlyArray<RefusedRemoval>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many refused removals match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A refused removal on a page. */
export type RefusedRemovalEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The refused removal. */
  readonly node: RefusedRemoval;
};

/** Access that a request was to end: give a user, or a team. */
export type RefusedRemovalInput = {
  /** The steps that were to change its members, unless they are not known. */
  readonly memberChanges?: InputMaybe<ReadonlyArray<MemberChange>>;
  /** The team that was to lose members. */
  readonly teamId?: InputMaybe<Scalars['ID']['input']>;
  /** The user who was to be deactivated or deleted. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

/** A Docker registry that leaves its logins to this server. */
export type Registry = {
  /** Where to get the file for its `auth.token.rootcertbundle`. */
  readonly certificateUrl: Scalars['String']['output'];
  /** Its `auth.token.issuer`. */
  readonly issuer: Scalars['String']['output'];
  /** Its `auth.token.realm`: the URL of the token endpoint. */
  readonly realm: Scalars['String']['output'];
  /** Its name, which is the host for `docker login`, and `auth.token.service` in its configuration. */
  readonly service: Scalars['String']['output'];
};

/** A new registry token. */
export type RegistryTokenCreateInput = {
  /** When it stops working; never by default. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for. */
  readonly label: Scalars['String']['input'];
  /** The user whom it stands for; the caller by default. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

/** The result of `registryTokenCreate`. */
export type RegistryTokenCreatePayload = {
  /** Its record: an `API_TOKEN` with the purpose `REGISTRY`. */
  readonly credential: Credential;
  /** The token, shown only here. */
  readonly secret: Scalars['String']['output'];
};

/** Someone who lost access or teams in a mass removal. */
export type RemovedPerson = {
  /** Whether they are active again, and in all those teams. A new account or group of the same name counts for a deleted one. */
  readonly isBack: Scalars['Boolean']['output'];
  /** The API tokens and client bundles that were revoked. */
  readonly lostCredentials: ReadonlyArray<LostCredential>;
  /** The teams that they were taken out of, even if deleted since. */
  readonly lostTeams: ReadonlyArray<Team>;
  /** When they first lost something. */
  readonly removedAt: Scalars['DateTime']['output'];
  /** Their account, even if deleted since. */
  readonly user: User;
  /** Whether they were deactivated. */
  readonly wasDeactivated: Scalars['Boolean']['output'];
  /** Whether they were deleted while active. */
  readonly wasDeleted: Scalars['Boolean']['output'];
};

/** A page of people. */
export type RemovedPersonConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<RemovedPersonEdge>;
  /** The people on this page. */
  readonly nodes: ReadonlyArray<RemovedPerson>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many people match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A person on a page. */
export type RemovedPersonEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The person. */
  readonly node: RemovedPerson;
};

/** Conditions on a removed person, all of which must hold. */
export type RemovedPersonWhere = {
  /** They are back, or are not. */
  readonly isBack?: InputMaybe<Scalars['Boolean']['input']>;
};

/** What may be done with a repository. Each level includes those before it. */
export type RepositoryAccess =
  /** Delete. */
  | 'ADMIN'
  /** Pull, and list tags. */
  | 'READ'
  /** Push. */
  | 'WRITE';

/** A team's right to some of the registry's repositories. */
export type RepositoryGrant = {
  /** Its level. */
  readonly access: RepositoryAccess;
  /** The grant's id. It gets a new one when its level changes. */
  readonly id: Scalars['ID']['output'];
  /** A repository's name, `name/*` for all below a name at any depth, or `*` for all. */
  readonly pattern: Scalars['String']['output'];
  /** When it was given this level. */
  readonly since: Scalars['DateTime']['output'];
  /** The team whose members have it. */
  readonly team: Team;
};

/** A page of grants. */
export type RepositoryGrantConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<RepositoryGrantEdge>;
  /** The grants on this page. */
  readonly nodes: ReadonlyArray<RepositoryGrant>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many grants match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A grant on a page. */
export type RepositoryGrantEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The grant. */
  readonly node: RepositoryGrant;
};

/** A grant to take away. */
export type RepositoryGrantRemoveInput = {
  /** The grant's pattern, just as it was set. */
  readonly pattern: Scalars['String']['input'];
  /** The team. */
  readonly teamId: Scalars['ID']['input'];
};

/** The result of `repositoryGrantRemove`. */
export type RepositoryGrantRemovePayload = {
  /** The id that the grant had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** A grant to make or change. */
export type RepositoryGrantSetInput = {
  /** The level. */
  readonly access: RepositoryAccess;
  /** A repository's name, `name/*` for all below a name at any depth, or `*` for all. */
  readonly pattern: Scalars['String']['input'];
  /** The team, which may be a directory's. */
  readonly teamId: Scalars['ID']['input'];
};

/** The result of `repositoryGrantSet`. */
export type RepositoryGrantSetPayload = {
  /** The grant. */
  readonly grant: RepositoryGrant;
};

/** Whether a credential that a mass removal revoked can be restored, and if not, why. */
export type Restoration =
  /** No: its time has passed. */
  | 'EXPIRED'
  /** It can, until `restorableUntil`. */
  | 'RESTORABLE'
  /** It has been. */
  | 'RESTORED'
  /** No: its owner or an admin has revoked it too. */
  | 'REVOKED_BY_HAND'
  /** No: its user was deleted. */
  | 'USER_DELETED'
  /** Not yet: the directory has not reactivated its user. */
  | 'USER_INACTIVE'
  /** No: its user has been deactivated again, in no mass removal. */
  | 'USER_LEFT_AGAIN'
  /** No: its user has been suspended since. */
  | 'USER_SUSPENDED';

/** How many lost credentials are in one state. */
export type RestorationCount = {
  /** How many credentials. */
  readonly count: Scalars['Int']['output'];
  /** The state. */
  readonly restoration: Restoration;
  /** How many users they belong to. */
  readonly userCount: Scalars['Int']['output'];
};

/** Why a credential was revoked. */
export type RevocationReason =
  /** Its directory was deleted. */
  | 'DIRECTORY_DELETED'
  /** Its owner or an admin asked, or signed out. */
  | 'REQUESTED'
  /** `ENZI_SCIM_TOKEN` or `ENZI_ADMIN_TOKEN` was given another value. */
  | 'SETTING_CHANGED'
  /** Its user was deactivated. */
  | 'USER_DEACTIVATED'
  /** Its user was deleted. */
  | 'USER_DELETED'
  /** Its user was suspended. */
  | 'USER_SUSPENDED';

/** What a caller may do. */
export type Role =
  /** Reads and changes everything. */
  | 'ADMIN'
  /** Reads their own account and teams, and manages their own credentials. */
  | 'MEMBER'
  /** Reads everything, and changes only their own credentials. */
  | 'VIEWER';

/** A ready-made set of claims. Each takes the account's name from the NameID. */
export type SamlClaimPreset =
  /** `fullname` and `member-of`. */
  | 'DEFAULT'
  /** Microsoft Entra ID's claims for the display name and the groups, which are named by URI. */
  | 'ENTRA'
  /** `firstName`, `lastName` and `groups`. */
  | 'OKTA';

/** The attributes of an assertion that are read, by their `Name`, ignoring case. */
export type SamlClaims = {
  /** The claims that make up the full name, joined by spaces. With none, a sign-in leaves the full name alone. */
  readonly fullName: ReadonlyArray<Scalars['String']['output']>;
  /** The claim that lists the groups, for linked teams. */
  readonly groups: Scalars['String']['output'];
  /** The claim that holds the account's name. Null for the NameID. */
  readonly name?: Maybe<Scalars['String']['output']>;
};

/** Claims to read. A field that is left out keeps its value. */
export type SamlClaimsInput = {
  /** Up to four claims that make up the full name. */
  readonly fullName?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** The claim that lists the groups. */
  readonly groups?: InputMaybe<Scalars['String']['input']>;
  /** The claim that holds the account's name, or null for the NameID. Users must not be able to edit its value. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
};

/** A directory's SAML identity provider. It signs in only that directory's users. */
export type SamlConnection = {
  /** Whether a sign-in may start at the identity provider, without a request from here. */
  readonly allowIdpInitiated: Scalars['Boolean']['output'];
  /** When the last of its signing certificates expires. */
  readonly certificateExpiresAt: Scalars['DateTime']['output'];
  /** Which claims say who the user is. */
  readonly claims: SamlClaims;
  /** Whether an unknown user's first sign-in creates their account. */
  readonly createUsers: Scalars['Boolean']['output'];
  /** The identity provider's entity id. */
  readonly entityId: Scalars['String']['output'];
  /** The kind of NameID that the identity provider is asked for. */
  readonly nameIdFormat: SamlNameIdFormat;
  /** Whether this server's metadata lists a key for encryption. Encrypted assertions are accepted either way. */
  readonly offerEncryption: Scalars['Boolean']['output'];
  /** The preset that `claims` equals, if there is one. */
  readonly preset?: Maybe<SamlClaimPreset>;
  /** Where browsers are sent to sign in. */
  readonly signInUrl: Scalars['String']['output'];
  /** Whether sign-in requests are signed. */
  readonly signRequests: Scalars['Boolean']['output'];
  /** When the set-up last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A SAML set-up to remove. */
export type SamlConnectionDeleteInput = {
  /** The directory. */
  readonly directoryId: Scalars['ID']['input'];
};

/** The result of `samlConnectionDelete`. */
export type SamlConnectionDeletePayload = {
  /** The directory, without SAML. */
  readonly directory: Directory;
};

/** A SAML set-up. A field that is left out keeps its value or takes its default. */
export type SamlConnectionSetInput = {
  /** Whether a sign-in may start at the identity provider; it may not by default. */
  readonly allowIdpInitiated?: InputMaybe<Scalars['Boolean']['input']>;
  /** Sets single claims, on top of `preset`. */
  readonly claims?: InputMaybe<SamlClaimsInput>;
  /** Whether a first sign-in creates the account; it does not by default. */
  readonly createUsers?: InputMaybe<Scalars['Boolean']['input']>;
  /** The directory. */
  readonly directoryId: Scalars['ID']['input'];
  /** The identity provider's metadata, as XML text. Needed the first time. */
  readonly metadata?: InputMaybe<Scalars['String']['input']>;
  /** The kind of NameID to ask for; by default `NONE` for Entra ID, and `UNSPECIFIED` for others. */
  readonly nameIdFormat?: InputMaybe<SamlNameIdFormat>;
  /** Whether this server's metadata lists a key for encryption; it does by default. */
  readonly offerEncryption?: InputMaybe<Scalars['Boolean']['input']>;
  /** Sets all the claims at once; `DEFAULT` by default. */
  readonly preset?: InputMaybe<SamlClaimPreset>;
  /** Whether to sign requests; by default, if the first metadata has `WantAuthnRequestsSigned`. */
  readonly signRequests?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `samlConnectionSet`. */
export type SamlConnectionSetPayload = {
  /** The directory, with its set-up. */
  readonly directory: Directory;
};

/** A kind of NameID to ask an identity provider for, in this server's metadata and in its requests. */
export type SamlNameIdFormat =
  /** An email address. */
  | 'EMAIL_ADDRESS'
  /** None is named, so the provider sends what it has been set up to send. */
  | 'NONE'
  /** A lasting identifier. It is often opaque, so take the name from a claim. */
  | 'PERSISTENT'
  /** Most providers then send the account name. Entra ID sends an opaque id. */
  | 'UNSPECIFIED';

/** A SAML sign-in that needs an admin's attention. */
export type SamlProblem = {
  /** What was wrong. The wording may change. */
  readonly cause: Scalars['String']['output'];
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** How far the sign-in got. */
  readonly kind: SamlProblemKind;
  /** When it happened. */
  readonly occurredAt: Scalars['DateTime']['output'];
  /** The reference that the person was shown, which is the request's id in the server's log. */
  readonly requestId?: Maybe<Scalars['String']['output']>;
  /** That user, even if since deleted. */
  readonly user?: Maybe<User>;
  /** The id of the user who had that name, if there was one. */
  readonly userId?: Maybe<Scalars['ID']['output']>;
  /** The account name that the identity provider vouched for, if it got that far. */
  readonly userName?: Maybe<Scalars['String']['output']>;
};

/** How far a SAML sign-in with a problem got. */
export type SamlProblemKind =
  /** The user was signed in, but is in no linked team because the identity provider sent no groups. */
  | 'GROUPS_MISSING'
  /** The identity provider vouched for someone, who was refused. */
  | 'REFUSED'
  /** Refused before there was a valid assertion. Anyone can cause this, and the cause may quote what they sent. */
  | 'UNVERIFIED';

/** This server as a SAML service provider. */
export type SamlServiceProvider = {
  /** Where the identity provider posts its responses. */
  readonly acsUrl: Scalars['String']['output'];
  /** Where the certificate for signed requests and encrypted assertions is published, in PEM. */
  readonly certificateUrl: Scalars['String']['output'];
  /** The entity id, which is also the audience. */
  readonly entityId: Scalars['String']['output'];
  /** The link that starts a sign-in to this directory. */
  readonly loginUrl: Scalars['String']['output'];
  /** Where the service provider's metadata is published. */
  readonly metadataUrl: Scalars['String']['output'];
};

/** A request for an access token. */
export type ScimAccessTokenCreateInput = {
  /** The client whose secret the caller presents. */
  readonly clientId: Scalars['ID']['input'];
};

/** The result of `scimAccessTokenCreate`. */
export type ScimAccessTokenCreatePayload = {
  /** A bearer token that opens what the directory's SCIM tokens do. */
  readonly accessToken: Scalars['String']['output'];
  /** For how many seconds it works, unless its secret is revoked first. */
  readonly expiresIn: Scalars['Int']['output'];
};

/** An identity provider that gets short-lived SCIM tokens with OAuth's client-credentials grant. */
export type ScimClient = {
  /** When it was made. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The directory that its access tokens stand for. */
  readonly directory: Directory;
  /** The client's id, which is its `client_id`, and no secret. */
  readonly id: Scalars['ID']['output'];
  /** What its admin calls it. */
  readonly label: Scalars['String']['output'];
  /** Its secrets, newest first. */
  readonly secrets: CredentialConnection;
  /** The token endpoint to give the identity provider. */
  readonly tokenUrl: Scalars['String']['output'];
};


/** An identity provider that gets short-lived SCIM tokens with OAuth's client-credentials grant. */
export type ScimClientSecretsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<CredentialWhere>;
};

/** A page of clients. */
export type ScimClientConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<ScimClientEdge>;
  /** The clients on this page. */
  readonly nodes: ReadonlyArray<ScimClient>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many clients match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A new OAuth client. */
export type ScimClientCreateInput = {
  /** The directory that it stands for. */
  readonly directoryId: Scalars['ID']['input'];
  /** What it is for. Its first secret gets the same label. */
  readonly label?: Scalars['String']['input'];
  /** When its first secret stops working: in two years by default, and in three at the latest. */
  readonly secretExpiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** The result of `scimClientCreate`. */
export type ScimClientCreatePayload = {
  /** The client. */
  readonly client: ScimClient;
  /** Its `client_id`. */
  readonly clientId: Scalars['ID']['output'];
  /** The new `client_secret`, shown only here. */
  readonly clientSecret: Scalars['String']['output'];
  /** The secret's record: a `SCIM_TOKEN` with the purpose `CLIENT_SECRET`. */
  readonly credential: Credential;
};

/** A client to delete. */
export type ScimClientDeleteInput = {
  /** The client. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `scimClientDelete`. */
export type ScimClientDeletePayload = {
  /** The id that the client had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** A client on a page. */
export type ScimClientEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The client. */
  readonly node: ScimClient;
};

/** A further secret for a client. */
export type ScimClientSecretCreateInput = {
  /** The client. */
  readonly clientId: Scalars['ID']['input'];
  /** When it stops working: in two years by default, and in three at the latest. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What to call the secret; the client's label by default. */
  readonly label?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `scimClientSecretCreate`. */
export type ScimClientSecretCreatePayload = {
  /** The client. */
  readonly client: ScimClient;
  /** Its `client_id`. */
  readonly clientId: Scalars['ID']['output'];
  /** The new `client_secret`, shown only here. */
  readonly clientSecret: Scalars['String']['output'];
  /** The secret's record: a `SCIM_TOKEN` with the purpose `CLIENT_SECRET`. */
  readonly credential: Credential;
};

/** A new SCIM token. */
export type ScimTokenCreateInput = {
  /** The directory that it stands for. */
  readonly directoryId: Scalars['ID']['input'];
  /** When it stops working; never by default. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for. */
  readonly label?: Scalars['String']['input'];
  /** A token of your own: at least 20 printable ASCII characters, without spaces. By default a UUID is generated. */
  readonly secret?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `scimTokenCreate`. */
export type ScimTokenCreatePayload = {
  /** Its record. */
  readonly credential: Credential;
  /** The token, shown only here. */
  readonly secret: Scalars['String']['output'];
};

/** A new service token. */
export type ServiceTokenCreateInput = {
  /** When it stops working; never by default. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** The name of the dashboard or script. */
  readonly label: Scalars['String']['input'];
};

/** The result of `serviceTokenCreate`. */
export type ServiceTokenCreatePayload = {
  /** Its record. */
  readonly credential: Credential;
  /** The token, shown only here. */
  readonly secret: Scalars['String']['output'];
};

/**
 * Conditions on text, all of which must hold. Values are literal: there are no wildcards.
 * Absent text satisfies only `ne` and `present: false`. Text is ordered by code point.
 */
export type StringFilter = {
  /** Whether case counts. By default it does for ids and external ids, and for nothing else. */
  readonly caseSensitive?: InputMaybe<Scalars['Boolean']['input']>;
  /** Contains this. */
  readonly contains?: InputMaybe<Scalars['String']['input']>;
  /** Ends with this. */
  readonly endsWith?: InputMaybe<Scalars['String']['input']>;
  /** Equals this. */
  readonly eq?: InputMaybe<Scalars['String']['input']>;
  /** Sorts after this. */
  readonly gt?: InputMaybe<Scalars['String']['input']>;
  /** Sorts after this, or equals it. */
  readonly gte?: InputMaybe<Scalars['String']['input']>;
  /** Equals one of these. */
  readonly in?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** Sorts before this. */
  readonly lt?: InputMaybe<Scalars['String']['input']>;
  /** Sorts before this, or equals it. */
  readonly lte?: InputMaybe<Scalars['String']['input']>;
  /** Does not equal this. */
  readonly ne?: InputMaybe<Scalars['String']['input']>;
  /** Whether there is text that is not empty. */
  readonly present?: InputMaybe<Scalars['Boolean']['input']>;
  /** Starts with this. */
  readonly startsWith?: InputMaybe<Scalars['String']['input']>;
};

/** Figures for the whole server. Each is computed when it is asked for. */
export type Summary = {
  /** How many users have access. */
  readonly activeUserCount: Scalars['Int']['output'];
  /** Joiners and leavers on each of the last days in UTC, today last. */
  readonly activity: ReadonlyArray<DailyActivity>;
  /** How many directories there are. */
  readonly directoryCount: Scalars['Int']['output'];
  /** How many users are turned off, and not suspended. */
  readonly inactiveUserCount: Scalars['Int']['output'];
  /** How many organizations there are. */
  readonly organizationCount: Scalars['Int']['output'];
  /** How many users are suspended. */
  readonly suspendedUserCount: Scalars['Int']['output'];
  /** How many teams there are. */
  readonly teamCount: Scalars['Int']['output'];
  /** How many users there are. */
  readonly userCount: Scalars['Int']['output'];
};


/** Figures for the whole server. Each is computed when it is asked for. */
export type SummaryActivityArgs = {
  days?: Scalars['Int']['input'];
};

/** An admin's block on an account. */
export type Suspension = {
  /** The reason that the admin gave. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** When it began. */
  readonly since: Scalars['DateTime']['output'];
};

/** Requests to record. */
export type SyncLogAppendInput = {
  /** Up to 1,000 entries, oldest first. */
  readonly entries: ReadonlyArray<SyncLogEntryInput>;
};

/** The result of `syncLogAppend`. */
export type SyncLogAppendPayload = {
  /** How many entries were stored. */
  readonly count: Scalars['Int']['output'];
};

/** A page of sync log entries. */
export type SyncLogConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<SyncLogEdge>;
  /** The entries on this page. */
  readonly nodes: ReadonlyArray<SyncLogEntry>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many entries match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A sync log entry on a page. */
export type SyncLogEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The sync log entry. */
  readonly node: SyncLogEntry;
};

/** One SCIM request and how it went. */
export type SyncLogEntry = {
  /** The request's body with secrets masked, cut after 8,192 characters. */
  readonly body?: Maybe<Scalars['String']['output']>;
  /** For a group name that was refused as taken: the team that has that name now. */
  readonly conflictingTeam?: Maybe<Team>;
  /** For a user name that was refused as taken: who has that name now. */
  readonly conflictingUser?: Maybe<User>;
  /** The directory whose token made the request. */
  readonly directory: Directory;
  /** How long the answer took, in milliseconds. */
  readonly durationMs: Scalars['Float']['output'];
  /** The exact kind of refusal, such as `USER_NAME_TAKEN`, where the status and `errorType` do not tell it. More may be added. */
  readonly errorCode?: Maybe<Scalars['String']['output']>;
  /** Why the request was refused. */
  readonly errorDetail?: Maybe<Scalars['String']['output']>;
  /** The `scimType` of the error. */
  readonly errorType?: Maybe<Scalars['String']['output']>;
  /** The changes that it made, oldest first. */
  readonly events: EventConnection;
  /** Whether the request, or an operation in a bulk request, was refused. */
  readonly failed: Scalars['Boolean']['output'];
  /** The entry's id. */
  readonly id: Scalars['ID']['output'];
  /** Whether it was to take away access that someone then kept. */
  readonly isRefusedRemoval: Scalars['Boolean']['output'];
  /** The HTTP method. */
  readonly method: Scalars['String']['output'];
  /** The path below the base URL, with its query. */
  readonly path: Scalars['String']['output'];
  /** When the request arrived. */
  readonly receivedAt: Scalars['DateTime']['output'];
  /** The `X-Request-Id` of the response, which the server's log and the events also carry. */
  readonly requestId: Scalars['String']['output'];
  /** The HTTP status of the answer. */
  readonly status: Scalars['Int']['output'];
  /** What it did or was to do, for people: `Deactivated ada@example.com`. */
  readonly summary: Scalars['String']['output'];
  /** The team that it named in its path, or created, even if deleted since. */
  readonly team?: Maybe<Team>;
  /** The user whom it named in its path, or created, even if deleted since. */
  readonly user?: Maybe<User>;
  /** The client's `User-Agent`. */
  readonly userAgent?: Maybe<Scalars['String']['output']>;
  /** What was ignored or skipped. */
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
};


/** One SCIM request and how it went. */
export type SyncLogEntryEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** One SCIM request to record. Text that is too long is cut. */
export type SyncLogEntryInput = {
  /** The body, with secrets already masked. */
  readonly body?: InputMaybe<Scalars['String']['input']>;
  /** How long the answer took, in milliseconds. */
  readonly durationMs: Scalars['Float']['input'];
  /** The exact kind of refusal. */
  readonly errorCode?: InputMaybe<Scalars['String']['input']>;
  /** Why it, or an operation in it, was refused. An entry that has this counts as failed. */
  readonly errorDetail?: InputMaybe<Scalars['String']['input']>;
  /** The `scimType` of the error. */
  readonly errorType?: InputMaybe<Scalars['String']['input']>;
  /** The HTTP method. */
  readonly method: Scalars['String']['input'];
  /** The path below the base URL, with its query. */
  readonly path: Scalars['String']['input'];
  /** When it arrived. */
  readonly receivedAt: Scalars['DateTime']['input'];
  /** What the request was to take away, and may not have. */
  readonly refusedRemovals?: InputMaybe<ReadonlyArray<RefusedRemovalInput>>;
  /** The request's id. */
  readonly requestId: Scalars['String']['input'];
  /** The HTTP status of the answer. */
  readonly status: Scalars['Int']['input'];
  /** The client's `User-Agent`. */
  readonly userAgent?: InputMaybe<Scalars['String']['input']>;
  /** What was ignored or skipped. */
  readonly warnings?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

/** Conditions on a sync log entry, all of which must hold. */
export type SyncLogWhere = {
  /** The request came from this directory. */
  readonly directoryId?: InputMaybe<Scalars['ID']['input']>;
  /** The request was refused, or was not. */
  readonly failed?: InputMaybe<Scalars['Boolean']['input']>;
  /** Something in the request was ignored or skipped, or nothing was. */
  readonly hasWarnings?: InputMaybe<Scalars['Boolean']['input']>;
  /** The time of arrival matches. */
  readonly receivedAt?: InputMaybe<DateTimeFilter>;
  /** The request had this `X-Request-Id`. */
  readonly requestId?: InputMaybe<Scalars['String']['input']>;
  /** The request concerns a user or team whose names have each of these words, or has them in its own text. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** The request gave the id of this user or team, or changed them. */
  readonly subjectId?: InputMaybe<Scalars['ID']['input']>;
};

/** Whether a directory's changes are getting through. The first that applies is given. */
export type SyncStatus =
  /** Requests are accepted. */
  | 'CONNECTED'
  /** SCIM is turned off for it. */
  | 'DISABLED'
  /** No request has been accepted yet. */
  | 'NEVER_SYNCED'
  /** It has synced, and has no token that works. */
  | 'NO_LIVE_TOKEN'
  /** A request to take access away was refused. */
  | 'REMOVAL_REFUSED'
  /** It has been quiet for longer than its `silentAfterHours`. */
  | 'SYNC_SILENT'
  /** Requests come with a token that no longer works. */
  | 'TOKEN_REFUSED';

/** A set of users in an organization. A SCIM group is a team. It may also hold teams of the same owner, and then inherits their members. */
export type Team = {
  /** The teams that are directly in this one, oldest first. */
  readonly children: TeamConnection;
  /** When the team was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When the team was deleted. Only history shows deleted teams. */
  readonly deletedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The directory that owns the team. Null for a local team. */
  readonly directory?: Maybe<Directory>;
  /** The identity provider's own id for the group. */
  readonly externalId?: Maybe<Scalars['String']['output']>;
  /** The upstream group's name: SCIM's `displayName`, or for a local team a value of SAML's `member-of`. */
  readonly groupLinkName?: Maybe<Scalars['String']['output']>;
  /** Never changes and is never reused. */
  readonly id: Scalars['ID']['output'];
  /** Whether a list with `abridge` left the profile out. If so, `profile` is empty here. */
  readonly isAbridged: Scalars['Boolean']['output'];
  /**
   * The team's direct members and children in brief, oldest first. All pages show the moment at which the first was
   * read, whoever joins or leaves meanwhile.
   */
  readonly memberLinks: MemberLinkConnection;
  /** The team's direct members, inactive ones included, oldest account first. */
  readonly members: UserConnection;
  /**
   * Unique in the organization, ignoring case. A SCIM group's team is named `<displayName>_SCIM` when
   * it is created, and keeps that name when the group is renamed.
   */
  readonly name: Scalars['String']['output'];
  /** The organization that the team is in. */
  readonly organization: Organization;
  /** The teams that this one is directly in, oldest first. */
  readonly parents: TeamConnection;
  /** The attributes of custom extension schemas, under their URN. */
  readonly profile: Scalars['JSONObject']['output'];
  /** Its own grants, by pattern. */
  readonly repositoryGrants: RepositoryGrantConnection;
  /** The role that members hold through this team. */
  readonly role: Role;
  /** When `version` last grew. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Starts at 1 and grows with each change to the name, link name, external id, profile, direct members or children. */
  readonly version: Scalars['Int']['output'];
};


/** A set of users in an organization. A SCIM group is a team. It may also hold teams of the same owner, and then inherits their members. */
export type TeamChildrenArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<TeamOrder>;
  where?: InputMaybe<TeamWhere>;
};


/** A set of users in an organization. A SCIM group is a team. It may also hold teams of the same owner, and then inherits their members. */
export type TeamMemberLinksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A set of users in an organization. A SCIM group is a team. It may also hold teams of the same owner, and then inherits their members. */
export type TeamMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  includeInherited?: Scalars['Boolean']['input'];
  orderBy?: InputMaybe<UserOrder>;
  where?: InputMaybe<UserWhere>;
};


/** A set of users in an organization. A SCIM group is a team. It may also hold teams of the same owner, and then inherits their members. */
export type TeamParentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<TeamOrder>;
  where?: InputMaybe<TeamWhere>;
};


/** A set of users in an organization. A SCIM group is a team. It may also hold teams of the same owner, and then inherits their members. */
export type TeamRepositoryGrantsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  repository?: InputMaybe<Scalars['String']['input']>;
};

/** A page of teams. */
export type TeamConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<TeamEdge>;
  /** The teams on this page. */
  readonly nodes: ReadonlyArray<Team>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many teams match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A new team. */
export type TeamCreateInput = {
  /** The identity provider's own id for the group. */
  readonly externalId?: InputMaybe<Scalars['String']['input']>;
  /** The upstream group's name. A directory's team needs one that is unique in the directory, ignoring case. */
  readonly groupLinkName?: InputMaybe<Scalars['String']['input']>;
  /** The first members: users, and teams of the same owner. */
  readonly memberIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** The name of a local team. A directory's team is named after its link name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The organization of a local team; `docker-datacenter` by default. */
  readonly organizationId?: InputMaybe<Scalars['ID']['input']>;
  /** The attributes of custom extension schemas. */
  readonly profile?: InputMaybe<Scalars['JSONObject']['input']>;
};

/** The result of `teamCreate`. */
export type TeamCreatePayload = {
  /** The first 10 of `skippedIds`, which can be as long as the input. */
  readonly firstSkippedIds: ReadonlyArray<Scalars['ID']['output']>;
  /** How many ids were not added. */
  readonly skippedCount: Scalars['Int']['output'];
  /** The ids that were not added: those of deleted users and teams, and unknown ones where they did not fail the change. */
  readonly skippedIds: ReadonlyArray<Scalars['ID']['output']>;
  /** The new team. */
  readonly team: Team;
};

/** A team to delete. */
export type TeamDeleteInput = {
  /** Fail with `VERSION_CONFLICT` unless the team has this version. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The team. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `teamDelete`. */
export type TeamDeletePayload = {
  /** The id that the team had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** A team on a page. */
export type TeamEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** In a list of a user's teams: the teams below this one, down to one that the user is directly in. Empty for a direct member. */
  readonly inheritedThrough: ReadonlyArray<Team>;
  /** The team. */
  readonly node: Team;
  /** In a list of a user's teams, or of children or parents: since when that link has held. */
  readonly since?: Maybe<Scalars['DateTime']['output']>;
};

/** A batch of membership changes, applied in the order `replace`, `add`, `remove`. */
export type TeamMembersUpdateInput = {
  /** These join. */
  readonly add?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** The team to change. */
  readonly id: Scalars['ID']['input'];
  /** These leave. */
  readonly remove?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  /** Exactly these are the members and children. */
  readonly replace?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

/** The result of `teamMembersUpdate`. */
export type TeamMembersUpdatePayload = {
  /** How many users joined. */
  readonly addedCount: Scalars['Int']['output'];
  /** How many users left. */
  readonly removedCount: Scalars['Int']['output'];
  /** The team as now stored. */
  readonly team: Team;
};

/** An order of teams. The id breaks ties. */
export type TeamOrder = {
  /** Which way. */
  readonly direction?: OrderDirection;
  /** What to sort by. */
  readonly field: TeamOrderField;
  /** The value to sort by when `field` is `PROFILE`. */
  readonly profile?: InputMaybe<ProfileOrder>;
};

/** What teams can be sorted by. */
export type TeamOrderField =
  /** The time of creation. */
  | 'CREATED_AT'
  /** The external id. */
  | 'EXTERNAL_ID'
  /** The link name, ignoring case. */
  | 'GROUP_LINK_NAME'
  /** The id, which is the order of creation. */
  | 'ID'
  /** The name, ignoring case. */
  | 'NAME'
  /** The profile value that `profile` names. */
  | 'PROFILE'
  /** The time of the last change. */
  | 'UPDATED_AT';

/** A role for a team to grant. */
export type TeamRoleSetInput = {
  /** The team. */
  readonly id: Scalars['ID']['input'];
  /** The role. `MEMBER`, which every user holds, takes a grant away. */
  readonly role: Role;
};

/** The result of `teamRoleSet`. */
export type TeamRoleSetPayload = {
  /** The team as now stored. */
  readonly team: Team;
};

/** Changes to a team. A field that is left out keeps its value. */
export type TeamUpdateInput = {
  /** Fail with `VERSION_CONFLICT` unless the team has this version. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The new external id; null removes it. */
  readonly externalId?: InputMaybe<Scalars['String']['input']>;
  /** The new link name; null removes it from a local team. */
  readonly groupLinkName?: InputMaybe<Scalars['String']['input']>;
  /** The team to change. */
  readonly id: Scalars['ID']['input'];
  /** Steps that apply in order. Only their net effect is stored and recorded. */
  readonly memberChanges?: InputMaybe<ReadonlyArray<MemberChange>>;
  /** The new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The whole new profile. */
  readonly profile?: InputMaybe<Scalars['JSONObject']['input']>;
};

/** The result of `teamUpdate`. */
export type TeamUpdatePayload = {
  /** The first 10 of `skippedIds`, which can be as long as the input. */
  readonly firstSkippedIds: ReadonlyArray<Scalars['ID']['output']>;
  /** How many ids were not added. */
  readonly skippedCount: Scalars['Int']['output'];
  /** The ids that were not added: those of deleted users and teams, and unknown ones where they did not fail the change. */
  readonly skippedIds: ReadonlyArray<Scalars['ID']['output']>;
  /** The team as now stored. */
  readonly team: Team;
  /** What else was left out so that a directory's removal of members could go ahead. Otherwise each of these is an error. */
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
};

/** Conditions on a team, all of which must hold. */
export type TeamWhere = {
  /** All of these hold. */
  readonly and?: InputMaybe<ReadonlyArray<TeamWhere>>;
  /** The time of creation matches. */
  readonly createdAt?: InputMaybe<DateTimeFilter>;
  /** The team belongs to this directory. */
  readonly directoryId?: InputMaybe<Scalars['ID']['input']>;
  /** The external id matches. */
  readonly externalId?: InputMaybe<StringFilter>;
  /** The link name matches. */
  readonly groupLinkName?: InputMaybe<StringFilter>;
  /** The id matches. */
  readonly id?: InputMaybe<StringFilter>;
  /** The team is local, or belongs to a directory. */
  readonly isLocal?: InputMaybe<Scalars['Boolean']['input']>;
  /** The team now has a direct member who matches. `{}` matches any member. */
  readonly member?: InputMaybe<UserWhere>;
  /** One of its `memberLinks`, a user or a child team, matches. */
  readonly memberLink?: InputMaybe<MemberLinkWhere>;
  /** The name matches. */
  readonly name?: InputMaybe<StringFilter>;
  /** This does not hold. */
  readonly not?: InputMaybe<TeamWhere>;
  /** At least one of these holds. */
  readonly or?: InputMaybe<ReadonlyArray<TeamWhere>>;
  /** The team is in this organization. */
  readonly organizationId?: InputMaybe<Scalars['ID']['input']>;
  /** The profile matches. */
  readonly profile?: InputMaybe<ProfileWhere>;
  /** The team grants this role. */
  readonly role?: InputMaybe<Role>;
  /** Each word occurs in the name or the link name, ignoring case and accents. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** The time of the last change matches. */
  readonly updatedAt?: InputMaybe<DateTimeFilter>;
  /** The version matches. */
  readonly version?: InputMaybe<NumberFilter>;
};

/** A new API token. */
export type TokenCreateInput = {
  /** When it stops working; never by default. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for. */
  readonly label: Scalars['String']['input'];
  /** The user whom it stands for; the caller by default. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

/** The result of `tokenCreate`. */
export type TokenCreatePayload = {
  /** Its record. */
  readonly credential: Credential;
  /** The token, shown only here. */
  readonly secret: Scalars['String']['output'];
};

/** A reason why a transfer is refused. */
export type TransferConflict = {
  /** What sort of conflict it is. */
  readonly kind: TransferConflictKind;
  /** The ids of the members or child teams that it would be parted from. */
  readonly memberIds: ReadonlyArray<Scalars['ID']['output']>;
  /** The cause and what mends it, for people. */
  readonly message: Scalars['String']['output'];
  /** The team concerned. */
  readonly team: Team;
};

/** The sorts of conflict. More may be added. */
export type TransferConflictKind =
  /** A team's group name is taken in the directory, or is too long. */
  | 'GROUP_NAME'
  /** A team would move to a directory without some of its members. */
  | 'MEMBERS_LEFT_BEHIND'
  /** A team and its child would have different owners. */
  | 'NESTING_SPLIT'
  /** A team is in another organization than the directory. */
  | 'OTHER_ORGANIZATION'
  /** Users are in a local team by a SAML sign-in, and no sign-in at the new owner could take that away. */
  | 'SIGN_IN_GRANT'
  /** Users would move without a directory's team that they are in. */
  | 'TEAM_LEFT_BEHIND';

/** An account or a membership that a directory's provider may not know of, and then would never end. */
export type UnconfirmedAccess = {
  /** The member, where it is a team. */
  readonly child?: Maybe<Team>;
  /** For `unconfirmedAccessEnd`. */
  readonly id: Scalars['ID']['output'];
  /** When it was transferred. */
  readonly since: Scalars['DateTime']['output'];
  /** The team of a membership. Null for an account. */
  readonly team?: Maybe<Team>;
  /** The account's user, or the member. Null where the member is a team. */
  readonly user?: Maybe<User>;
};

/** A page of unconfirmed access. */
export type UnconfirmedAccessConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<UnconfirmedAccessEdge>;
  /** The entries on this page. */
  readonly nodes: ReadonlyArray<UnconfirmedAccess>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many entries match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** An entry on a page of unconfirmed access. */
export type UnconfirmedAccessEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The entry. */
  readonly node: UnconfirmedAccess;
};

/** What to end; give `ids` or `all`. An entry that has been confirmed in the meantime is skipped. */
export type UnconfirmedAccessEndInput = {
  /** All of them. */
  readonly all?: Scalars['Boolean']['input'];
  /** The directory. */
  readonly directoryId: Scalars['ID']['input'];
  /** Some entries of its `unconfirmed`. */
  readonly ids?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
};

/** The result of `unconfirmedAccessEnd`. */
export type UnconfirmedAccessEndPayload = {
  /** How many memberships ended. */
  readonly membershipCount: Scalars['Int']['output'];
  /** How many users were deactivated. */
  readonly userCount: Scalars['Int']['output'];
};

/** Conditions on unconfirmed access. */
export type UnconfirmedAccessWhere = {
  /** It is an account, or a membership. */
  readonly isAccount?: InputMaybe<Scalars['Boolean']['input']>;
};

/** An account: pushed by a directory, or made locally by an admin. */
export type User = {
  /** For a user who has no access: the deactivation, suspension or deletion that ended it. */
  readonly accessEnded?: Maybe<Event>;
  /** When the user was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The credentials that the user made for others, for a directory or for a service, newest first. They outlive the user's access. */
  readonly createdCredentials: CredentialConnection;
  /** The webhooks that the user made, oldest first. They outlive the user's access. */
  readonly createdWebhooks: ReadonlyArray<Webhook>;
  /** The user's API tokens, sessions and client bundles, newest first. */
  readonly credentials: CredentialConnection;
  /** When the user was deleted. Only history shows deleted users, without their profile. */
  readonly deletedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The department, from the enterprise extension. */
  readonly department?: Maybe<Scalars['String']['output']>;
  /** The users whose `manager` this user is, oldest first unless ordered otherwise. */
  readonly directReports: UserConnection;
  /** The directory that owns the user. Null for a local user. */
  readonly directory?: Maybe<Directory>;
  /** The primary email address, or else the first. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** All email addresses. */
  readonly emails: ReadonlyArray<Email>;
  /** When the user was erased. Their name is then `(erased)`. */
  readonly erasedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The identity provider's own id for the user. */
  readonly externalId?: Maybe<Scalars['String']['output']>;
  /** The family (last) name. */
  readonly familyName?: Maybe<Scalars['String']['output']>;
  /** The name to show. Empty when none is known. */
  readonly fullName: Scalars['String']['output'];
  /** The given (first) name. */
  readonly givenName?: Maybe<Scalars['String']['output']>;
  /** The same, a page at a time. */
  readonly groupLinks: GroupLinkConnection;
  /** All of the user's teams in brief, inherited ones included, oldest first. */
  readonly groups: ReadonlyArray<GroupLink>;
  /**
   * The same, or null where they take more than 32 KiB, or more than their share of an abridged page. A SCIM
   * token gets them as of the same moment as the user.
   */
  readonly groupsIfFew?: Maybe<ReadonlyArray<GroupLink>>;
  /** Never changes and is never reused. */
  readonly id: Scalars['ID']['output'];
  /** Whether a list with `abridge` left the profile out. If so, `profile` and the fields that come from it are empty here. */
  readonly isAbridged: Scalars['Boolean']['output'];
  /** Whether the account's owner, usually its directory, has it turned on. `status` also reflects suspension. */
  readonly isActive: Scalars['Boolean']['output'];
  /** The user whom the enterprise extension names as manager, by id or external id, if the caller may see them. */
  readonly manager?: Maybe<User>;
  /** The account name, unique across the server ignoring case. SCIM's `userName`. */
  readonly name: Scalars['String']['output'];
  /** Every other attribute, under its SCIM name; extensions are under their URN. */
  readonly profile: Scalars['JSONObject']['output'];
  /** What the user may do with a repository now: the highest of their grants, or `ADMIN` for an admin. Null for nothing, as for anyone who is not active. */
  readonly repositoryAccess?: Maybe<RepositoryAccess>;
  /** The grants of every team that the user is in, directly or through a nested group, by pattern. */
  readonly repositoryGrants: RepositoryGrantConnection;
  /** The strongest role that any of the user's teams grants, inherited ones included. */
  readonly role: Role;
  /** Since when they have held that role without a break. Null for `MEMBER`, which every user holds. */
  readonly roleSince?: Maybe<Scalars['DateTime']['output']>;
  /** Whether the user has access and, if not, why. */
  readonly status: UserStatus;
  /** The admin's block on this account, if there is one. */
  readonly suspension?: Maybe<Suspension>;
  /** The teams that the user is directly in, oldest first. */
  readonly teams: TeamConnection;
  /** The job title. */
  readonly title?: Maybe<Scalars['String']['output']>;
  /** When `version` last grew. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Starts at 1 and grows with each change to the account. Memberships and suspension don't count. */
  readonly version: Scalars['Int']['output'];
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserCreatedCredentialsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<CredentialWhere>;
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserCredentialsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<CredentialWhere>;
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserDirectReportsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<UserOrder>;
  where?: InputMaybe<UserWhere>;
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserGroupLinksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserRepositoryAccessArgs = {
  repository: Scalars['String']['input'];
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserRepositoryGrantsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  repository?: InputMaybe<Scalars['String']['input']>;
};


/** An account: pushed by a directory, or made locally by an admin. */
export type UserTeamsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  includeInherited?: Scalars['Boolean']['input'];
  orderBy?: InputMaybe<TeamOrder>;
  where?: InputMaybe<TeamWhere>;
};

/** A page of users. */
export type UserConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<UserEdge>;
  /** The users on this page. */
  readonly nodes: ReadonlyArray<User>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many users match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A new user. */
export type UserCreateInput = {
  /** The identity provider's own id for the user. */
  readonly externalId?: InputMaybe<Scalars['String']['input']>;
  /** The name to show. */
  readonly fullName?: InputMaybe<Scalars['String']['input']>;
  /** Whether the account is turned on; it is by default. */
  readonly isActive?: InputMaybe<Scalars['Boolean']['input']>;
  /** The account name: printable text of up to 512 characters. */
  readonly name: Scalars['String']['input'];
  /** Other attributes, under their SCIM names. A `password` is dropped. */
  readonly profile?: InputMaybe<Scalars['JSONObject']['input']>;
};

/** The result of `userCreate`. */
export type UserCreatePayload = {
  /** The new user. */
  readonly user: User;
};

/** A user to delete. */
export type UserDeleteInput = {
  /** Fail with `VERSION_CONFLICT` unless the user has this version. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The user. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `userDelete`. */
export type UserDeletePayload = {
  /** The id that the user had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** A user on a page. */
export type UserEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** In a list of a team's members: the teams below it, down to one that the user is directly in. Empty for a direct member. */
  readonly inheritedThrough: ReadonlyArray<Team>;
  /** The user. */
  readonly node: User;
  /** In a list of a team's members: since when the user has been one. */
  readonly since?: Maybe<Scalars['DateTime']['output']>;
};

/** A user to erase. */
export type UserEraseInput = {
  /** The user. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `userErase`. */
export type UserErasePayload = {
  /** The user's id, which history keeps. */
  readonly erasedId: Scalars['ID']['output'];
};

/** An order of users. The id breaks ties. */
export type UserOrder = {
  /** Which way. */
  readonly direction?: OrderDirection;
  /** What to sort by. */
  readonly field: UserOrderField;
  /** The value to sort by when `field` is `PROFILE`. */
  readonly profile?: InputMaybe<ProfileOrder>;
};

/** What users can be sorted by. */
export type UserOrderField =
  /** The time of creation. */
  | 'CREATED_AT'
  /** The external id. */
  | 'EXTERNAL_ID'
  /** The full name, ignoring case. */
  | 'FULL_NAME'
  /** The id, which is the order of creation. */
  | 'ID'
  /** Inactive before active. */
  | 'IS_ACTIVE'
  /** The account name, ignoring case. */
  | 'NAME'
  /** The profile value that `profile` names. */
  | 'PROFILE'
  /** The time of the last change. */
  | 'UPDATED_AT';

/** Whether a user has access. */
export type UserStatus =
  /** Has access. */
  | 'ACTIVE'
  /** Deleted; seen only in history. */
  | 'DELETED'
  /** Turned off by the account's owner. */
  | 'INACTIVE'
  /** Blocked by an admin, whether active or not. */
  | 'SUSPENDED';

/** A user to suspend. */
export type UserSuspendInput = {
  /** The user. */
  readonly id: Scalars['ID']['input'];
  /** Why, for the record. */
  readonly reason?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `userSuspend`. */
export type UserSuspendPayload = {
  /** The suspended user. */
  readonly user: User;
};

/** A suspension to lift. */
export type UserUnsuspendInput = {
  /** The user. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `userUnsuspend`. */
export type UserUnsuspendPayload = {
  /** The user, no longer suspended. */
  readonly user: User;
};

/** Changes to a user. A field that is left out keeps its value. */
export type UserUpdateInput = {
  /** Fail with `VERSION_CONFLICT` unless the user has this version. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The new external id; null removes it. */
  readonly externalId?: InputMaybe<Scalars['String']['input']>;
  /** The new full name. */
  readonly fullName?: InputMaybe<Scalars['String']['input']>;
  /** The user to change. */
  readonly id: Scalars['ID']['input'];
  /** False deactivates and true reactivates. */
  readonly isActive?: InputMaybe<Scalars['Boolean']['input']>;
  /** The new account name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The whole new profile. */
  readonly profile?: InputMaybe<Scalars['JSONObject']['input']>;
};

/** The result of `userUpdate`. */
export type UserUpdatePayload = {
  /** The user as now stored. */
  readonly user: User;
  /**
   * What was left unchanged so that a deactivation could go ahead: a name that is invalid or taken,
   * or attributes that are too large. Without a deactivation each of these is an error.
   */
  readonly warnings: ReadonlyArray<Scalars['String']['output']>;
};

/** Conditions on a user, all of which must hold. */
export type UserWhere = {
  /** All of these hold. */
  readonly and?: InputMaybe<ReadonlyArray<UserWhere>>;
  /** The time of creation matches. */
  readonly createdAt?: InputMaybe<DateTimeFilter>;
  /** The department matches. */
  readonly department?: InputMaybe<StringFilter>;
  /** The user belongs to this directory. */
  readonly directoryId?: InputMaybe<Scalars['ID']['input']>;
  /** One of the email addresses matches. */
  readonly email?: InputMaybe<StringFilter>;
  /** The external id matches. */
  readonly externalId?: InputMaybe<StringFilter>;
  /** The full name matches. */
  readonly fullName?: InputMaybe<StringFilter>;
  /** One of their `groups`, direct or inherited, matches. */
  readonly groupLink?: InputMaybe<GroupLinkWhere>;
  /** The id matches. */
  readonly id?: InputMaybe<StringFilter>;
  /** The account is turned on, or off. */
  readonly isActive?: InputMaybe<Scalars['Boolean']['input']>;
  /** The user is local, or belongs to a directory. */
  readonly isLocal?: InputMaybe<Scalars['Boolean']['input']>;
  /** The account name matches. */
  readonly name?: InputMaybe<StringFilter>;
  /** This does not hold. */
  readonly not?: InputMaybe<UserWhere>;
  /** At least one of these holds. */
  readonly or?: InputMaybe<ReadonlyArray<UserWhere>>;
  /** The profile matches. */
  readonly profile?: InputMaybe<ProfileWhere>;
  /** The strongest role that the user's teams grant is this one. */
  readonly role?: InputMaybe<Role>;
  /** Each word occurs in the name, the full name or an email address, ignoring case and accents. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** The user has this status. */
  readonly status?: InputMaybe<UserStatus>;
  /** The user is now directly in a team that matches. `{}` matches any team. */
  readonly team?: InputMaybe<TeamWhere>;
  /** The job title matches. */
  readonly title?: InputMaybe<StringFilter>;
  /** The time of the last change matches. */
  readonly updatedAt?: InputMaybe<DateTimeFilter>;
  /** The version matches. */
  readonly version?: InputMaybe<NumberFilter>;
};

/** Whoever presented the request's credential. */
export type Viewer = {
  /** The caller's directory, for a SCIM token. */
  readonly directory?: Maybe<Directory>;
  /** The account name, the directory's name or the token's label. */
  readonly name: Scalars['String']['output'];
  /** The caller's role. Null for a directory, which has only its own users and teams. */
  readonly role?: Maybe<Role>;
  /** What sort of caller this is. */
  readonly type: ActorType;
  /** The caller's account, for a user. */
  readonly user?: Maybe<User>;
};

/** A receiver of events. Each event is delivered at least once. */
export type Webhook = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Who created it. */
  readonly createdBy?: Maybe<Actor>;
  /** Its delivery log, newest event first. A finished delivery is kept for 30 days. */
  readonly deliveries: WebhookDeliveryConnection;
  /** The types of event that it gets. Empty means all. */
  readonly eventTypes: ReadonlyArray<Scalars['String']['output']>;
  /** Since when every attempt to reach it has failed. Null while it is healthy. */
  readonly failingSince?: Maybe<Scalars['DateTime']['output']>;
  /** Never changes and is never reused. */
  readonly id: Scalars['ID']['output'];
  /** False while it is paused. */
  readonly isEnabled: Scalars['Boolean']['output'];
  /** What it is for. */
  readonly label: Scalars['String']['output'];
  /** Where events are posted. A user name, a password and the values in a query read as `***`. */
  readonly url: Scalars['String']['output'];
};


/** A receiver of events. Each event is delivered at least once. */
export type WebhookDeliveriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  where?: InputMaybe<WebhookDeliveryWhere>;
};

/** A page of webhooks. */
export type WebhookConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<WebhookEdge>;
  /** The webhooks on this page. */
  readonly nodes: ReadonlyArray<Webhook>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many webhooks there are, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A new webhook. */
export type WebhookCreateInput = {
  /** The types of event that it gets; all by default. */
  readonly eventTypes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** What it is for; the URL's host by default. */
  readonly label?: InputMaybe<Scalars['String']['input']>;
  /** An http or https URL. Link-local addresses are refused, and redirects are not followed. */
  readonly url: Scalars['String']['input'];
};

/** The result of `webhookCreate`. */
export type WebhookCreatePayload = {
  /** The signing secret, `whsec_...`, shown only here. */
  readonly secret: Scalars['String']['output'];
  /** The new webhook. */
  readonly webhook: Webhook;
};

/** A webhook to delete. */
export type WebhookDeleteInput = {
  /** The webhook. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `webhookDelete`. */
export type WebhookDeletePayload = {
  /** The id that the webhook had. */
  readonly deletedId: Scalars['ID']['output'];
};

/** The sending of one event to one webhook. */
export type WebhookDelivery = {
  /** How many times it has been tried. */
  readonly attemptCount: Scalars['Int']['output'];
  /** Why the last attempt failed. */
  readonly error?: Maybe<Scalars['String']['output']>;
  /** What is sent. */
  readonly event: Event;
  /** The delivery's id. */
  readonly id: Scalars['ID']['output'];
  /** When it was last tried. */
  readonly lastAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  /** When a pending delivery is next due. */
  readonly nextAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  /** The HTTP status of the last answer, if there was one. */
  readonly responseStatus?: Maybe<Scalars['Int']['output']>;
  /** How far it has come. */
  readonly status: WebhookDeliveryStatus;
  /** The receiver. */
  readonly webhook: Webhook;
};

/** A page of deliveries. */
export type WebhookDeliveryConnection = {
  /** The same, each with its cursor. */
  readonly edges: ReadonlyArray<WebhookDeliveryEdge>;
  /** The deliveries on this page. */
  readonly nodes: ReadonlyArray<WebhookDelivery>;
  /** Where this page ends. */
  readonly pageInfo: PageInfo;
  /** How many deliveries match, on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** A delivery on a page. */
export type WebhookDeliveryEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The delivery. */
  readonly node: WebhookDelivery;
};

/** A delivery to send again. */
export type WebhookDeliveryReplayInput = {
  /** The delivery. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `webhookDeliveryReplay`. */
export type WebhookDeliveryReplayPayload = {
  /** The delivery, pending again. */
  readonly delivery: WebhookDelivery;
};

/** How far a delivery has come. */
export type WebhookDeliveryStatus =
  /** Given up on. It can be replayed. */
  | 'FAILED'
  /** Not yet accepted; it will be tried. */
  | 'PENDING'
  /** The receiver answered with a 2xx status. */
  | 'SUCCEEDED';

/** Conditions on a delivery, all of which must hold. */
export type WebhookDeliveryWhere = {
  /** It has this status. */
  readonly status?: InputMaybe<WebhookDeliveryStatus>;
};

/** A webhook on a page. */
export type WebhookEdge = {
  /** Pass this as `after` to continue from here. */
  readonly cursor: Scalars['String']['output'];
  /** The webhook. */
  readonly node: Webhook;
};

/** Events to send again. */
export type WebhookReplayInput = {
  /** The webhook. */
  readonly id: Scalars['ID']['input'];
  /** Send every event of its types from this instant on, delivered or not. By default only failed deliveries are sent. */
  readonly since?: InputMaybe<Scalars['DateTime']['input']>;
};

/** The result of `webhookReplay`. */
export type WebhookReplayPayload = {
  /** How many deliveries were queued. */
  readonly count: Scalars['Int']['output'];
  /** The webhook. */
  readonly webhook: Webhook;
};

/** A webhook that needs a new secret. */
export type WebhookSecretRotateInput = {
  /** The webhook. */
  readonly id: Scalars['ID']['input'];
};

/** The result of `webhookSecretRotate`. */
export type WebhookSecretRotatePayload = {
  /** The new signing secret, shown only here. */
  readonly secret: Scalars['String']['output'];
  /** The webhook. */
  readonly webhook: Webhook;
};

/** Changes to a webhook. A field that is left out keeps its value. */
export type WebhookUpdateInput = {
  /** The new types of event; empty means all. */
  readonly eventTypes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** The webhook to change. */
  readonly id: Scalars['ID']['input'];
  /** False pauses it and true resumes it. */
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** The new label. */
  readonly label?: InputMaybe<Scalars['String']['input']>;
  /** The new URL. The masked form that `Webhook.url` gives keeps the stored one. */
  readonly url?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `webhookUpdate`. */
export type WebhookUpdatePayload = {
  /** The webhook as now stored. */
  readonly webhook: Webhook;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Actor: ResolverTypeWrapper<Actor>;
  ActorType: ActorType;
  Alert: ResolverTypeWrapper<AlertModel>;
  AlertConnection: ResolverTypeWrapper<AlertConnectionModel>;
  AlertDismissInput: AlertDismissInput;
  AlertDismissPayload: ResolverTypeWrapper<Omit<AlertDismissPayload, 'alert'> & { alert: ResolversTypes['Alert'] }>;
  AlertEdge: ResolverTypeWrapper<Omit<AlertEdge, 'node'> & { node: ResolversTypes['Alert'] }>;
  AlertKind: AlertKind;
  AlertState: AlertState;
  AlertWhere: AlertWhere;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ClientBundleCreateInput: ClientBundleCreateInput;
  ClientBundleCreatePayload: ResolverTypeWrapper<Omit<ClientBundleCreatePayload, 'credential'> & { credential: ResolversTypes['Credential'] }>;
  Credential: ResolverTypeWrapper<CredentialModel>;
  CredentialConnection: ResolverTypeWrapper<CredentialConnectionModel>;
  CredentialEdge: ResolverTypeWrapper<Omit<CredentialEdge, 'node'> & { node: ResolversTypes['Credential'] }>;
  CredentialKind: CredentialKind;
  CredentialPurpose: CredentialPurpose;
  CredentialRevokeInput: CredentialRevokeInput;
  CredentialRevokePayload: ResolverTypeWrapper<Omit<CredentialRevokePayload, 'credential'> & { credential: ResolversTypes['Credential'] }>;
  CredentialStatus: CredentialStatus;
  CredentialWhere: CredentialWhere;
  CredentialsRestoreInput: CredentialsRestoreInput;
  CredentialsRestorePayload: ResolverTypeWrapper<Omit<CredentialsRestorePayload, 'alert'> & { alert: ResolversTypes['Alert'] }>;
  CustomAttribute: ResolverTypeWrapper<CustomAttribute>;
  CustomAttributeInput: CustomAttributeInput;
  CustomAttributeType: CustomAttributeType;
  CustomSchema: ResolverTypeWrapper<CustomSchema>;
  CustomSchemaDeleteInput: CustomSchemaDeleteInput;
  CustomSchemaDeletePayload: ResolverTypeWrapper<Omit<CustomSchemaDeletePayload, 'directory'> & { directory: ResolversTypes['Directory'] }>;
  CustomSchemaSetInput: CustomSchemaSetInput;
  CustomSchemaSetPayload: ResolverTypeWrapper<Omit<CustomSchemaSetPayload, 'directory'> & { directory: ResolversTypes['Directory'] }>;
  CustomSchemaTarget: CustomSchemaTarget;
  DailyActivity: ResolverTypeWrapper<DailyActivity>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DateTimeFilter: DateTimeFilter;
  Directory: ResolverTypeWrapper<DirectoryModel>;
  DirectoryConnection: ResolverTypeWrapper<DirectoryConnectionModel>;
  DirectoryCreateInput: DirectoryCreateInput;
  DirectoryCreatePayload: ResolverTypeWrapper<Omit<DirectoryCreatePayload, 'directory'> & { directory: ResolversTypes['Directory'] }>;
  DirectoryDeleteInput: DirectoryDeleteInput;
  DirectoryDeletePayload: ResolverTypeWrapper<DirectoryDeletePayload>;
  DirectoryEdge: ResolverTypeWrapper<Omit<DirectoryEdge, 'node'> & { node: ResolversTypes['Directory'] }>;
  DirectorySettings: ResolverTypeWrapper<DirectorySettings>;
  DirectorySettingsInput: DirectorySettingsInput;
  DirectoryUpdateInput: DirectoryUpdateInput;
  DirectoryUpdatePayload: ResolverTypeWrapper<Omit<DirectoryUpdatePayload, 'directory'> & { directory: ResolversTypes['Directory'] }>;
  Email: ResolverTypeWrapper<Email>;
  Event: ResolverTypeWrapper<EventModel>;
  EventConnection: ResolverTypeWrapper<EventConnectionModel>;
  EventEdge: ResolverTypeWrapper<Omit<EventEdge, 'node'> & { node: ResolversTypes['Event'] }>;
  EventWhere: EventWhere;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  GroupLink: ResolverTypeWrapper<GroupLink>;
  GroupLinkConnection: ResolverTypeWrapper<GroupLinkConnectionModel>;
  GroupLinkEdge: ResolverTypeWrapper<GroupLinkEdge>;
  GroupLinkWhere: GroupLinkWhere;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  JSONObject: ResolverTypeWrapper<Scalars['JSONObject']['output']>;
  LostCredential: ResolverTypeWrapper<LostCredentialModel>;
  MassRemoval: ResolverTypeWrapper<MassRemovalModel>;
  MemberChange: MemberChange;
  MemberLink: ResolverTypeWrapper<MemberLink>;
  MemberLinkConnection: ResolverTypeWrapper<MemberLinkConnectionModel>;
  MemberLinkEdge: ResolverTypeWrapper<MemberLinkEdge>;
  MemberLinkWhere: MemberLinkWhere;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  NumberFilter: NumberFilter;
  OrderDirection: OrderDirection;
  Organization: ResolverTypeWrapper<OrganizationModel>;
  OrganizationConnection: ResolverTypeWrapper<OrganizationConnectionModel>;
  OrganizationCreateInput: OrganizationCreateInput;
  OrganizationCreatePayload: ResolverTypeWrapper<Omit<OrganizationCreatePayload, 'organization'> & { organization: ResolversTypes['Organization'] }>;
  OrganizationDeleteInput: OrganizationDeleteInput;
  OrganizationDeletePayload: ResolverTypeWrapper<OrganizationDeletePayload>;
  OrganizationEdge: ResolverTypeWrapper<Omit<OrganizationEdge, 'node'> & { node: ResolversTypes['Organization'] }>;
  OrganizationUpdateInput: OrganizationUpdateInput;
  OrganizationUpdatePayload: ResolverTypeWrapper<Omit<OrganizationUpdatePayload, 'organization'> & { organization: ResolversTypes['Organization'] }>;
  OwnerInput: OwnerInput;
  OwnershipTransferInput: OwnershipTransferInput;
  OwnershipTransferPayload: ResolverTypeWrapper<OwnershipTransferPayloadModel>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ProfileOrder: ProfileOrder;
  ProfileOrderType: ProfileOrderType;
  ProfileWhere: ProfileWhere;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RefusedRemoval: ResolverTypeWrapper<RefusedRemovalModel>;
  RefusedRemovalConnection: ResolverTypeWrapper<RefusedRemovalConnectionModel>;
  RefusedRemovalEdge: ResolverTypeWrapper<Omit<RefusedRemovalEdge, 'node'> & { node: ResolversTypes['RefusedRemoval'] }>;
  RefusedRemovalInput: RefusedRemovalInput;
  Registry: ResolverTypeWrapper<Registry>;
  RegistryTokenCreateInput: RegistryTokenCreateInput;
  RegistryTokenCreatePayload: ResolverTypeWrapper<Omit<RegistryTokenCreatePayload, 'credential'> & { credential: ResolversTypes['Credential'] }>;
  RemovedPerson: ResolverTypeWrapper<RemovedPersonModel>;
  RemovedPersonConnection: ResolverTypeWrapper<RemovedPersonConnectionModel>;
  RemovedPersonEdge: ResolverTypeWrapper<Omit<RemovedPersonEdge, 'node'> & { node: ResolversTypes['RemovedPerson'] }>;
  RemovedPersonWhere: RemovedPersonWhere;
  RepositoryAccess: RepositoryAccess;
  RepositoryGrant: ResolverTypeWrapper<RepositoryGrantModel>;
  RepositoryGrantConnection: ResolverTypeWrapper<RepositoryGrantConnectionModel>;
  RepositoryGrantEdge: ResolverTypeWrapper<Omit<RepositoryGrantEdge, 'node'> & { node: ResolversTypes['RepositoryGrant'] }>;
  RepositoryGrantRemoveInput: RepositoryGrantRemoveInput;
  RepositoryGrantRemovePayload: ResolverTypeWrapper<RepositoryGrantRemovePayload>;
  RepositoryGrantSetInput: RepositoryGrantSetInput;
  RepositoryGrantSetPayload: ResolverTypeWrapper<Omit<RepositoryGrantSetPayload, 'grant'> & { grant: ResolversTypes['RepositoryGrant'] }>;
  Restoration: Restoration;
  RestorationCount: ResolverTypeWrapper<RestorationCount>;
  RevocationReason: RevocationReason;
  Role: Role;
  SamlClaimPreset: SamlClaimPreset;
  SamlClaims: ResolverTypeWrapper<SamlClaims>;
  SamlClaimsInput: SamlClaimsInput;
  SamlConnection: ResolverTypeWrapper<SamlConnection>;
  SamlConnectionDeleteInput: SamlConnectionDeleteInput;
  SamlConnectionDeletePayload: ResolverTypeWrapper<Omit<SamlConnectionDeletePayload, 'directory'> & { directory: ResolversTypes['Directory'] }>;
  SamlConnectionSetInput: SamlConnectionSetInput;
  SamlConnectionSetPayload: ResolverTypeWrapper<Omit<SamlConnectionSetPayload, 'directory'> & { directory: ResolversTypes['Directory'] }>;
  SamlNameIdFormat: SamlNameIdFormat;
  SamlProblem: ResolverTypeWrapper<Omit<SamlProblem, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  SamlProblemKind: SamlProblemKind;
  SamlServiceProvider: ResolverTypeWrapper<SamlServiceProvider>;
  ScimAccessTokenCreateInput: ScimAccessTokenCreateInput;
  ScimAccessTokenCreatePayload: ResolverTypeWrapper<ScimAccessTokenCreatePayload>;
  ScimClient: ResolverTypeWrapper<ScimClientModel>;
  ScimClientConnection: ResolverTypeWrapper<ScimClientConnectionModel>;
  ScimClientCreateInput: ScimClientCreateInput;
  ScimClientCreatePayload: ResolverTypeWrapper<Omit<ScimClientCreatePayload, 'client' | 'credential'> & { client: ResolversTypes['ScimClient'], credential: ResolversTypes['Credential'] }>;
  ScimClientDeleteInput: ScimClientDeleteInput;
  ScimClientDeletePayload: ResolverTypeWrapper<ScimClientDeletePayload>;
  ScimClientEdge: ResolverTypeWrapper<Omit<ScimClientEdge, 'node'> & { node: ResolversTypes['ScimClient'] }>;
  ScimClientSecretCreateInput: ScimClientSecretCreateInput;
  ScimClientSecretCreatePayload: ResolverTypeWrapper<Omit<ScimClientSecretCreatePayload, 'client' | 'credential'> & { client: ResolversTypes['ScimClient'], credential: ResolversTypes['Credential'] }>;
  ScimTokenCreateInput: ScimTokenCreateInput;
  ScimTokenCreatePayload: ResolverTypeWrapper<Omit<ScimTokenCreatePayload, 'credential'> & { credential: ResolversTypes['Credential'] }>;
  ServiceTokenCreateInput: ServiceTokenCreateInput;
  ServiceTokenCreatePayload: ResolverTypeWrapper<Omit<ServiceTokenCreatePayload, 'credential'> & { credential: ResolversTypes['Credential'] }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  StringFilter: StringFilter;
  Summary: ResolverTypeWrapper<SummaryModel>;
  Suspension: ResolverTypeWrapper<Suspension>;
  SyncLogAppendInput: SyncLogAppendInput;
  SyncLogAppendPayload: ResolverTypeWrapper<SyncLogAppendPayload>;
  SyncLogConnection: ResolverTypeWrapper<SyncLogConnectionModel>;
  SyncLogEdge: ResolverTypeWrapper<Omit<SyncLogEdge, 'node'> & { node: ResolversTypes['SyncLogEntry'] }>;
  SyncLogEntry: ResolverTypeWrapper<SyncLogEntryModel>;
  SyncLogEntryInput: SyncLogEntryInput;
  SyncLogWhere: SyncLogWhere;
  SyncStatus: SyncStatus;
  Team: ResolverTypeWrapper<TeamModel>;
  TeamConnection: ResolverTypeWrapper<TeamConnectionModel>;
  TeamCreateInput: TeamCreateInput;
  TeamCreatePayload: ResolverTypeWrapper<TeamCreatePayloadModel>;
  TeamDeleteInput: TeamDeleteInput;
  TeamDeletePayload: ResolverTypeWrapper<TeamDeletePayload>;
  TeamEdge: ResolverTypeWrapper<TeamEdgeModel>;
  TeamMembersUpdateInput: TeamMembersUpdateInput;
  TeamMembersUpdatePayload: ResolverTypeWrapper<Omit<TeamMembersUpdatePayload, 'team'> & { team: ResolversTypes['Team'] }>;
  TeamOrder: TeamOrder;
  TeamOrderField: TeamOrderField;
  TeamRoleSetInput: TeamRoleSetInput;
  TeamRoleSetPayload: ResolverTypeWrapper<Omit<TeamRoleSetPayload, 'team'> & { team: ResolversTypes['Team'] }>;
  TeamUpdateInput: TeamUpdateInput;
  TeamUpdatePayload: ResolverTypeWrapper<TeamUpdatePayloadModel>;
  TeamWhere: TeamWhere;
  TokenCreateInput: TokenCreateInput;
  TokenCreatePayload: ResolverTypeWrapper<Omit<TokenCreatePayload, 'credential'> & { credential: ResolversTypes['Credential'] }>;
  TransferConflict: ResolverTypeWrapper<TransferConflictModel>;
  TransferConflictKind: TransferConflictKind;
  UnconfirmedAccess: ResolverTypeWrapper<UnconfirmedAccessModel>;
  UnconfirmedAccessConnection: ResolverTypeWrapper<UnconfirmedAccessConnectionModel>;
  UnconfirmedAccessEdge: ResolverTypeWrapper<Omit<UnconfirmedAccessEdge, 'node'> & { node: ResolversTypes['UnconfirmedAccess'] }>;
  UnconfirmedAccessEndInput: UnconfirmedAccessEndInput;
  UnconfirmedAccessEndPayload: ResolverTypeWrapper<UnconfirmedAccessEndPayload>;
  UnconfirmedAccessWhere: UnconfirmedAccessWhere;
  User: ResolverTypeWrapper<UserModel>;
  UserConnection: ResolverTypeWrapper<UserConnectionModel>;
  UserCreateInput: UserCreateInput;
  UserCreatePayload: ResolverTypeWrapper<Omit<UserCreatePayload, 'user'> & { user: ResolversTypes['User'] }>;
  UserDeleteInput: UserDeleteInput;
  UserDeletePayload: ResolverTypeWrapper<UserDeletePayload>;
  UserEdge: ResolverTypeWrapper<UserEdgeModel>;
  UserEraseInput: UserEraseInput;
  UserErasePayload: ResolverTypeWrapper<UserErasePayload>;
  UserOrder: UserOrder;
  UserOrderField: UserOrderField;
  UserStatus: UserStatus;
  UserSuspendInput: UserSuspendInput;
  UserSuspendPayload: ResolverTypeWrapper<Omit<UserSuspendPayload, 'user'> & { user: ResolversTypes['User'] }>;
  UserUnsuspendInput: UserUnsuspendInput;
  UserUnsuspendPayload: ResolverTypeWrapper<Omit<UserUnsuspendPayload, 'user'> & { user: ResolversTypes['User'] }>;
  UserUpdateInput: UserUpdateInput;
  UserUpdatePayload: ResolverTypeWrapper<Omit<UserUpdatePayload, 'user'> & { user: ResolversTypes['User'] }>;
  UserWhere: UserWhere;
  Viewer: ResolverTypeWrapper<ViewerModel>;
  Webhook: ResolverTypeWrapper<WebhookModel>;
  WebhookConnection: ResolverTypeWrapper<WebhookConnectionModel>;
  WebhookCreateInput: WebhookCreateInput;
  WebhookCreatePayload: ResolverTypeWrapper<Omit<WebhookCreatePayload, 'webhook'> & { webhook: ResolversTypes['Webhook'] }>;
  WebhookDeleteInput: WebhookDeleteInput;
  WebhookDeletePayload: ResolverTypeWrapper<WebhookDeletePayload>;
  WebhookDelivery: ResolverTypeWrapper<WebhookDeliveryModel>;
  WebhookDeliveryConnection: ResolverTypeWrapper<WebhookDeliveryConnectionModel>;
  WebhookDeliveryEdge: ResolverTypeWrapper<Omit<WebhookDeliveryEdge, 'node'> & { node: ResolversTypes['WebhookDelivery'] }>;
  WebhookDeliveryReplayInput: WebhookDeliveryReplayInput;
  WebhookDeliveryReplayPayload: ResolverTypeWrapper<Omit<WebhookDeliveryReplayPayload, 'delivery'> & { delivery: ResolversTypes['WebhookDelivery'] }>;
  WebhookDeliveryStatus: WebhookDeliveryStatus;
  WebhookDeliveryWhere: WebhookDeliveryWhere;
  WebhookEdge: ResolverTypeWrapper<Omit<WebhookEdge, 'node'> & { node: ResolversTypes['Webhook'] }>;
  WebhookReplayInput: WebhookReplayInput;
  WebhookReplayPayload: ResolverTypeWrapper<Omit<WebhookReplayPayload, 'webhook'> & { webhook: ResolversTypes['Webhook'] }>;
  WebhookSecretRotateInput: WebhookSecretRotateInput;
  WebhookSecretRotatePayload: ResolverTypeWrapper<Omit<WebhookSecretRotatePayload, 'webhook'> & { webhook: ResolversTypes['Webhook'] }>;
  WebhookUpdateInput: WebhookUpdateInput;
  WebhookUpdatePayload: ResolverTypeWrapper<Omit<WebhookUpdatePayload, 'webhook'> & { webhook: ResolversTypes['Webhook'] }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Actor: Actor;
  Alert: AlertModel;
  AlertConnection: AlertConnectionModel;
  AlertDismissInput: AlertDismissInput;
  AlertDismissPayload: Omit<AlertDismissPayload, 'alert'> & { alert: ResolversParentTypes['Alert'] };
  AlertEdge: Omit<AlertEdge, 'node'> & { node: ResolversParentTypes['Alert'] };
  AlertWhere: AlertWhere;
  Boolean: Scalars['Boolean']['output'];
  ClientBundleCreateInput: ClientBundleCreateInput;
  ClientBundleCreatePayload: Omit<ClientBundleCreatePayload, 'credential'> & { credential: ResolversParentTypes['Credential'] };
  Credential: CredentialModel;
  CredentialConnection: CredentialConnectionModel;
  CredentialEdge: Omit<CredentialEdge, 'node'> & { node: ResolversParentTypes['Credential'] };
  CredentialRevokeInput: CredentialRevokeInput;
  CredentialRevokePayload: Omit<CredentialRevokePayload, 'credential'> & { credential: ResolversParentTypes['Credential'] };
  CredentialWhere: CredentialWhere;
  CredentialsRestoreInput: CredentialsRestoreInput;
  CredentialsRestorePayload: Omit<CredentialsRestorePayload, 'alert'> & { alert: ResolversParentTypes['Alert'] };
  CustomAttribute: CustomAttribute;
  CustomAttributeInput: CustomAttributeInput;
  CustomSchema: CustomSchema;
  CustomSchemaDeleteInput: CustomSchemaDeleteInput;
  CustomSchemaDeletePayload: Omit<CustomSchemaDeletePayload, 'directory'> & { directory: ResolversParentTypes['Directory'] };
  CustomSchemaSetInput: CustomSchemaSetInput;
  CustomSchemaSetPayload: Omit<CustomSchemaSetPayload, 'directory'> & { directory: ResolversParentTypes['Directory'] };
  DailyActivity: DailyActivity;
  DateTime: Scalars['DateTime']['output'];
  DateTimeFilter: DateTimeFilter;
  Directory: DirectoryModel;
  DirectoryConnection: DirectoryConnectionModel;
  DirectoryCreateInput: DirectoryCreateInput;
  DirectoryCreatePayload: Omit<DirectoryCreatePayload, 'directory'> & { directory: ResolversParentTypes['Directory'] };
  DirectoryDeleteInput: DirectoryDeleteInput;
  DirectoryDeletePayload: DirectoryDeletePayload;
  DirectoryEdge: Omit<DirectoryEdge, 'node'> & { node: ResolversParentTypes['Directory'] };
  DirectorySettings: DirectorySettings;
  DirectorySettingsInput: DirectorySettingsInput;
  DirectoryUpdateInput: DirectoryUpdateInput;
  DirectoryUpdatePayload: Omit<DirectoryUpdatePayload, 'directory'> & { directory: ResolversParentTypes['Directory'] };
  Email: Email;
  Event: EventModel;
  EventConnection: EventConnectionModel;
  EventEdge: Omit<EventEdge, 'node'> & { node: ResolversParentTypes['Event'] };
  EventWhere: EventWhere;
  Float: Scalars['Float']['output'];
  GroupLink: GroupLink;
  GroupLinkConnection: GroupLinkConnectionModel;
  GroupLinkEdge: GroupLinkEdge;
  GroupLinkWhere: GroupLinkWhere;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  JSONObject: Scalars['JSONObject']['output'];
  LostCredential: LostCredentialModel;
  MassRemoval: MassRemovalModel;
  MemberChange: MemberChange;
  MemberLink: MemberLink;
  MemberLinkConnection: MemberLinkConnectionModel;
  MemberLinkEdge: MemberLinkEdge;
  MemberLinkWhere: MemberLinkWhere;
  Mutation: Record<PropertyKey, never>;
  NumberFilter: NumberFilter;
  Organization: OrganizationModel;
  OrganizationConnection: OrganizationConnectionModel;
  OrganizationCreateInput: OrganizationCreateInput;
  OrganizationCreatePayload: Omit<OrganizationCreatePayload, 'organization'> & { organization: ResolversParentTypes['Organization'] };
  OrganizationDeleteInput: OrganizationDeleteInput;
  OrganizationDeletePayload: OrganizationDeletePayload;
  OrganizationEdge: Omit<OrganizationEdge, 'node'> & { node: ResolversParentTypes['Organization'] };
  OrganizationUpdateInput: OrganizationUpdateInput;
  OrganizationUpdatePayload: Omit<OrganizationUpdatePayload, 'organization'> & { organization: ResolversParentTypes['Organization'] };
  OwnerInput: OwnerInput;
  OwnershipTransferInput: OwnershipTransferInput;
  OwnershipTransferPayload: OwnershipTransferPayloadModel;
  PageInfo: PageInfo;
  ProfileOrder: ProfileOrder;
  ProfileWhere: ProfileWhere;
  Query: Record<PropertyKey, never>;
  RefusedRemoval: RefusedRemovalModel;
  RefusedRemovalConnection: RefusedRemovalConnectionModel;
  RefusedRemovalEdge: Omit<RefusedRemovalEdge, 'node'> & { node: ResolversParentTypes['RefusedRemoval'] };
  RefusedRemovalInput: RefusedRemovalInput;
  Registry: Registry;
  RegistryTokenCreateInput: RegistryTokenCreateInput;
  RegistryTokenCreatePayload: Omit<RegistryTokenCreatePayload, 'credential'> & { credential: ResolversParentTypes['Credential'] };
  RemovedPerson: RemovedPersonModel;
  RemovedPersonConnection: RemovedPersonConnectionModel;
  RemovedPersonEdge: Omit<RemovedPersonEdge, 'node'> & { node: ResolversParentTypes['RemovedPerson'] };
  RemovedPersonWhere: RemovedPersonWhere;
  RepositoryGrant: RepositoryGrantModel;
  RepositoryGrantConnection: RepositoryGrantConnectionModel;
  RepositoryGrantEdge: Omit<RepositoryGrantEdge, 'node'> & { node: ResolversParentTypes['RepositoryGrant'] };
  RepositoryGrantRemoveInput: RepositoryGrantRemoveInput;
  RepositoryGrantRemovePayload: RepositoryGrantRemovePayload;
  RepositoryGrantSetInput: RepositoryGrantSetInput;
  RepositoryGrantSetPayload: Omit<RepositoryGrantSetPayload, 'grant'> & { grant: ResolversParentTypes['RepositoryGrant'] };
  RestorationCount: RestorationCount;
  SamlClaims: SamlClaims;
  SamlClaimsInput: SamlClaimsInput;
  SamlConnection: SamlConnection;
  SamlConnectionDeleteInput: SamlConnectionDeleteInput;
  SamlConnectionDeletePayload: Omit<SamlConnectionDeletePayload, 'directory'> & { directory: ResolversParentTypes['Directory'] };
  SamlConnectionSetInput: SamlConnectionSetInput;
  SamlConnectionSetPayload: Omit<SamlConnectionSetPayload, 'directory'> & { directory: ResolversParentTypes['Directory'] };
  SamlProblem: Omit<SamlProblem, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  SamlServiceProvider: SamlServiceProvider;
  ScimAccessTokenCreateInput: ScimAccessTokenCreateInput;
  ScimAccessTokenCreatePayload: ScimAccessTokenCreatePayload;
  ScimClient: ScimClientModel;
  ScimClientConnection: ScimClientConnectionModel;
  ScimClientCreateInput: ScimClientCreateInput;
  ScimClientCreatePayload: Omit<ScimClientCreatePayload, 'client' | 'credential'> & { client: ResolversParentTypes['ScimClient'], credential: ResolversParentTypes['Credential'] };
  ScimClientDeleteInput: ScimClientDeleteInput;
  ScimClientDeletePayload: ScimClientDeletePayload;
  ScimClientEdge: Omit<ScimClientEdge, 'node'> & { node: ResolversParentTypes['ScimClient'] };
  ScimClientSecretCreateInput: ScimClientSecretCreateInput;
  ScimClientSecretCreatePayload: Omit<ScimClientSecretCreatePayload, 'client' | 'credential'> & { client: ResolversParentTypes['ScimClient'], credential: ResolversParentTypes['Credential'] };
  ScimTokenCreateInput: ScimTokenCreateInput;
  ScimTokenCreatePayload: Omit<ScimTokenCreatePayload, 'credential'> & { credential: ResolversParentTypes['Credential'] };
  ServiceTokenCreateInput: ServiceTokenCreateInput;
  ServiceTokenCreatePayload: Omit<ServiceTokenCreatePayload, 'credential'> & { credential: ResolversParentTypes['Credential'] };
  String: Scalars['String']['output'];
  StringFilter: StringFilter;
  Summary: SummaryModel;
  Suspension: Suspension;
  SyncLogAppendInput: SyncLogAppendInput;
  SyncLogAppendPayload: SyncLogAppendPayload;
  SyncLogConnection: SyncLogConnectionModel;
  SyncLogEdge: Omit<SyncLogEdge, 'node'> & { node: ResolversParentTypes['SyncLogEntry'] };
  SyncLogEntry: SyncLogEntryModel;
  SyncLogEntryInput: SyncLogEntryInput;
  SyncLogWhere: SyncLogWhere;
  Team: TeamModel;
  TeamConnection: TeamConnectionModel;
  TeamCreateInput: TeamCreateInput;
  TeamCreatePayload: TeamCreatePayloadModel;
  TeamDeleteInput: TeamDeleteInput;
  TeamDeletePayload: TeamDeletePayload;
  TeamEdge: TeamEdgeModel;
  TeamMembersUpdateInput: TeamMembersUpdateInput;
  TeamMembersUpdatePayload: Omit<TeamMembersUpdatePayload, 'team'> & { team: ResolversParentTypes['Team'] };
  TeamOrder: TeamOrder;
  TeamRoleSetInput: TeamRoleSetInput;
  TeamRoleSetPayload: Omit<TeamRoleSetPayload, 'team'> & { team: ResolversParentTypes['Team'] };
  TeamUpdateInput: TeamUpdateInput;
  TeamUpdatePayload: TeamUpdatePayloadModel;
  TeamWhere: TeamWhere;
  TokenCreateInput: TokenCreateInput;
  TokenCreatePayload: Omit<TokenCreatePayload, 'credential'> & { credential: ResolversParentTypes['Credential'] };
  TransferConflict: TransferConflictModel;
  UnconfirmedAccess: UnconfirmedAccessModel;
  UnconfirmedAccessConnection: UnconfirmedAccessConnectionModel;
  UnconfirmedAccessEdge: Omit<UnconfirmedAccessEdge, 'node'> & { node: ResolversParentTypes['UnconfirmedAccess'] };
  UnconfirmedAccessEndInput: UnconfirmedAccessEndInput;
  UnconfirmedAccessEndPayload: UnconfirmedAccessEndPayload;
  UnconfirmedAccessWhere: UnconfirmedAccessWhere;
  User: UserModel;
  UserConnection: UserConnectionModel;
  UserCreateInput: UserCreateInput;
  UserCreatePayload: Omit<UserCreatePayload, 'user'> & { user: ResolversParentTypes['User'] };
  UserDeleteInput: UserDeleteInput;
  UserDeletePayload: UserDeletePayload;
  UserEdge: UserEdgeModel;
  UserEraseInput: UserEraseInput;
  UserErasePayload: UserErasePayload;
  UserOrder: UserOrder;
  UserSuspendInput: UserSuspendInput;
  UserSuspendPayload: Omit<UserSuspendPayload, 'user'> & { user: ResolversParentTypes['User'] };
  UserUnsuspendInput: UserUnsuspendInput;
  UserUnsuspendPayload: Omit<UserUnsuspendPayload, 'user'> & { user: ResolversParentTypes['User'] };
  UserUpdateInput: UserUpdateInput;
  UserUpdatePayload: Omit<UserUpdatePayload, 'user'> & { user: ResolversParentTypes['User'] };
  UserWhere: UserWhere;
  Viewer: ViewerModel;
  Webhook: WebhookModel;
  WebhookConnection: WebhookConnectionModel;
  WebhookCreateInput: WebhookCreateInput;
  WebhookCreatePayload: Omit<WebhookCreatePayload, 'webhook'> & { webhook: ResolversParentTypes['Webhook'] };
  WebhookDeleteInput: WebhookDeleteInput;
  WebhookDeletePayload: WebhookDeletePayload;
  WebhookDelivery: WebhookDeliveryModel;
  WebhookDeliveryConnection: WebhookDeliveryConnectionModel;
  WebhookDeliveryEdge: Omit<WebhookDeliveryEdge, 'node'> & { node: ResolversParentTypes['WebhookDelivery'] };
  WebhookDeliveryReplayInput: WebhookDeliveryReplayInput;
  WebhookDeliveryReplayPayload: Omit<WebhookDeliveryReplayPayload, 'delivery'> & { delivery: ResolversParentTypes['WebhookDelivery'] };
  WebhookDeliveryWhere: WebhookDeliveryWhere;
  WebhookEdge: Omit<WebhookEdge, 'node'> & { node: ResolversParentTypes['Webhook'] };
  WebhookReplayInput: WebhookReplayInput;
  WebhookReplayPayload: Omit<WebhookReplayPayload, 'webhook'> & { webhook: ResolversParentTypes['Webhook'] };
  WebhookSecretRotateInput: WebhookSecretRotateInput;
  WebhookSecretRotatePayload: Omit<WebhookSecretRotatePayload, 'webhook'> & { webhook: ResolversParentTypes['Webhook'] };
  WebhookUpdateInput: WebhookUpdateInput;
  WebhookUpdatePayload: Omit<WebhookUpdatePayload, 'webhook'> & { webhook: ResolversParentTypes['Webhook'] };
};

export type ActorResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Actor'] = ResolversParentTypes['Actor']> = {
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ActorType'], ParentType, ContextType>;
};

export type AlertResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Alert'] = ResolversParentTypes['Alert']> = {
  closedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  credential?: Resolver<Maybe<ResolversTypes['Credential']>, ParentType, ContextType>;
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDismissed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['AlertKind'], ParentType, ContextType>;
  massRemoval?: Resolver<Maybe<ResolversTypes['MassRemoval']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  openedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  refusedRemovals?: Resolver<ResolversTypes['RefusedRemovalConnection'], ParentType, ContextType, RequireFields<AlertRefusedRemovalsArgs, 'first'>>;
  remedy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type AlertConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AlertConnection'] = ResolversParentTypes['AlertConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['AlertEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Alert']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AlertDismissPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AlertDismissPayload'] = ResolversParentTypes['AlertDismissPayload']> = {
  alert?: Resolver<ResolversTypes['Alert'], ParentType, ContextType>;
};

export type AlertEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['AlertEdge'] = ResolversParentTypes['AlertEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Alert'], ParentType, ContextType>;
};

export type ClientBundleCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ClientBundleCreatePayload'] = ResolversParentTypes['ClientBundleCreatePayload']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  zip?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CredentialResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Credential'] = ResolversParentTypes['Credential']> = {
  client?: Resolver<Maybe<ResolversTypes['ScimClient']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  createdBy?: Resolver<Maybe<ResolversTypes['Actor']>, ParentType, ContextType>;
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['CredentialKind'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastUsedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  purpose?: Resolver<Maybe<ResolversTypes['CredentialPurpose']>, ParentType, ContextType>;
  revocationReason?: Resolver<Maybe<ResolversTypes['RevocationReason']>, ParentType, ContextType>;
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  serial?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['CredentialStatus'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type CredentialConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CredentialConnection'] = ResolversParentTypes['CredentialConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CredentialEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Credential']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CredentialEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CredentialEdge'] = ResolversParentTypes['CredentialEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
};

export type CredentialRevokePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CredentialRevokePayload'] = ResolversParentTypes['CredentialRevokePayload']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
};

export type CredentialsRestorePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CredentialsRestorePayload'] = ResolversParentTypes['CredentialsRestorePayload']> = {
  alert?: Resolver<ResolversTypes['Alert'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CustomAttributeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CustomAttribute'] = ResolversParentTypes['CustomAttribute']> = {
  caseExact?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  multiValued?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  subAttributes?: Resolver<ReadonlyArray<ResolversTypes['CustomAttribute']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['CustomAttributeType'], ParentType, ContextType>;
};

export type CustomSchemaResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CustomSchema'] = ResolversParentTypes['CustomSchema']> = {
  appliesTo?: Resolver<ResolversTypes['CustomSchemaTarget'], ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['CustomAttribute']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  urn?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CustomSchemaDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CustomSchemaDeletePayload'] = ResolversParentTypes['CustomSchemaDeletePayload']> = {
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type CustomSchemaSetPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['CustomSchemaSetPayload'] = ResolversParentTypes['CustomSchemaSetPayload']> = {
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type DailyActivityResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DailyActivity'] = ResolversParentTypes['DailyActivity']> = {
  date?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  joined?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  left?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DirectoryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Directory'] = ResolversParentTypes['Directory']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  customSchemas?: Resolver<ReadonlyArray<ResolversTypes['CustomSchema']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastSyncAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  organization?: Resolver<ResolversTypes['Organization'], ParentType, ContextType>;
  samlConnection?: Resolver<Maybe<ResolversTypes['SamlConnection']>, ParentType, ContextType>;
  samlProblems?: Resolver<ReadonlyArray<ResolversTypes['SamlProblem']>, ParentType, ContextType>;
  samlServiceProvider?: Resolver<ResolversTypes['SamlServiceProvider'], ParentType, ContextType>;
  scimBaseUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scimClients?: Resolver<ResolversTypes['ScimClientConnection'], ParentType, ContextType, RequireFields<DirectoryScimClientsArgs, 'first'>>;
  settings?: Resolver<ResolversTypes['DirectorySettings'], ParentType, ContextType>;
  syncLog?: Resolver<ResolversTypes['SyncLogConnection'], ParentType, ContextType, RequireFields<DirectorySyncLogArgs, 'first'>>;
  syncStatus?: Resolver<ResolversTypes['SyncStatus'], ParentType, ContextType>;
  teams?: Resolver<ResolversTypes['TeamConnection'], ParentType, ContextType, RequireFields<DirectoryTeamsArgs, 'first'>>;
  tokens?: Resolver<ResolversTypes['CredentialConnection'], ParentType, ContextType, RequireFields<DirectoryTokensArgs, 'first'>>;
  unconfirmed?: Resolver<ResolversTypes['UnconfirmedAccessConnection'], ParentType, ContextType, RequireFields<DirectoryUnconfirmedArgs, 'first'>>;
  users?: Resolver<ResolversTypes['UserConnection'], ParentType, ContextType, RequireFields<DirectoryUsersArgs, 'first'>>;
};

export type DirectoryConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DirectoryConnection'] = ResolversParentTypes['DirectoryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['DirectoryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Directory']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DirectoryCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DirectoryCreatePayload'] = ResolversParentTypes['DirectoryCreatePayload']> = {
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type DirectoryDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DirectoryDeletePayload'] = ResolversParentTypes['DirectoryDeletePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DirectoryEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DirectoryEdge'] = ResolversParentTypes['DirectoryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type DirectorySettingsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DirectorySettings'] = ResolversParentTypes['DirectorySettings']> = {
  massRemovalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  massRemovalPercent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  requireEmail?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  scimEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  silentAfterHours?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  skipUnknownMembers?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type DirectoryUpdatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['DirectoryUpdatePayload'] = ResolversParentTypes['DirectoryUpdatePayload']> = {
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type EmailResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Email'] = ResolversParentTypes['Email']> = {
  primary?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EventResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  actor?: Resolver<ResolversTypes['Actor'], ParentType, ContextType>;
  after?: Resolver<Maybe<ResolversTypes['JSONObject']>, ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['JSONObject']>, ParentType, ContextType>;
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requestId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subjectId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  subjectName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  syncLogEntry?: Resolver<Maybe<ResolversTypes['SyncLogEntry']>, ParentType, ContextType>;
  team?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type EventConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['EventConnection'] = ResolversParentTypes['EventConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['EventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Event']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EventEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['EventEdge'] = ResolversParentTypes['EventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
};

export type GroupLinkResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['GroupLink'] = ResolversParentTypes['GroupLink']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isInherited?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type GroupLinkConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['GroupLinkConnection'] = ResolversParentTypes['GroupLinkConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['GroupLinkEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['GroupLink']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type GroupLinkEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['GroupLinkEdge'] = ResolversParentTypes['GroupLinkEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['GroupLink'], ParentType, ContextType>;
};

export interface JsonObjectScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSONObject'], any> {
  name: 'JSONObject';
}

export type LostCredentialResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['LostCredential'] = ResolversParentTypes['LostCredential']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
  restoration?: Resolver<ResolversTypes['Restoration'], ParentType, ContextType>;
};

export type MassRemovalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MassRemoval'] = ResolversParentTypes['MassRemoval']> = {
  people?: Resolver<ResolversTypes['RemovedPersonConnection'], ParentType, ContextType, RequireFields<MassRemovalPeopleArgs, 'first'>>;
  restorableUntil?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  restorations?: Resolver<ReadonlyArray<ResolversTypes['RestorationCount']>, ParentType, ContextType>;
  since?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  until?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type MemberLinkResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MemberLink'] = ResolversParentTypes['MemberLink']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isTeam?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MemberLinkConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MemberLinkConnection'] = ResolversParentTypes['MemberLinkConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['MemberLinkEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['MemberLink']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MemberLinkEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['MemberLinkEdge'] = ResolversParentTypes['MemberLinkEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['MemberLink'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  alertDismiss?: Resolver<ResolversTypes['AlertDismissPayload'], ParentType, ContextType, RequireFields<MutationAlertDismissArgs, 'input'>>;
  clientBundleCreate?: Resolver<ResolversTypes['ClientBundleCreatePayload'], ParentType, ContextType, RequireFields<MutationClientBundleCreateArgs, 'input'>>;
  credentialRevoke?: Resolver<ResolversTypes['CredentialRevokePayload'], ParentType, ContextType, RequireFields<MutationCredentialRevokeArgs, 'input'>>;
  credentialsRestore?: Resolver<ResolversTypes['CredentialsRestorePayload'], ParentType, ContextType, RequireFields<MutationCredentialsRestoreArgs, 'input'>>;
  customSchemaDelete?: Resolver<ResolversTypes['CustomSchemaDeletePayload'], ParentType, ContextType, RequireFields<MutationCustomSchemaDeleteArgs, 'input'>>;
  customSchemaSet?: Resolver<ResolversTypes['CustomSchemaSetPayload'], ParentType, ContextType, RequireFields<MutationCustomSchemaSetArgs, 'input'>>;
  directoryCreate?: Resolver<ResolversTypes['DirectoryCreatePayload'], ParentType, ContextType, RequireFields<MutationDirectoryCreateArgs, 'input'>>;
  directoryDelete?: Resolver<ResolversTypes['DirectoryDeletePayload'], ParentType, ContextType, RequireFields<MutationDirectoryDeleteArgs, 'input'>>;
  directoryUpdate?: Resolver<ResolversTypes['DirectoryUpdatePayload'], ParentType, ContextType, RequireFields<MutationDirectoryUpdateArgs, 'input'>>;
  organizationCreate?: Resolver<ResolversTypes['OrganizationCreatePayload'], ParentType, ContextType, RequireFields<MutationOrganizationCreateArgs, 'input'>>;
  organizationDelete?: Resolver<ResolversTypes['OrganizationDeletePayload'], ParentType, ContextType, RequireFields<MutationOrganizationDeleteArgs, 'input'>>;
  organizationUpdate?: Resolver<ResolversTypes['OrganizationUpdatePayload'], ParentType, ContextType, RequireFields<MutationOrganizationUpdateArgs, 'input'>>;
  ownershipTransfer?: Resolver<ResolversTypes['OwnershipTransferPayload'], ParentType, ContextType, RequireFields<MutationOwnershipTransferArgs, 'input'>>;
  registryTokenCreate?: Resolver<ResolversTypes['RegistryTokenCreatePayload'], ParentType, ContextType, RequireFields<MutationRegistryTokenCreateArgs, 'input'>>;
  repositoryGrantRemove?: Resolver<ResolversTypes['RepositoryGrantRemovePayload'], ParentType, ContextType, RequireFields<MutationRepositoryGrantRemoveArgs, 'input'>>;
  repositoryGrantSet?: Resolver<ResolversTypes['RepositoryGrantSetPayload'], ParentType, ContextType, RequireFields<MutationRepositoryGrantSetArgs, 'input'>>;
  samlConnectionDelete?: Resolver<ResolversTypes['SamlConnectionDeletePayload'], ParentType, ContextType, RequireFields<MutationSamlConnectionDeleteArgs, 'input'>>;
  samlConnectionSet?: Resolver<ResolversTypes['SamlConnectionSetPayload'], ParentType, ContextType, RequireFields<MutationSamlConnectionSetArgs, 'input'>>;
  scimAccessTokenCreate?: Resolver<ResolversTypes['ScimAccessTokenCreatePayload'], ParentType, ContextType, RequireFields<MutationScimAccessTokenCreateArgs, 'input'>>;
  scimClientCreate?: Resolver<ResolversTypes['ScimClientCreatePayload'], ParentType, ContextType, RequireFields<MutationScimClientCreateArgs, 'input'>>;
  scimClientDelete?: Resolver<ResolversTypes['ScimClientDeletePayload'], ParentType, ContextType, RequireFields<MutationScimClientDeleteArgs, 'input'>>;
  scimClientSecretCreate?: Resolver<ResolversTypes['ScimClientSecretCreatePayload'], ParentType, ContextType, RequireFields<MutationScimClientSecretCreateArgs, 'input'>>;
  scimTokenCreate?: Resolver<ResolversTypes['ScimTokenCreatePayload'], ParentType, ContextType, RequireFields<MutationScimTokenCreateArgs, 'input'>>;
  serviceTokenCreate?: Resolver<ResolversTypes['ServiceTokenCreatePayload'], ParentType, ContextType, RequireFields<MutationServiceTokenCreateArgs, 'input'>>;
  syncLogAppend?: Resolver<ResolversTypes['SyncLogAppendPayload'], ParentType, ContextType, RequireFields<MutationSyncLogAppendArgs, 'input'>>;
  teamCreate?: Resolver<ResolversTypes['TeamCreatePayload'], ParentType, ContextType, RequireFields<MutationTeamCreateArgs, 'input'>>;
  teamDelete?: Resolver<ResolversTypes['TeamDeletePayload'], ParentType, ContextType, RequireFields<MutationTeamDeleteArgs, 'input'>>;
  teamMembersUpdate?: Resolver<ResolversTypes['TeamMembersUpdatePayload'], ParentType, ContextType, RequireFields<MutationTeamMembersUpdateArgs, 'input'>>;
  teamRoleSet?: Resolver<ResolversTypes['TeamRoleSetPayload'], ParentType, ContextType, RequireFields<MutationTeamRoleSetArgs, 'input'>>;
  teamUpdate?: Resolver<ResolversTypes['TeamUpdatePayload'], ParentType, ContextType, RequireFields<MutationTeamUpdateArgs, 'input'>>;
  tokenCreate?: Resolver<ResolversTypes['TokenCreatePayload'], ParentType, ContextType, RequireFields<MutationTokenCreateArgs, 'input'>>;
  unconfirmedAccessEnd?: Resolver<ResolversTypes['UnconfirmedAccessEndPayload'], ParentType, ContextType, RequireFields<MutationUnconfirmedAccessEndArgs, 'input'>>;
  userCreate?: Resolver<ResolversTypes['UserCreatePayload'], ParentType, ContextType, RequireFields<MutationUserCreateArgs, 'input'>>;
  userDelete?: Resolver<ResolversTypes['UserDeletePayload'], ParentType, ContextType, RequireFields<MutationUserDeleteArgs, 'input'>>;
  userErase?: Resolver<ResolversTypes['UserErasePayload'], ParentType, ContextType, RequireFields<MutationUserEraseArgs, 'input'>>;
  userSuspend?: Resolver<ResolversTypes['UserSuspendPayload'], ParentType, ContextType, RequireFields<MutationUserSuspendArgs, 'input'>>;
  userUnsuspend?: Resolver<ResolversTypes['UserUnsuspendPayload'], ParentType, ContextType, RequireFields<MutationUserUnsuspendArgs, 'input'>>;
  userUpdate?: Resolver<ResolversTypes['UserUpdatePayload'], ParentType, ContextType, RequireFields<MutationUserUpdateArgs, 'input'>>;
  webhookCreate?: Resolver<ResolversTypes['WebhookCreatePayload'], ParentType, ContextType, RequireFields<MutationWebhookCreateArgs, 'input'>>;
  webhookDelete?: Resolver<ResolversTypes['WebhookDeletePayload'], ParentType, ContextType, RequireFields<MutationWebhookDeleteArgs, 'input'>>;
  webhookDeliveryReplay?: Resolver<ResolversTypes['WebhookDeliveryReplayPayload'], ParentType, ContextType, RequireFields<MutationWebhookDeliveryReplayArgs, 'input'>>;
  webhookReplay?: Resolver<ResolversTypes['WebhookReplayPayload'], ParentType, ContextType, RequireFields<MutationWebhookReplayArgs, 'input'>>;
  webhookSecretRotate?: Resolver<ResolversTypes['WebhookSecretRotatePayload'], ParentType, ContextType, RequireFields<MutationWebhookSecretRotateArgs, 'input'>>;
  webhookUpdate?: Resolver<ResolversTypes['WebhookUpdatePayload'], ParentType, ContextType, RequireFields<MutationWebhookUpdateArgs, 'input'>>;
};

export type OrganizationResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Organization'] = ResolversParentTypes['Organization']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  directories?: Resolver<ResolversTypes['DirectoryConnection'], ParentType, ContextType, RequireFields<OrganizationDirectoriesArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  teams?: Resolver<ResolversTypes['TeamConnection'], ParentType, ContextType, RequireFields<OrganizationTeamsArgs, 'first'>>;
};

export type OrganizationConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OrganizationConnection'] = ResolversParentTypes['OrganizationConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['OrganizationEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Organization']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OrganizationCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OrganizationCreatePayload'] = ResolversParentTypes['OrganizationCreatePayload']> = {
  organization?: Resolver<ResolversTypes['Organization'], ParentType, ContextType>;
};

export type OrganizationDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OrganizationDeletePayload'] = ResolversParentTypes['OrganizationDeletePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type OrganizationEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OrganizationEdge'] = ResolversParentTypes['OrganizationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Organization'], ParentType, ContextType>;
};

export type OrganizationUpdatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OrganizationUpdatePayload'] = ResolversParentTypes['OrganizationUpdatePayload']> = {
  organization?: Resolver<ResolversTypes['Organization'], ParentType, ContextType>;
};

export type OwnershipTransferPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['OwnershipTransferPayload'] = ResolversParentTypes['OwnershipTransferPayload']> = {
  admins?: Resolver<ReadonlyArray<ResolversTypes['User']>, ParentType, ContextType>;
  conflictCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['TransferConflict']>, ParentType, ContextType>;
  endedMembershipCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  roleGrantingTeams?: Resolver<ReadonlyArray<ResolversTypes['Team']>, ParentType, ContextType>;
  teamCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  alert?: Resolver<Maybe<ResolversTypes['Alert']>, ParentType, ContextType, RequireFields<QueryAlertArgs, 'id'>>;
  alerts?: Resolver<ResolversTypes['AlertConnection'], ParentType, ContextType, RequireFields<QueryAlertsArgs, 'first' | 'state'>>;
  credentials?: Resolver<ResolversTypes['CredentialConnection'], ParentType, ContextType, RequireFields<QueryCredentialsArgs, 'first'>>;
  directories?: Resolver<ResolversTypes['DirectoryConnection'], ParentType, ContextType, RequireFields<QueryDirectoriesArgs, 'first'>>;
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType, Partial<QueryDirectoryArgs>>;
  eventTypes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  events?: Resolver<ResolversTypes['EventConnection'], ParentType, ContextType, RequireFields<QueryEventsArgs, 'direction' | 'first'>>;
  organization?: Resolver<Maybe<ResolversTypes['Organization']>, ParentType, ContextType, Partial<QueryOrganizationArgs>>;
  organizations?: Resolver<ResolversTypes['OrganizationConnection'], ParentType, ContextType, RequireFields<QueryOrganizationsArgs, 'first'>>;
  registry?: Resolver<Maybe<ResolversTypes['Registry']>, ParentType, ContextType>;
  repositoryGrants?: Resolver<ResolversTypes['RepositoryGrantConnection'], ParentType, ContextType, RequireFields<QueryRepositoryGrantsArgs, 'first'>>;
  summary?: Resolver<ResolversTypes['Summary'], ParentType, ContextType>;
  syncLog?: Resolver<ResolversTypes['SyncLogConnection'], ParentType, ContextType, RequireFields<QuerySyncLogArgs, 'first'>>;
  syncLogEntry?: Resolver<Maybe<ResolversTypes['SyncLogEntry']>, ParentType, ContextType, RequireFields<QuerySyncLogEntryArgs, 'id'>>;
  team?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType, RequireFields<QueryTeamArgs, 'id' | 'includeDeleted'>>;
  teams?: Resolver<ResolversTypes['TeamConnection'], ParentType, ContextType, RequireFields<QueryTeamsArgs, 'abridge' | 'first'>>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<QueryUserArgs, 'includeDeleted'>>;
  users?: Resolver<ResolversTypes['UserConnection'], ParentType, ContextType, RequireFields<QueryUsersArgs, 'abridge' | 'first' | 'includeDeleted'>>;
  viewer?: Resolver<ResolversTypes['Viewer'], ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType, RequireFields<QueryWebhookArgs, 'id'>>;
  webhooks?: Resolver<ResolversTypes['WebhookConnection'], ParentType, ContextType, RequireFields<QueryWebhooksArgs, 'first'>>;
};

export type RefusedRemovalResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RefusedRemoval'] = ResolversParentTypes['RefusedRemoval']> = {
  refusedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  syncLogEntry?: Resolver<Maybe<ResolversTypes['SyncLogEntry']>, ParentType, ContextType>;
  team?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type RefusedRemovalConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RefusedRemovalConnection'] = ResolversParentTypes['RefusedRemovalConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RefusedRemovalEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['RefusedRemoval']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RefusedRemovalEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RefusedRemovalEdge'] = ResolversParentTypes['RefusedRemovalEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RefusedRemoval'], ParentType, ContextType>;
};

export type RegistryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Registry'] = ResolversParentTypes['Registry']> = {
  certificateUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  issuer?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  realm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  service?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RegistryTokenCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RegistryTokenCreatePayload'] = ResolversParentTypes['RegistryTokenCreatePayload']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RemovedPersonResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemovedPerson'] = ResolversParentTypes['RemovedPerson']> = {
  isBack?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lostCredentials?: Resolver<ReadonlyArray<ResolversTypes['LostCredential']>, ParentType, ContextType>;
  lostTeams?: Resolver<ReadonlyArray<ResolversTypes['Team']>, ParentType, ContextType>;
  removedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
  wasDeactivated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  wasDeleted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type RemovedPersonConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemovedPersonConnection'] = ResolversParentTypes['RemovedPersonConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RemovedPersonEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['RemovedPerson']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RemovedPersonEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RemovedPersonEdge'] = ResolversParentTypes['RemovedPersonEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RemovedPerson'], ParentType, ContextType>;
};

export type RepositoryGrantResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RepositoryGrant'] = ResolversParentTypes['RepositoryGrant']> = {
  access?: Resolver<ResolversTypes['RepositoryAccess'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  pattern?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  since?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  team?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
};

export type RepositoryGrantConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RepositoryGrantConnection'] = ResolversParentTypes['RepositoryGrantConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RepositoryGrantEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['RepositoryGrant']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RepositoryGrantEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RepositoryGrantEdge'] = ResolversParentTypes['RepositoryGrantEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RepositoryGrant'], ParentType, ContextType>;
};

export type RepositoryGrantRemovePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RepositoryGrantRemovePayload'] = ResolversParentTypes['RepositoryGrantRemovePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type RepositoryGrantSetPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RepositoryGrantSetPayload'] = ResolversParentTypes['RepositoryGrantSetPayload']> = {
  grant?: Resolver<ResolversTypes['RepositoryGrant'], ParentType, ContextType>;
};

export type RestorationCountResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['RestorationCount'] = ResolversParentTypes['RestorationCount']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  restoration?: Resolver<ResolversTypes['Restoration'], ParentType, ContextType>;
  userCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SamlClaimsResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SamlClaims'] = ResolversParentTypes['SamlClaims']> = {
  fullName?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  groups?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SamlConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SamlConnection'] = ResolversParentTypes['SamlConnection']> = {
  allowIdpInitiated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  certificateExpiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  claims?: Resolver<ResolversTypes['SamlClaims'], ParentType, ContextType>;
  createUsers?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  entityId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nameIdFormat?: Resolver<ResolversTypes['SamlNameIdFormat'], ParentType, ContextType>;
  offerEncryption?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  preset?: Resolver<Maybe<ResolversTypes['SamlClaimPreset']>, ParentType, ContextType>;
  signInUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  signRequests?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SamlConnectionDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SamlConnectionDeletePayload'] = ResolversParentTypes['SamlConnectionDeletePayload']> = {
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type SamlConnectionSetPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SamlConnectionSetPayload'] = ResolversParentTypes['SamlConnectionSetPayload']> = {
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
};

export type SamlProblemResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SamlProblem'] = ResolversParentTypes['SamlProblem']> = {
  cause?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['SamlProblemKind'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requestId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  userName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SamlServiceProviderResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SamlServiceProvider'] = ResolversParentTypes['SamlServiceProvider']> = {
  acsUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  certificateUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  entityId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  loginUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  metadataUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ScimAccessTokenCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimAccessTokenCreatePayload'] = ResolversParentTypes['ScimAccessTokenCreatePayload']> = {
  accessToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresIn?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ScimClientResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimClient'] = ResolversParentTypes['ScimClient']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  secrets?: Resolver<ResolversTypes['CredentialConnection'], ParentType, ContextType, RequireFields<ScimClientSecretsArgs, 'first'>>;
  tokenUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ScimClientConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimClientConnection'] = ResolversParentTypes['ScimClientConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ScimClientEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['ScimClient']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ScimClientCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimClientCreatePayload'] = ResolversParentTypes['ScimClientCreatePayload']> = {
  client?: Resolver<ResolversTypes['ScimClient'], ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  clientSecret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
};

export type ScimClientDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimClientDeletePayload'] = ResolversParentTypes['ScimClientDeletePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type ScimClientEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimClientEdge'] = ResolversParentTypes['ScimClientEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['ScimClient'], ParentType, ContextType>;
};

export type ScimClientSecretCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimClientSecretCreatePayload'] = ResolversParentTypes['ScimClientSecretCreatePayload']> = {
  client?: Resolver<ResolversTypes['ScimClient'], ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  clientSecret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
};

export type ScimTokenCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ScimTokenCreatePayload'] = ResolversParentTypes['ScimTokenCreatePayload']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ServiceTokenCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['ServiceTokenCreatePayload'] = ResolversParentTypes['ServiceTokenCreatePayload']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SummaryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Summary'] = ResolversParentTypes['Summary']> = {
  activeUserCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  activity?: Resolver<ReadonlyArray<ResolversTypes['DailyActivity']>, ParentType, ContextType, RequireFields<SummaryActivityArgs, 'days'>>;
  directoryCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  inactiveUserCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  organizationCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  suspendedUserCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  teamCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SuspensionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Suspension'] = ResolversParentTypes['Suspension']> = {
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  since?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SyncLogAppendPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SyncLogAppendPayload'] = ResolversParentTypes['SyncLogAppendPayload']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SyncLogConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SyncLogConnection'] = ResolversParentTypes['SyncLogConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SyncLogEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SyncLogEntry']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SyncLogEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SyncLogEdge'] = ResolversParentTypes['SyncLogEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['SyncLogEntry'], ParentType, ContextType>;
};

export type SyncLogEntryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['SyncLogEntry'] = ResolversParentTypes['SyncLogEntry']> = {
  body?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  conflictingTeam?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType>;
  conflictingUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  directory?: Resolver<ResolversTypes['Directory'], ParentType, ContextType>;
  durationMs?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  errorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  errorDetail?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  errorType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  events?: Resolver<ResolversTypes['EventConnection'], ParentType, ContextType, RequireFields<SyncLogEntryEventsArgs, 'first'>>;
  failed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isRefusedRemoval?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  receivedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requestId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  summary?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  team?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userAgent?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TeamResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Team'] = ResolversParentTypes['Team']> = {
  children?: Resolver<ResolversTypes['TeamConnection'], ParentType, ContextType, RequireFields<TeamChildrenArgs, 'first'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  deletedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  groupLinkName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isAbridged?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  memberLinks?: Resolver<ResolversTypes['MemberLinkConnection'], ParentType, ContextType, RequireFields<TeamMemberLinksArgs, 'first'>>;
  members?: Resolver<ResolversTypes['UserConnection'], ParentType, ContextType, RequireFields<TeamMembersArgs, 'first' | 'includeInherited'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  organization?: Resolver<ResolversTypes['Organization'], ParentType, ContextType>;
  parents?: Resolver<ResolversTypes['TeamConnection'], ParentType, ContextType, RequireFields<TeamParentsArgs, 'first'>>;
  profile?: Resolver<ResolversTypes['JSONObject'], ParentType, ContextType>;
  repositoryGrants?: Resolver<ResolversTypes['RepositoryGrantConnection'], ParentType, ContextType, RequireFields<TeamRepositoryGrantsArgs, 'first'>>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TeamConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamConnection'] = ResolversParentTypes['TeamConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['TeamEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Team']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TeamCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamCreatePayload'] = ResolversParentTypes['TeamCreatePayload']> = {
  firstSkippedIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  skippedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  skippedIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  team?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
};

export type TeamDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamDeletePayload'] = ResolversParentTypes['TeamDeletePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type TeamEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamEdge'] = ResolversParentTypes['TeamEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  inheritedThrough?: Resolver<ReadonlyArray<ResolversTypes['Team']>, ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
  since?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type TeamMembersUpdatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamMembersUpdatePayload'] = ResolversParentTypes['TeamMembersUpdatePayload']> = {
  addedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  removedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  team?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
};

export type TeamRoleSetPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamRoleSetPayload'] = ResolversParentTypes['TeamRoleSetPayload']> = {
  team?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
};

export type TeamUpdatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TeamUpdatePayload'] = ResolversParentTypes['TeamUpdatePayload']> = {
  firstSkippedIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  skippedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  skippedIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  team?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TokenCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TokenCreatePayload'] = ResolversParentTypes['TokenCreatePayload']> = {
  credential?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TransferConflictResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['TransferConflict'] = ResolversParentTypes['TransferConflict']> = {
  kind?: Resolver<ResolversTypes['TransferConflictKind'], ParentType, ContextType>;
  memberIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  team?: Resolver<ResolversTypes['Team'], ParentType, ContextType>;
};

export type UnconfirmedAccessResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnconfirmedAccess'] = ResolversParentTypes['UnconfirmedAccess']> = {
  child?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  since?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  team?: Resolver<Maybe<ResolversTypes['Team']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type UnconfirmedAccessConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnconfirmedAccessConnection'] = ResolversParentTypes['UnconfirmedAccessConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['UnconfirmedAccessEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['UnconfirmedAccess']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UnconfirmedAccessEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnconfirmedAccessEdge'] = ResolversParentTypes['UnconfirmedAccessEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['UnconfirmedAccess'], ParentType, ContextType>;
};

export type UnconfirmedAccessEndPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UnconfirmedAccessEndPayload'] = ResolversParentTypes['UnconfirmedAccessEndPayload']> = {
  membershipCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  accessEnded?: Resolver<Maybe<ResolversTypes['Event']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  createdCredentials?: Resolver<ResolversTypes['CredentialConnection'], ParentType, ContextType, RequireFields<UserCreatedCredentialsArgs, 'first'>>;
  createdWebhooks?: Resolver<ReadonlyArray<ResolversTypes['Webhook']>, ParentType, ContextType>;
  credentials?: Resolver<ResolversTypes['CredentialConnection'], ParentType, ContextType, RequireFields<UserCredentialsArgs, 'first'>>;
  deletedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  directReports?: Resolver<ResolversTypes['UserConnection'], ParentType, ContextType, RequireFields<UserDirectReportsArgs, 'first'>>;
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  emails?: Resolver<ReadonlyArray<ResolversTypes['Email']>, ParentType, ContextType>;
  erasedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  familyName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fullName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  givenName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  groupLinks?: Resolver<ResolversTypes['GroupLinkConnection'], ParentType, ContextType, RequireFields<UserGroupLinksArgs, 'first'>>;
  groups?: Resolver<ReadonlyArray<ResolversTypes['GroupLink']>, ParentType, ContextType>;
  groupsIfFew?: Resolver<Maybe<ReadonlyArray<ResolversTypes['GroupLink']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isAbridged?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isActive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  manager?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  profile?: Resolver<ResolversTypes['JSONObject'], ParentType, ContextType>;
  repositoryAccess?: Resolver<Maybe<ResolversTypes['RepositoryAccess']>, ParentType, ContextType, RequireFields<UserRepositoryAccessArgs, 'repository'>>;
  repositoryGrants?: Resolver<ResolversTypes['RepositoryGrantConnection'], ParentType, ContextType, RequireFields<UserRepositoryGrantsArgs, 'first'>>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  roleSince?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['UserStatus'], ParentType, ContextType>;
  suspension?: Resolver<Maybe<ResolversTypes['Suspension']>, ParentType, ContextType>;
  teams?: Resolver<ResolversTypes['TeamConnection'], ParentType, ContextType, RequireFields<UserTeamsArgs, 'first' | 'includeInherited'>>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserConnection'] = ResolversParentTypes['UserConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['UserEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['User']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserCreatePayload'] = ResolversParentTypes['UserCreatePayload']> = {
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
};

export type UserDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserDeletePayload'] = ResolversParentTypes['UserDeletePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UserEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserEdge'] = ResolversParentTypes['UserEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  inheritedThrough?: Resolver<ReadonlyArray<ResolversTypes['Team']>, ParentType, ContextType>;
  node?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
  since?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type UserErasePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserErasePayload'] = ResolversParentTypes['UserErasePayload']> = {
  erasedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UserSuspendPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserSuspendPayload'] = ResolversParentTypes['UserSuspendPayload']> = {
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
};

export type UserUnsuspendPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserUnsuspendPayload'] = ResolversParentTypes['UserUnsuspendPayload']> = {
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
};

export type UserUpdatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['UserUpdatePayload'] = ResolversParentTypes['UserUpdatePayload']> = {
  user?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  directory?: Resolver<Maybe<ResolversTypes['Directory']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ActorType'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type WebhookResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['Webhook'] = ResolversParentTypes['Webhook']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  createdBy?: Resolver<Maybe<ResolversTypes['Actor']>, ParentType, ContextType>;
  deliveries?: Resolver<ResolversTypes['WebhookDeliveryConnection'], ParentType, ContextType, RequireFields<WebhookDeliveriesArgs, 'first'>>;
  eventTypes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  failingSince?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WebhookConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookConnection'] = ResolversParentTypes['WebhookConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Webhook']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookCreatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookCreatePayload'] = ResolversParentTypes['WebhookCreatePayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  webhook?: Resolver<ResolversTypes['Webhook'], ParentType, ContextType>;
};

export type WebhookDeletePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookDeletePayload'] = ResolversParentTypes['WebhookDeletePayload']> = {
  deletedId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type WebhookDeliveryResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookDelivery'] = ResolversParentTypes['WebhookDelivery']> = {
  attemptCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  event?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastAttemptAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  nextAttemptAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  responseStatus?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['WebhookDeliveryStatus'], ParentType, ContextType>;
  webhook?: Resolver<ResolversTypes['Webhook'], ParentType, ContextType>;
};

export type WebhookDeliveryConnectionResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookDeliveryConnection'] = ResolversParentTypes['WebhookDeliveryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookDeliveryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookDeliveryEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookDeliveryEdge'] = ResolversParentTypes['WebhookDeliveryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WebhookDelivery'], ParentType, ContextType>;
};

export type WebhookDeliveryReplayPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookDeliveryReplayPayload'] = ResolversParentTypes['WebhookDeliveryReplayPayload']> = {
  delivery?: Resolver<ResolversTypes['WebhookDelivery'], ParentType, ContextType>;
};

export type WebhookEdgeResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookEdge'] = ResolversParentTypes['WebhookEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Webhook'], ParentType, ContextType>;
};

export type WebhookReplayPayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookReplayPayload'] = ResolversParentTypes['WebhookReplayPayload']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  webhook?: Resolver<ResolversTypes['Webhook'], ParentType, ContextType>;
};

export type WebhookSecretRotatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookSecretRotatePayload'] = ResolversParentTypes['WebhookSecretRotatePayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  webhook?: Resolver<ResolversTypes['Webhook'], ParentType, ContextType>;
};

export type WebhookUpdatePayloadResolvers<ContextType = RequestContext, ParentType extends ResolversParentTypes['WebhookUpdatePayload'] = ResolversParentTypes['WebhookUpdatePayload']> = {
  webhook?: Resolver<ResolversTypes['Webhook'], ParentType, ContextType>;
};

export type Resolvers<ContextType = RequestContext> = {
  Actor?: ActorResolvers<ContextType>;
  Alert?: AlertResolvers<ContextType>;
  AlertConnection?: AlertConnectionResolvers<ContextType>;
  AlertDismissPayload?: AlertDismissPayloadResolvers<ContextType>;
  AlertEdge?: AlertEdgeResolvers<ContextType>;
  ClientBundleCreatePayload?: ClientBundleCreatePayloadResolvers<ContextType>;
  Credential?: CredentialResolvers<ContextType>;
  CredentialConnection?: CredentialConnectionResolvers<ContextType>;
  CredentialEdge?: CredentialEdgeResolvers<ContextType>;
  CredentialRevokePayload?: CredentialRevokePayloadResolvers<ContextType>;
  CredentialsRestorePayload?: CredentialsRestorePayloadResolvers<ContextType>;
  CustomAttribute?: CustomAttributeResolvers<ContextType>;
  CustomSchema?: CustomSchemaResolvers<ContextType>;
  CustomSchemaDeletePayload?: CustomSchemaDeletePayloadResolvers<ContextType>;
  CustomSchemaSetPayload?: CustomSchemaSetPayloadResolvers<ContextType>;
  DailyActivity?: DailyActivityResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Directory?: DirectoryResolvers<ContextType>;
  DirectoryConnection?: DirectoryConnectionResolvers<ContextType>;
  DirectoryCreatePayload?: DirectoryCreatePayloadResolvers<ContextType>;
  DirectoryDeletePayload?: DirectoryDeletePayloadResolvers<ContextType>;
  DirectoryEdge?: DirectoryEdgeResolvers<ContextType>;
  DirectorySettings?: DirectorySettingsResolvers<ContextType>;
  DirectoryUpdatePayload?: DirectoryUpdatePayloadResolvers<ContextType>;
  Email?: EmailResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  EventConnection?: EventConnectionResolvers<ContextType>;
  EventEdge?: EventEdgeResolvers<ContextType>;
  GroupLink?: GroupLinkResolvers<ContextType>;
  GroupLinkConnection?: GroupLinkConnectionResolvers<ContextType>;
  GroupLinkEdge?: GroupLinkEdgeResolvers<ContextType>;
  JSONObject?: GraphQLScalarType;
  LostCredential?: LostCredentialResolvers<ContextType>;
  MassRemoval?: MassRemovalResolvers<ContextType>;
  MemberLink?: MemberLinkResolvers<ContextType>;
  MemberLinkConnection?: MemberLinkConnectionResolvers<ContextType>;
  MemberLinkEdge?: MemberLinkEdgeResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Organization?: OrganizationResolvers<ContextType>;
  OrganizationConnection?: OrganizationConnectionResolvers<ContextType>;
  OrganizationCreatePayload?: OrganizationCreatePayloadResolvers<ContextType>;
  OrganizationDeletePayload?: OrganizationDeletePayloadResolvers<ContextType>;
  OrganizationEdge?: OrganizationEdgeResolvers<ContextType>;
  OrganizationUpdatePayload?: OrganizationUpdatePayloadResolvers<ContextType>;
  OwnershipTransferPayload?: OwnershipTransferPayloadResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  RefusedRemoval?: RefusedRemovalResolvers<ContextType>;
  RefusedRemovalConnection?: RefusedRemovalConnectionResolvers<ContextType>;
  RefusedRemovalEdge?: RefusedRemovalEdgeResolvers<ContextType>;
  Registry?: RegistryResolvers<ContextType>;
  RegistryTokenCreatePayload?: RegistryTokenCreatePayloadResolvers<ContextType>;
  RemovedPerson?: RemovedPersonResolvers<ContextType>;
  RemovedPersonConnection?: RemovedPersonConnectionResolvers<ContextType>;
  RemovedPersonEdge?: RemovedPersonEdgeResolvers<ContextType>;
  RepositoryGrant?: RepositoryGrantResolvers<ContextType>;
  RepositoryGrantConnection?: RepositoryGrantConnectionResolvers<ContextType>;
  RepositoryGrantEdge?: RepositoryGrantEdgeResolvers<ContextType>;
  RepositoryGrantRemovePayload?: RepositoryGrantRemovePayloadResolvers<ContextType>;
  RepositoryGrantSetPayload?: RepositoryGrantSetPayloadResolvers<ContextType>;
  RestorationCount?: RestorationCountResolvers<ContextType>;
  SamlClaims?: SamlClaimsResolvers<ContextType>;
  SamlConnection?: SamlConnectionResolvers<ContextType>;
  SamlConnectionDeletePayload?: SamlConnectionDeletePayloadResolvers<ContextType>;
  SamlConnectionSetPayload?: SamlConnectionSetPayloadResolvers<ContextType>;
  SamlProblem?: SamlProblemResolvers<ContextType>;
  SamlServiceProvider?: SamlServiceProviderResolvers<ContextType>;
  ScimAccessTokenCreatePayload?: ScimAccessTokenCreatePayloadResolvers<ContextType>;
  ScimClient?: ScimClientResolvers<ContextType>;
  ScimClientConnection?: ScimClientConnectionResolvers<ContextType>;
  ScimClientCreatePayload?: ScimClientCreatePayloadResolvers<ContextType>;
  ScimClientDeletePayload?: ScimClientDeletePayloadResolvers<ContextType>;
  ScimClientEdge?: ScimClientEdgeResolvers<ContextType>;
  ScimClientSecretCreatePayload?: ScimClientSecretCreatePayloadResolvers<ContextType>;
  ScimTokenCreatePayload?: ScimTokenCreatePayloadResolvers<ContextType>;
  ServiceTokenCreatePayload?: ServiceTokenCreatePayloadResolvers<ContextType>;
  Summary?: SummaryResolvers<ContextType>;
  Suspension?: SuspensionResolvers<ContextType>;
  SyncLogAppendPayload?: SyncLogAppendPayloadResolvers<ContextType>;
  SyncLogConnection?: SyncLogConnectionResolvers<ContextType>;
  SyncLogEdge?: SyncLogEdgeResolvers<ContextType>;
  SyncLogEntry?: SyncLogEntryResolvers<ContextType>;
  Team?: TeamResolvers<ContextType>;
  TeamConnection?: TeamConnectionResolvers<ContextType>;
  TeamCreatePayload?: TeamCreatePayloadResolvers<ContextType>;
  TeamDeletePayload?: TeamDeletePayloadResolvers<ContextType>;
  TeamEdge?: TeamEdgeResolvers<ContextType>;
  TeamMembersUpdatePayload?: TeamMembersUpdatePayloadResolvers<ContextType>;
  TeamRoleSetPayload?: TeamRoleSetPayloadResolvers<ContextType>;
  TeamUpdatePayload?: TeamUpdatePayloadResolvers<ContextType>;
  TokenCreatePayload?: TokenCreatePayloadResolvers<ContextType>;
  TransferConflict?: TransferConflictResolvers<ContextType>;
  UnconfirmedAccess?: UnconfirmedAccessResolvers<ContextType>;
  UnconfirmedAccessConnection?: UnconfirmedAccessConnectionResolvers<ContextType>;
  UnconfirmedAccessEdge?: UnconfirmedAccessEdgeResolvers<ContextType>;
  UnconfirmedAccessEndPayload?: UnconfirmedAccessEndPayloadResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserConnection?: UserConnectionResolvers<ContextType>;
  UserCreatePayload?: UserCreatePayloadResolvers<ContextType>;
  UserDeletePayload?: UserDeletePayloadResolvers<ContextType>;
  UserEdge?: UserEdgeResolvers<ContextType>;
  UserErasePayload?: UserErasePayloadResolvers<ContextType>;
  UserSuspendPayload?: UserSuspendPayloadResolvers<ContextType>;
  UserUnsuspendPayload?: UserUnsuspendPayloadResolvers<ContextType>;
  UserUpdatePayload?: UserUpdatePayloadResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Webhook?: WebhookResolvers<ContextType>;
  WebhookConnection?: WebhookConnectionResolvers<ContextType>;
  WebhookCreatePayload?: WebhookCreatePayloadResolvers<ContextType>;
  WebhookDeletePayload?: WebhookDeletePayloadResolvers<ContextType>;
  WebhookDelivery?: WebhookDeliveryResolvers<ContextType>;
  WebhookDeliveryConnection?: WebhookDeliveryConnectionResolvers<ContextType>;
  WebhookDeliveryEdge?: WebhookDeliveryEdgeResolvers<ContextType>;
  WebhookDeliveryReplayPayload?: WebhookDeliveryReplayPayloadResolvers<ContextType>;
  WebhookEdge?: WebhookEdgeResolvers<ContextType>;
  WebhookReplayPayload?: WebhookReplayPayloadResolvers<ContextType>;
  WebhookSecretRotatePayload?: WebhookSecretRotatePayloadResolvers<ContextType>;
  WebhookUpdatePayload?: WebhookUpdatePayloadResolvers<ContextType>;
};

