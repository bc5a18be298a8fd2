/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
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

/** What a custom schema extends. */
export type CustomSchemaTarget =
  /** Teams, which are SCIM's groups. */
  | 'TEAM'
  /** Users. */
  | 'USER';

/** Conditions on an instant, all of which must hold. */
export type DateTimeFilter = {
  /** Exactly then. */
  eq?: string | null | undefined;
  /** After then. */
  gt?: string | null | undefined;
  /** Then or later. */
  gte?: string | null | undefined;
  /** Before then. */
  lt?: string | null | undefined;
  /** Then or earlier. */
  lte?: string | null | undefined;
};

/** Conditions on a `GroupLink`, all of which must hold. */
export type GroupLinkWhere = {
  /** All of these hold. */
  and?: Array<GroupLinkWhere> | null | undefined;
  /** The id matches. */
  id?: StringFilter | null | undefined;
  /** The membership is inherited, or direct. */
  isInherited?: boolean | null | undefined;
  /** The name matches. */
  name?: StringFilter | null | undefined;
  /** This does not hold. */
  not?: GroupLinkWhere | null | undefined;
  /** At least one of these holds. */
  or?: Array<GroupLinkWhere> | null | undefined;
};

/**
 * One step in changing a team's members; give exactly one field. An id is a user's, or that of a team of the
 * same owner, which becomes a child. Adding a member again, or removing an id that is no member, changes nothing. Adding an unknown id fails with `UNKNOWN_MEMBERS`. For a SCIM
 * token it is skipped instead where it is a deleted user's or team's, or another step removes members.
 */
export type MemberChange = {
  /** These join. */
  add?: Array<string> | null | undefined;
  /** These leave. */
  remove?: Array<string> | null | undefined;
  /** The users and child teams that match leave. */
  removeLinksWhere?: MemberLinkWhere | null | undefined;
  /** The users who match leave. */
  removeWhere?: UserWhere | null | undefined;
  /** Exactly these are the members and children. */
  replace?: Array<string> | null | undefined;
};

/** Conditions on a `MemberLink`, all of which must hold. */
export type MemberLinkWhere = {
  /** All of these hold. */
  and?: Array<MemberLinkWhere> | null | undefined;
  /** The id matches. */
  id?: StringFilter | null | undefined;
  /** It is a child team, or a user. */
  isTeam?: boolean | null | undefined;
  /** The name matches. */
  name?: StringFilter | null | undefined;
  /** This does not hold. */
  not?: MemberLinkWhere | null | undefined;
  /** At least one of these holds. */
  or?: Array<MemberLinkWhere> | null | undefined;
};

/** Conditions on a number, all of which must hold. */
export type NumberFilter = {
  /** Equals this. */
  eq?: number | null | undefined;
  /** Is greater than this. */
  gt?: number | null | undefined;
  /** Is at least this. */
  gte?: number | null | undefined;
  /** Is less than this. */
  lt?: number | null | undefined;
  /** Is at most this. */
  lte?: number | null | undefined;
};

/** Which way a list runs. */
export type OrderDirection =
  /** Smallest first; nodes without the value come last. */
  | 'ASC'
  /** Largest first; nodes without the value come first. */
  | 'DESC';

/** The profile value to sort by. */
export type ProfileOrder = {
  /**
   * Given when `path` leads to a list: the keys that lead to the value inside its primary element,
   * or else its first. Empty means the element itself.
   */
  elementPath?: Array<string> | null | undefined;
  /** The object keys that lead to the value, or to a list. */
  path: Array<string>;
  /** How the values compare. */
  type?: ProfileOrderType;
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
  and?: Array<ProfileWhere> | null | undefined;
  /** The value is this boolean. */
  boolean?: boolean | null | undefined;
  /** The value is RFC 3339 text whose instant matches. */
  dateTime?: DateTimeFilter | null | undefined;
  /** This does not hold. Paths inside start at the value. */
  not?: ProfileWhere | null | undefined;
  /** The value is a number that matches. */
  number?: NumberFilter | null | undefined;
  /** At least one of these holds. Paths inside start at the value. */
  or?: Array<ProfileWhere> | null | undefined;
  /** The object keys that lead to the value, spelled exactly. Empty means the current value itself. */
  path?: Array<string> | null | undefined;
  /** Whether there is a value other than null, empty text, an empty list or an empty object. */
  present?: boolean | null | undefined;
  /** The value is a list with an element that matches. Paths inside start at the element. */
  some?: ProfileWhere | null | undefined;
  /** The value is text that matches. */
  string?: StringFilter | null | undefined;
};

/** Access that a request was to end: give a user, or a team. */
export type RefusedRemovalInput = {
  /** The steps that were to change its members, unless they are not known. */
  memberChanges?: Array<MemberChange> | null | undefined;
  /** The team that was to lose members. */
  teamId?: string | null | undefined;
  /** The user who was to be deactivated or deleted. */
  userId?: string | null | undefined;
};

/** What a caller may do. */
export type Role =
  /** Reads and changes everything. */
  | 'ADMIN'
  /** Reads their own account and teams, and manages their own credentials. */
  | 'MEMBER'
  /** Reads everything, and changes only their own credentials. */
  | 'VIEWER';

/** A request for an access token. */
export type ScimAccessTokenCreateInput = {
  /** The client whose secret the caller presents. */
  clientId: string;
};

/**
 * Conditions on text, all of which must hold. Values are literal: there are no wildcards.
 * Absent text satisfies only `ne` and `present: false`. Text is ordered by code point.
 */
export type StringFilter = {
  /** Whether case counts. By default it does for ids and external ids, and for nothing else. */
  caseSensitive?: boolean | null | undefined;
  /** Contains this. */
  contains?: string | null | undefined;
  /** Ends with this. */
  endsWith?: string | null | undefined;
  /** Equals this. */
  eq?: string | null | undefined;
  /** Sorts after this. */
  gt?: string | null | undefined;
  /** Sorts after this, or equals it. */
  gte?: string | null | undefined;
  /** Equals one of these. */
  in?: Array<string> | null | undefined;
  /** Sorts before this. */
  lt?: string | null | undefined;
  /** Sorts before this, or equals it. */
  lte?: string | null | undefined;
  /** Does not equal this. */
  ne?: string | null | undefined;
  /** Whether there is text that is not empty. */
  present?: boolean | null | undefined;
  /** Starts with this. */
  startsWith?: string | null | undefined;
};

/** Requests to record. */
export type SyncLogAppendInput = {
  /** Up to 1,000 entries, oldest first. */
  entries: Array<SyncLogEntryInput>;
};

/** One SCIM request to record. Text that is too long is cut. */
export type SyncLogEntryInput = {
  /** The body, with secrets already masked. */
  body?: string | null | undefined;
  /** How long the answer took, in milliseconds. */
  durationMs: number;
  /** The exact kind of refusal. */
  errorCode?: string | null | undefined;
  /** Why it, or an operation in it, was refused. An entry that has this counts as failed. */
  errorDetail?: string | null | undefined;
  /** The `scimType` of the error. */
  errorType?: string | null | undefined;
  /** The HTTP method. */
  method: string;
  /** The path below the base URL, with its query. */
  path: string;
  /** When it arrived. */
  receivedAt: string;
  /** What the request was to take away, and may not have. */
  refusedRemovals?: Array<RefusedRemovalInput> | null | undefined;
  /** The request's id. */
  requestId: string;
  /** The HTTP status of the answer. */
  status: number;
  /** The client's `User-Agent`. */
  userAgent?: string | null | undefined;
  /** What was ignored or skipped. */
  warnings?: Array<string> | null | undefined;
};

/** A new team. */
export type TeamCreateInput = {
  /** The identity provider's own id for the group. */
  externalId?: string | null | undefined;
  /** The upstream group's name. A directory's team needs one that is unique in the directory, ignoring case. */
  groupLinkName?: string | null | undefined;
  /** The first members: users, and teams of the same owner. */
  memberIds?: Array<string> | null | undefined;
  /** The name of a local team. A directory's team is named after its link name. */
  name?: string | null | undefined;
  /** The organization of a local team; `docker-datacenter` by default. */
  organizationId?: string | null | undefined;
  /** The attributes of custom extension schemas. */
  profile?: Record<string, unknown> | null | undefined;
};

/** A team to delete. */
export type TeamDeleteInput = {
  /** Fail with `VERSION_CONFLICT` unless the team has this version. */
  expectedVersion?: number | null | undefined;
  /** The team. */
  id: string;
};

/** An order of teams. The id breaks ties. */
export type TeamOrder = {
  /** Which way. */
  direction?: OrderDirection;
  /** What to sort by. */
  field: TeamOrderField;
  /** The value to sort by when `field` is `PROFILE`. */
  profile?: ProfileOrder | null | undefined;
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

/** Changes to a team. A field that is left out keeps its value. */
export type TeamUpdateInput = {
  /** Fail with `VERSION_CONFLICT` unless the team has this version. */
  expectedVersion?: number | null | undefined;
  /** The new external id; null removes it. */
  externalId?: string | null | undefined;
  /** The new link name; null removes it from a local team. */
  groupLinkName?: string | null | undefined;
  /** The team to change. */
  id: string;
  /** Steps that apply in order. Only their net effect is stored and recorded. */
  memberChanges?: Array<MemberChange> | null | undefined;
  /** The new name. */
  name?: string | null | undefined;
  /** The whole new profile. */
  profile?: Record<string, unknown> | null | undefined;
};

/** Conditions on a team, all of which must hold. */
export type TeamWhere = {
  /** All of these hold. */
  and?: Array<TeamWhere> | null | undefined;
  /** The time of creation matches. */
  createdAt?: DateTimeFilter | null | undefined;
  /** The team belongs to this directory. */
  directoryId?: string | null | undefined;
  /** The external id matches. */
  externalId?: StringFilter | null | undefined;
  /** The link name matches. */
  groupLinkName?: StringFilter | null | undefined;
  /** The id matches. */
  id?: StringFilter | null | undefined;
  /** The team is local, or belongs to a directory. */
  isLocal?: boolean | null | undefined;
  /** The team now has a direct member who matches. `{}` matches any member. */
  member?: UserWhere | null | undefined;
  /** One of its `memberLinks`, a user or a child team, matches. */
  memberLink?: MemberLinkWhere | null | undefined;
  /** The name matches. */
  name?: StringFilter | null | undefined;
  /** This does not hold. */
  not?: TeamWhere | null | undefined;
  /** At least one of these holds. */
  or?: Array<TeamWhere> | null | undefined;
  /** The team is in this organization. */
  organizationId?: string | null | undefined;
  /** The profile matches. */
  profile?: ProfileWhere | null | undefined;
  /** The team grants this role. */
  role?: Role | null | undefined;
  /** Each word occurs in the name or the link name, ignoring case and accents. */
  search?: string | null | undefined;
  /** The time of the last change matches. */
  updatedAt?: DateTimeFilter | null | undefined;
  /** The version matches. */
  version?: NumberFilter | null | undefined;
};

/** A new user. */
export type UserCreateInput = {
  /** The identity provider's own id for the user. */
  externalId?: string | null | undefined;
  /** The name to show. */
  fullName?: string | null | undefined;
  /** Whether the account is turned on; it is by default. */
  isActive?: boolean | null | undefined;
  /** The account name: printable text of up to 512 characters. */
  name: string;
  /** Other attributes, under their SCIM names. A `password` is dropped. */
  profile?: Record<string, unknown> | null | undefined;
};

/** A user to delete. */
export type UserDeleteInput = {
  /** Fail with `VERSION_CONFLICT` unless the user has this version. */
  expectedVersion?: number | null | undefined;
  /** The user. */
  id: string;
};

/** An order of users. The id breaks ties. */
export type UserOrder = {
  /** Which way. */
  direction?: OrderDirection;
  /** What to sort by. */
  field: UserOrderField;
  /** The value to sort by when `field` is `PROFILE`. */
  profile?: ProfileOrder | null | undefined;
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

/** Changes to a user. A field that is left out keeps its value. */
export type UserUpdateInput = {
  /** Fail with `VERSION_CONFLICT` unless the user has this version. */
  expectedVersion?: number | null | undefined;
  /** The new external id; null removes it. */
  externalId?: string | null | undefined;
  /** The new full name. */
  fullName?: string | null | undefined;
  /** The user to change. */
  id: string;
  /** False deactivates and true reactivates. */
  isActive?: boolean | null | undefined;
  /** The new account name. */
  name?: string | null | undefined;
  /** The whole new profile. */
  profile?: Record<string, unknown> | null | undefined;
};

/** Conditions on a user, all of which must hold. */
export type UserWhere = {
  /** All of these hold. */
  and?: Array<UserWhere> | null | undefined;
  /** The time of creation matches. */
  createdAt?: DateTimeFilter | null | undefined;
  /** The department matches. */
  department?: StringFilter | null | undefined;
  /** The user belongs to this directory. */
  directoryId?: string | null | undefined;
  /** One of the email addresses matches. */
  email?: StringFilter | null | undefined;
  /** The external id matches. */
  externalId?: StringFilter | null | undefined;
  /** The full name matches. */
  fullName?: StringFilter | null | undefined;
  /** One of their `groups`, direct or inherited, matches. */
  groupLink?: GroupLinkWhere | null | undefined;
  /** The id matches. */
  id?: StringFilter | null | undefined;
  /** The account is turned on, or off. */
  isActive?: boolean | null | undefined;
  /** The user is local, or belongs to a directory. */
  isLocal?: boolean | null | undefined;
  /** The account name matches. */
  name?: StringFilter | null | undefined;
  /** This does not hold. */
  not?: UserWhere | null | undefined;
  /** At least one of these holds. */
  or?: Array<UserWhere> | null | undefined;
  /** The profile matches. */
  profile?: ProfileWhere | null | undefined;
  /** The strongest role that the user's teams grant is this one. */
  role?: Role | null | undefined;
  /** Each word occurs in the name, the full name or an email address, ignoring case and accents. */
  search?: string | null | undefined;
  /** The user has this status. */
  status?: UserStatus | null | undefined;
  /** The user is now directly in a team that matches. `{}` matches any team. */
  team?: TeamWhere | null | undefined;
  /** The job title matches. */
  title?: StringFilter | null | undefined;
  /** The time of the last change matches. */
  updatedAt?: DateTimeFilter | null | undefined;
  /** The version matches. */
  version?: NumberFilter | null | undefined;
};

export type CallerQueryVariables = Exact<{ [key: string]: never; }>;


export type CallerQuery = { viewer: { type: ActorType, directory: { id: string, settings: { scimEnabled: boolean, requireEmail: boolean }, customSchemas: Array<{ urn: string, name: string, description: string | null, appliesTo: CustomSchemaTarget, attributes: Array<{ name: string, type: CustomAttributeType, description: string | null, multiValued: boolean, required: boolean, caseExact: boolean, subAttributes: Array<{ name: string, type: CustomAttributeType, description: string | null, multiValued: boolean, required: boolean, caseExact: boolean }> }> }> } | null } };

export type CustomSchemaFieldsFragment = { urn: string, name: string, description: string | null, appliesTo: CustomSchemaTarget, attributes: Array<{ name: string, type: CustomAttributeType, description: string | null, multiValued: boolean, required: boolean, caseExact: boolean, subAttributes: Array<{ name: string, type: CustomAttributeType, description: string | null, multiValued: boolean, required: boolean, caseExact: boolean }> }> };

export type CustomAttributeFieldsFragment = { name: string, type: CustomAttributeType, description: string | null, multiValued: boolean, required: boolean, caseExact: boolean };

export type ScimAccessTokenCreateMutationVariables = Exact<{
  input: ScimAccessTokenCreateInput;
}>;


export type ScimAccessTokenCreateMutation = { scimAccessTokenCreate: { accessToken: string, expiresIn: number } };

export type SyncLogAppendMutationVariables = Exact<{
  input: SyncLogAppendInput;
}>;


export type SyncLogAppendMutation = { syncLogAppend: { count: number } };

export type TeamFieldsFragment = { id: string, groupLinkName: string | null, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string };

export type MemberLinksFragment = { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type TeamPageQueryVariables = Exact<{
  first: number;
  after?: string | null | undefined;
  offset?: number | null | undefined;
  where?: TeamWhere | null | undefined;
  orderBy?: TeamOrder | null | undefined;
  withTotal: boolean;
  withMembers: boolean;
}>;


export type TeamPageQuery = { teams: { totalCount?: number, nodes: Array<{ isAbridged: boolean, id: string, groupLinkName: string | null, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, memberLinks?: { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type TeamsByIdsQueryVariables = Exact<{
  ids: Array<string> | string;
  first: number;
  withMembers: boolean;
}>;


export type TeamsByIdsQuery = { teams: { nodes: Array<{ id: string, groupLinkName: string | null, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, memberLinks?: { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }> } };

export type TeamByIdQueryVariables = Exact<{
  id: string;
  withMembers: boolean;
}>;


export type TeamByIdQuery = { team: { id: string, groupLinkName: string | null, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, memberLinks?: { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type MoreMembersQueryVariables = Exact<{
  id: string;
  first: number;
  after?: string | null | undefined;
}>;


export type MoreMembersQuery = { team: { memberLinks: { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type MembersChangedSinceQueryVariables = Exact<{
  id: string;
  since: string;
}>;


export type MembersChangedSinceQuery = { team: { members: { nodes: Array<{ id: string }> }, children: { nodes: Array<{ id: string }> } } | null };

export type TeamCreateMutationVariables = Exact<{
  input: TeamCreateInput;
  withMembers: boolean;
}>;


export type TeamCreateMutation = { teamCreate: { firstSkippedIds: Array<string>, skippedCount: number, team: { id: string, groupLinkName: string | null, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, memberLinks?: { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } };

export type TeamUpdateMutationVariables = Exact<{
  input: TeamUpdateInput;
  withMembers: boolean;
}>;


export type TeamUpdateMutation = { teamUpdate: { firstSkippedIds: Array<string>, skippedCount: number, warnings: Array<string>, team: { id: string, groupLinkName: string | null, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, memberLinks?: { nodes: Array<{ id: string, name: string, isTeam: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } } };

export type TeamDeleteMutationVariables = Exact<{
  input: TeamDeleteInput;
}>;


export type TeamDeleteMutation = { teamDelete: { deletedId: string } };

export type UserFieldsFragment = { id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string };

export type GroupLinkFieldsFragment = { id: string, name: string | null, isInherited: boolean };

export type UserPageQueryVariables = Exact<{
  first: number;
  after?: string | null | undefined;
  offset?: number | null | undefined;
  where?: UserWhere | null | undefined;
  orderBy?: UserOrder | null | undefined;
  withTotal: boolean;
  withGroups: boolean;
}>;


export type UserPageQuery = { users: { totalCount?: number, nodes: Array<{ isAbridged: boolean, id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, groups?: Array<{ id: string, name: string | null, isInherited: boolean }> | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type UsersByIdsQueryVariables = Exact<{
  ids: Array<string> | string;
  first: number;
  withGroups: boolean;
}>;


export type UsersByIdsQuery = { users: { nodes: Array<{ id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, groups?: Array<{ id: string, name: string | null, isInherited: boolean }> | null }> } };

export type MoreGroupsQueryVariables = Exact<{
  id: string;
  first: number;
  after?: string | null | undefined;
}>;


export type MoreGroupsQuery = { users: { nodes: Array<{ groupLinks: { nodes: Array<{ id: string, name: string | null, isInherited: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }> } };

export type UserByIdQueryVariables = Exact<{
  id: string;
}>;


export type UserByIdQuery = { user: { id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, groups: Array<{ id: string, name: string | null, isInherited: boolean }> | null } | null };

export type UserByNameQueryVariables = Exact<{
  name: string;
}>;


export type UserByNameQuery = { user: { id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, groups: Array<{ id: string, name: string | null, isInherited: boolean }> | null } | null };

export type UserProfileQueryVariables = Exact<{
  id: string;
}>;


export type UserProfileQuery = { user: { version: number, profile: Record<string, unknown> } | null };

export type UserCreateMutationVariables = Exact<{
  input: UserCreateInput;
}>;


export type UserCreateMutation = { userCreate: { user: { id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string } } };

export type UserUpdateMutationVariables = Exact<{
  input: UserUpdateInput;
}>;


export type UserUpdateMutation = { userUpdate: { warnings: Array<string>, user: { id: string, name: string, isActive: boolean, externalId: string | null, version: number, profile: Record<string, unknown>, createdAt: string, updatedAt: string, groups: Array<{ id: string, name: string | null, isInherited: boolean }> | null } } };

export type UserDeleteMutationVariables = Exact<{
  input: UserDeleteInput;
}>;


export type UserDeleteMutation = { userDelete: { deletedId: string } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const CustomAttributeFieldsFragmentDoc = new TypedDocumentString(`
    fragment CustomAttributeFields on CustomAttribute {
  name
  type
  description
  multiValued
  required
  caseExact
}
    `, {"fragmentName":"CustomAttributeFields"}) as unknown as TypedDocumentString<CustomAttributeFieldsFragment, unknown>;
export const CustomSchemaFieldsFragmentDoc = new TypedDocumentString(`
    fragment CustomSchemaFields on CustomSchema {
  urn
  name
  description
  appliesTo
  attributes {
    ...CustomAttributeFields
    subAttributes {
      ...CustomAttributeFields
    }
  }
}
    fragment CustomAttributeFields on CustomAttribute {
  name
  type
  description
  multiValued
  required
  caseExact
}`, {"fragmentName":"CustomSchemaFields"}) as unknown as TypedDocumentString<CustomSchemaFieldsFragment, unknown>;
export const TeamFieldsFragmentDoc = new TypedDocumentString(`
    fragment TeamFields on Team {
  id
  groupLinkName
  externalId
  version
  profile
  createdAt
  updatedAt
}
    `, {"fragmentName":"TeamFields"}) as unknown as TypedDocumentString<TeamFieldsFragment, unknown>;
export const MemberLinksFragmentDoc = new TypedDocumentString(`
    fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}
    `, {"fragmentName":"MemberLinks"}) as unknown as TypedDocumentString<MemberLinksFragment, unknown>;
export const UserFieldsFragmentDoc = new TypedDocumentString(`
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}
    `, {"fragmentName":"UserFields"}) as unknown as TypedDocumentString<UserFieldsFragment, unknown>;
export const GroupLinkFieldsFragmentDoc = new TypedDocumentString(`
    fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}
    `, {"fragmentName":"GroupLinkFields"}) as unknown as TypedDocumentString<GroupLinkFieldsFragment, unknown>;
export const CallerDocument = new TypedDocumentString(`
    query Caller {
  viewer {
    type
    directory {
      id
      settings {
        scimEnabled
        requireEmail
      }
      customSchemas {
        ...CustomSchemaFields
      }
    }
  }
}
    fragment CustomSchemaFields on CustomSchema {
  urn
  name
  description
  appliesTo
  attributes {
    ...CustomAttributeFields
    subAttributes {
      ...CustomAttributeFields
    }
  }
}
fragment CustomAttributeFields on CustomAttribute {
  name
  type
  description
  multiValued
  required
  caseExact
}`) as unknown as TypedDocumentString<CallerQuery, CallerQueryVariables>;
export const ScimAccessTokenCreateDocument = new TypedDocumentString(`
    mutation ScimAccessTokenCreate($input: ScimAccessTokenCreateInput!) {
  scimAccessTokenCreate(input: $input) {
    accessToken
    expiresIn
  }
}
    `) as unknown as TypedDocumentString<ScimAccessTokenCreateMutation, ScimAccessTokenCreateMutationVariables>;
export const SyncLogAppendDocument = new TypedDocumentString(`
    mutation SyncLogAppend($input: SyncLogAppendInput!) {
  syncLogAppend(input: $input) {
    count
  }
}
    `) as unknown as TypedDocumentString<SyncLogAppendMutation, SyncLogAppendMutationVariables>;
export const TeamPageDocument = new TypedDocumentString(`
    query TeamPage($first: Int!, $after: String, $offset: Int, $where: TeamWhere, $orderBy: TeamOrder, $withTotal: Boolean!, $withMembers: Boolean!) {
  teams(
    first: $first
    after: $after
    offset: $offset
    where: $where
    orderBy: $orderBy
    abridge: true
  ) {
    nodes {
      ...TeamFields
      isAbridged
      memberLinks(first: 100) @include(if: $withMembers) {
        ...MemberLinks
      }
    }
    totalCount @include(if: $withTotal)
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment TeamFields on Team {
  id
  groupLinkName
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<TeamPageQuery, TeamPageQueryVariables>;
export const TeamsByIdsDocument = new TypedDocumentString(`
    query TeamsByIds($ids: [String!]!, $first: Int!, $withMembers: Boolean!) {
  teams(first: $first, where: {id: {in: $ids}}) {
    nodes {
      ...TeamFields
      memberLinks(first: 100) @include(if: $withMembers) {
        ...MemberLinks
      }
    }
  }
}
    fragment TeamFields on Team {
  id
  groupLinkName
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<TeamsByIdsQuery, TeamsByIdsQueryVariables>;
export const TeamByIdDocument = new TypedDocumentString(`
    query TeamById($id: ID!, $withMembers: Boolean!) {
  team(id: $id) {
    ...TeamFields
    memberLinks(first: 500) @include(if: $withMembers) {
      ...MemberLinks
    }
  }
}
    fragment TeamFields on Team {
  id
  groupLinkName
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<TeamByIdQuery, TeamByIdQueryVariables>;
export const MoreMembersDocument = new TypedDocumentString(`
    query MoreMembers($id: ID!, $first: Int!, $after: String) {
  team(id: $id) {
    memberLinks(first: $first, after: $after) {
      ...MemberLinks
    }
  }
}
    fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<MoreMembersQuery, MoreMembersQueryVariables>;
export const MembersChangedSinceDocument = new TypedDocumentString(`
    query MembersChangedSince($id: ID!, $since: DateTime!) {
  team(id: $id) {
    members(first: 1, where: {updatedAt: {gt: $since}}) {
      nodes {
        id
      }
    }
    children(first: 1, where: {updatedAt: {gt: $since}}) {
      nodes {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<MembersChangedSinceQuery, MembersChangedSinceQueryVariables>;
export const TeamCreateDocument = new TypedDocumentString(`
    mutation TeamCreate($input: TeamCreateInput!, $withMembers: Boolean!) {
  teamCreate(input: $input) {
    team {
      ...TeamFields
      memberLinks(first: 500) @include(if: $withMembers) {
        ...MemberLinks
      }
    }
    firstSkippedIds
    skippedCount
  }
}
    fragment TeamFields on Team {
  id
  groupLinkName
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<TeamCreateMutation, TeamCreateMutationVariables>;
export const TeamUpdateDocument = new TypedDocumentString(`
    mutation TeamUpdate($input: TeamUpdateInput!, $withMembers: Boolean!) {
  teamUpdate(input: $input) {
    team {
      ...TeamFields
      memberLinks(first: 500) @include(if: $withMembers) {
        ...MemberLinks
      }
    }
    firstSkippedIds
    skippedCount
    warnings
  }
}
    fragment TeamFields on Team {
  id
  groupLinkName
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment MemberLinks on MemberLinkConnection {
  nodes {
    id
    name
    isTeam
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<TeamUpdateMutation, TeamUpdateMutationVariables>;
export const TeamDeleteDocument = new TypedDocumentString(`
    mutation TeamDelete($input: TeamDeleteInput!) {
  teamDelete(input: $input) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<TeamDeleteMutation, TeamDeleteMutationVariables>;
export const UserPageDocument = new TypedDocumentString(`
    query UserPage($first: Int!, $after: String, $offset: Int, $where: UserWhere, $orderBy: UserOrder, $withTotal: Boolean!, $withGroups: Boolean!) {
  users(
    first: $first
    after: $after
    offset: $offset
    where: $where
    orderBy: $orderBy
    abridge: true
  ) {
    nodes {
      ...UserFields
      isAbridged
      groups: groupsIfFew @include(if: $withGroups) {
        ...GroupLinkFields
      }
    }
    totalCount @include(if: $withTotal)
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}`) as unknown as TypedDocumentString<UserPageQuery, UserPageQueryVariables>;
export const UsersByIdsDocument = new TypedDocumentString(`
    query UsersByIds($ids: [String!]!, $first: Int!, $withGroups: Boolean!) {
  users(first: $first, where: {id: {in: $ids}}) {
    nodes {
      ...UserFields
      groups: groupsIfFew @include(if: $withGroups) {
        ...GroupLinkFields
      }
    }
  }
}
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}`) as unknown as TypedDocumentString<UsersByIdsQuery, UsersByIdsQueryVariables>;
export const MoreGroupsDocument = new TypedDocumentString(`
    query MoreGroups($id: String!, $first: Int!, $after: String) {
  users(first: 1, where: {id: {in: [$id]}}) {
    nodes {
      groupLinks(first: $first, after: $after) {
        nodes {
          ...GroupLinkFields
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
}
    fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}`) as unknown as TypedDocumentString<MoreGroupsQuery, MoreGroupsQueryVariables>;
export const UserByIdDocument = new TypedDocumentString(`
    query UserById($id: ID!) {
  user(id: $id) {
    ...UserFields
    groups: groupsIfFew {
      ...GroupLinkFields
    }
  }
}
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}`) as unknown as TypedDocumentString<UserByIdQuery, UserByIdQueryVariables>;
export const UserByNameDocument = new TypedDocumentString(`
    query UserByName($name: String!) {
  user(name: $name) {
    ...UserFields
    groups: groupsIfFew {
      ...GroupLinkFields
    }
  }
}
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}`) as unknown as TypedDocumentString<UserByNameQuery, UserByNameQueryVariables>;
export const UserProfileDocument = new TypedDocumentString(`
    query UserProfile($id: ID!) {
  user(id: $id) {
    version
    profile
  }
}
    `) as unknown as TypedDocumentString<UserProfileQuery, UserProfileQueryVariables>;
export const UserCreateDocument = new TypedDocumentString(`
    mutation UserCreate($input: UserCreateInput!) {
  userCreate(input: $input) {
    user {
      ...UserFields
    }
  }
}
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}`) as unknown as TypedDocumentString<UserCreateMutation, UserCreateMutationVariables>;
export const UserUpdateDocument = new TypedDocumentString(`
    mutation UserUpdate($input: UserUpdateInput!) {
  userUpdate(input: $input) {
    user {
      ...UserFields
      groups: groupsIfFew {
        ...GroupLinkFields
      }
    }
    warnings
  }
}
    fragment UserFields on User {
  id
  name
  isActive
  externalId
  version
  profile
  createdAt
  updatedAt
}
fragment GroupLinkFields on GroupLink {
  id
  name
  isInherited
}`) as unknown as TypedDocumentString<UserUpdateMutation, UserUpdateMutationVariables>;
export const UserDeleteDocument = new TypedDocumentString(`
    mutation UserDelete($input: UserDeleteInput!) {
  userDelete(input: $input) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<UserDeleteMutation, UserDeleteMutationVariables>;