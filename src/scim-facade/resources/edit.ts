/** Reads the body of a POST, PUT or PATCH into one form, which users and groups share. */
import type { JsonObject } from '../../shared/json.js';
import type { RemovalWins } from '../../shared/removal-wins.js';
import type { ScimRequest, Warn } from '../exchange.js';
import { valueAt } from '../filter/matcher.js';
import { objectBody } from '../http/request-body.js';
import { applyOperations } from '../patch/apply.js';
import { MemberChanges } from '../patch/member-changes.js';
import { nothingButUnknown, OperationReader, readPatch, type Operation } from '../patch/operations.js';
import { isFault } from '../plan.js';
import type { AttributePath } from '../schema/attribute.js';
import { resolvePath, type ResourceType } from '../schema/resource-type.js';
import { MEMBERS } from '../schema/standard-schemas.js';
import { checkRequiredParts, isWritable, readValue, warnUnknown } from '../schema/values.js';
import { badRequest } from '../scim-error.js';

/** Makes the new profile from the stored one, which it leaves as it is. It runs again after a conflict. */
export type ProfileEdit = (stored: JsonObject, removalWins: RemovalWins) => JsonObject;

/** What a request changes, without its faulty parts. */
export interface Edit {
  /** The new values of `type.fields`. An undefined one is unassigned, and an absent one stays. */
  fields: JsonObject;
  /** The whole new profile, or the way to make it. Undefined where it stays. */
  profile: JsonObject | ProfileEdit | undefined;
}

/** Reads a POST or a PUT, in which an attribute that is left out is blank. `members` is as it was sent. */
export function readWholeEdit({ body, removalWins }: ScimRequest, type: ResourceType, warn: Warn) {
  const { draft, faulty } = readResource(objectBody(body), type, removalWins, warn);
  const fields: JsonObject = {};
  for (const field of type.fields) {
    if (field.name in draft || !faulty.some(([top]) => top === field)) fields[field.name] = draft[field.name];
  }
  const sent: JsonObject = {};
  for (const name in draft) if (type.inProfile.has(name)) sent[name] = draft[name];

  const complete = withRequiredFields(type, fields, removalWins);
  const toKeep = [
    ...faulty.filter(([top]) => top && type.inProfile.has(top.name)),
    ...incompleteExtensions(type, sent, removalWins),
  ];
  /** A faulty attribute was not left out, so it keeps its stored value. */
  const keepFaulty: ProfileEdit = (stored, removalWins) => {
    const profile = structuredClone(sent);
    restore(profile, stored, toKeep, removalWins);
    restore(profile, stored, incompleteExtensions(type, profile, removalWins), removalWins);
    return profile;
  };
  const edit: Edit = { fields: complete, profile: toKeep.length > 0 ? keepFaulty : sent };
  return { ...edit, sent, members: draft.members };
}

export function readPatchEdit(
  request: ScimRequest,
  type: ResourceType,
  warn: Warn,
): Edit & { members: MemberChanges } {
  const { removalWins } = request;
  const members = new MemberChanges(removalWins);
  const { operations, unknownPath } = readPatch(request, type, warn, (one) => members.readOperation(one));
  const fields: JsonObject = {};
  const onProfile: Operation[] = [];
  for (const operation of operations) {
    const name = operation.path[0]?.name ?? '';
    if (type.inProfile.has(name)) onProfile.push(operation);
    else fields[name] = operation.value;
  }
  if (
    unknownPath !== undefined &&
    onProfile.length + members.steps.length + Object.keys(fields).length === 0
  ) {
    removalWins.drop(nothingButUnknown(unknownPath));
  }

  const applyToProfile: ProfileEdit = (stored, removalWins) => {
    const profile = structuredClone(stored);
    applyOperations(profile, onProfile, removalWins);
    const addressed = new Set(onProfile.map(({ path }) => path[0]?.name));
    restore(profile, stored, incompleteExtensions(type, profile, removalWins, addressed), removalWins);
    return profile;
  };
  const profile = onProfile.length > 0 ? applyToProfile : undefined;
  return { fields: withRequiredFields(type, fields, removalWins), profile, members };
}

/** The attributes in canonical form, without read-only ones and passwords, and the paths of the faulty ones. */
function readResource(body: JsonObject, type: ResourceType, removalWins: RemovalWins, warn: Warn) {
  const draft: JsonObject = {};
  const reader = new OperationReader(type, removalWins, warn);

  function readAttribute(path: AttributePath, name: string, key: string, value: unknown): void {
    try {
      const canonical = readValue(path, value, warn);
      if (canonical !== undefined) draft[name] = canonical;
    } catch (error) {
      if (!isFault(error)) throw error;
      // The slower reader notes the fault, and saves the attribute's sound parts.
      reader.readPath('replace', key, value, false);
    }
  }

  function readAll(sent: JsonObject): void {
    for (const key in sent) {
      const bracket = key.indexOf('[');
      const path = resolvePath(type, bracket < 0 ? key : key.slice(0, bracket));
      const top = path?.[0];
      const value = sent[key];
      const isWhole = path?.length === 1 && bracket < 0;
      if (!path || (top === MEMBERS && !isWhole)) warnUnknown(warn, key);
      else if (!top) removalWins.attempt(() => readAll(objectBody(value ?? {})));
      else if (!isWritable(top) || value === null) continue;
      else if (top === MEMBERS) draft.members = value;
      else if (isWhole) readAttribute(path, top.name, key, value);
      // A key such as `name.givenName` is a path, as it is in a PATCH.
      else reader.readPath('add', key, value, false);
    }
  }

  readAll(body);
  if (reader.operations.length > 0) {
    for (const { path } of applyOperations(draft, reader.operations, removalWins)) reader.noteFaulty(path);
  }
  return { draft, faulty: [...reader.faulty.values()] };
}

/** A required field cannot be unassigned, so it stays. */
function withRequiredFields(type: ResourceType, fields: JsonObject, removalWins: RemovalWins): JsonObject {
  for (const { name, required } of type.fields) {
    if (!required || !(name in fields) || fields[name] !== undefined) continue;
    removalWins.drop(badRequest('invalidValue', `${name} is required.`));
    delete fields[name];
  }
  return fields;
}

/** The extensions, among those named, that are there but lack a required part. */
function incompleteExtensions(
  type: ResourceType,
  profile: JsonObject,
  removalWins: RemovalWins,
  named?: Set<unknown>,
): AttributePath[] {
  const incomplete: AttributePath[] = [];
  for (const { urn } of type.extensions) {
    const extension = type.inProfile.get(urn);
    if (!extension || (named && !named.has(urn))) continue;
    if (!removalWins.attempt(() => (checkRequiredParts([extension], profile[urn]), true)))
      incomplete.push([extension]);
  }
  return incomplete;
}

/** Puts the stored values back at these paths. */
function restore(
  profile: JsonObject,
  stored: JsonObject,
  paths: AttributePath[],
  removalWins: RemovalWins,
): void {
  for (const path of paths) {
    const value = structuredClone(valueAt(stored, path));
    const isList = path.at(-1)?.multiValued;
    const op = value === undefined ? 'remove' : 'replace';
    applyOperations(
      profile,
      [{ op, path, value: isList && value !== undefined ? [value].flat() : value }],
      removalWins,
    );
  }
}
