import { quote } from '../../shared/errors.js';
import { describeType, isObject, memberOf, type JsonObject } from '../../shared/json.js';
import type { RemovalWins } from '../../shared/removal-wins.js';
import {
  isPlaceholder,
  isPointer,
  standardOperationList,
  standardPointer,
  standardStep,
  type Verb,
} from '../dialects.js';
import type { ScimRequest, Warn } from '../exchange.js';
import { parsePath, safeName, type PatchTarget } from '../filter/parser.js';
import { LIMITS } from '../limits.js';
import { descend, spell, upToList, type Attribute, type AttributePath } from '../schema/attribute.js';
import { resolvePath, type ResourceType } from '../schema/resource-type.js';
import { ACTIVE, MEMBERS } from '../schema/standard-schemas.js';
import { isWritable, readElement, readValue, targetOf, warnUnknown, wrongType } from '../schema/values.js';
import { badRequest, ScimError } from '../scim-error.js';

/**
 * A checked operation on one simple attribute or one list; only `remove` takes a whole complex attribute.
 * The value is canonical, except on `members`. `remove` has one only to name the elements that go.
 */
export interface Operation extends PatchTarget {
  op: Verb;
  value?: unknown;
}

type OnMembers = (operation: Operation) => void;

/**
 * Reads a PATCH body (RFC 7644 section 3.5.2) in full, before anything is written. Operations on `members`
 * have no limit to their number, so they are passed on one by one and not kept.
 */
export function readPatch(
  { id, body, removalWins }: ScimRequest,
  type: ResourceType,
  warn: Warn,
  onMembers: OnMembers,
) {
  const sent = standardOperationList(body);
  if (sent.length > LIMITS.patchOperations) {
    const limit = `A PATCH may have ${LIMITS.patchOperations} operations`;
    removalWins.drop(new ScimError(413, `${limit}; this one has ${sent.length}.`));
  }
  const reader = new OperationReader(type, removalWins, warn, onMembers);
  const listPath = type.root.children.get(MEMBERS.name)?.name;
  sent.forEach((operation, index) => {
    if (index >= LIMITS.patchOperations) reader.isPastLimit = true;
    if (reader.isPastLimit && !isObject(operation)) return;
    removalWins.attempt(() => {
      const { op, path, value } = standardStep(operation, listPath);
      if (path === undefined) reader.readAttributes(op, value);
      else if (!isEcho(path, value, id)) reader.readPath(op, path, value, true);
    });
  });
  return reader;
}

/** `schemas` follows from the extensions that have values, so saying it again is as harmless as repeating the id. */
function isEcho(path: string, value: unknown, id: string): boolean {
  return path.toLowerCase() === 'schemas' || (path.toLowerCase() === 'id' && value === id);
}

const withoutFilter = (path: string) => (path.split('[', 1)[0] ?? '').trim();

/** Whether a path is `active`, `members` or the whole resource, which holds them. */
const decidesAccess = ([top]: AttributePath) => !top || top === ACTIVE || top === MEMBERS;

/** Breaks what a client sent into operations. A faulty part gives none, and is noted in `removalWins`. */
export class OperationReader {
  readonly operations: Operation[] = [];
  /** The path of each attribute that lost a part, by that attribute. */
  readonly faulty = new Map<Attribute, AttributePath>();
  /** The first path that was skipped because no schema has it. */
  unknownPath: string | undefined;
  /** Past a limit on the request's size, only the parts that decide access are still read. */
  isPastLimit = false;
  readonly #type: ResourceType;
  readonly #removalWins: RemovalWins;
  readonly #warn: Warn;
  readonly #onMembers: OnMembers | undefined;
  #pathsLength = 0;
  #values = 0;

  constructor(type: ResourceType, removalWins: RemovalWins, warn: Warn, onMembers?: OnMembers) {
    this.#onMembers = onMembers;
    this.#type = type;
    this.#removalWins = removalWins;
    this.#warn = warn;
  }

  /** An operation with no path: each key of its value is one. */
  readAttributes(op: Verb, attributes: unknown): void {
    if (op === 'remove') throw badRequest('noTarget', 'A remove operation needs a path.');
    if (!isObject(attributes)) {
      const found = describeType(attributes);
      throw badRequest(
        'invalidValue',
        `An operation with no path needs an object as its value, not ${found}.`,
      );
    }
    for (const key in attributes) this.readPath(op, key, attributes[key], false);
  }

  /** A read-only attribute is refused where the operation names it, and ignored where a value echoes it. */
  readPath(op: Verb, text: string, value: unknown, isNamed: boolean): void {
    this.#pathsLength += text.length;
    if (this.#pathsLength > LIMITS.patchPathsLength && !this.isPastLimit) {
      this.isPastLimit = true;
      this.#removalWins.drop(
        new ScimError(413, 'The paths of this request are together longer than the limit of 2 MiB.'),
      );
    }
    const named = resolvePath(this.#type, withoutFilter(text));
    if (this.isPastLimit && !(named && decidesAccess(named))) return this.noteFaulty(named);

    this.#attempt(named, () => {
      // One path may list any number of members to remove.
      const maxBytes = op === 'remove' && named?.[0] === MEMBERS ? Infinity : LIMITS.filterBytes;
      const target = parsePath(text, this.#type, maxBytes);
      if (!target) return this.#skipUnknown(text);
      const [top] = target.path;
      if (!top) return this.readAttributes(op, value);
      if (isNamed && top.mutability === 'readOnly')
        throw badRequest('mutability', `${top.name} is read-only.`);
      if (top === MEMBERS) this.#onMembers?.({ ...target, op, value });
      else this.#read(op, target, value);
    });
  }

  /** Reads one part whole or not at all. */
  #attempt(path: AttributePath | undefined, read: () => void): void {
    const { length } = this.operations;
    if (this.#removalWins.attempt(() => (read(), true))) return;
    this.operations.length = length;
    this.noteFaulty(path);
  }

  noteFaulty(path: AttributePath | undefined): void {
    if (path?.length) this.faulty.set(targetOf(upToList(path)), upToList(path));
  }

  #skipUnknown(text: string): void {
    // A filter can hold personal data, so a message leaves it out.
    const name = safeName(withoutFilter(text)) + (/\](\.[\w$-]+)\s*$/.exec(text.slice(-120))?.[1] ?? '');
    this.unknownPath ??= name;
    warnUnknown(this.#warn, name);
  }

  #read(op: Verb, target: PatchTarget, value: unknown): void {
    const { path, filter, part } = target;
    if (!path.every(isWritable) || (part && !isWritable(part))) return;
    const attribute = targetOf(path);
    if (Array.isArray(value) && (this.#values += value.length) > LIMITS.patchValues) {
      throw new ScimError(413, "This request has more values than this server's heap can hold. Split it up.");
    }
    const isWholeList = attribute.multiValued && !filter && !part;
    if (op === 'remove') {
      if (!isWholeList || value === undefined || value === null) return this.#unassign(target);
      const elements = readValue(path, value, this.#warn);
      if (elements) this.operations.push({ ...target, op, value: elements });
      return;
    }
    if (value === undefined)
      throw badRequest('invalidValue', `The ${op} operation on ${spell(path)} needs a value.`);
    if (attribute.type === 'complex' && !attribute.multiValued) return this.#readComplex(op, path, value);
    if (isPlaceholder(part ?? attribute, value)) return;

    const canonical = part
      ? readValue([...path, part], value, this.#warn)
      : filter
        ? readElement(path, Array.isArray(value) && value.length === 1 ? value[0] : value, this.#warn)
        : readValue(path, value, this.#warn);
    if (canonical !== undefined) this.operations.push({ ...target, op, value: canonical });
    else if (op === 'replace' || !attribute.multiValued || part) this.#unassign(target);
  }

  /** Only true or false changes `active`, so unassigning it does not undo a deactivation. */
  #unassign(target: PatchTarget): void {
    if (target.path[0] !== ACTIVE) this.operations.push({ ...target, op: 'remove' });
  }

  /** Sets the sub-attributes that are given and keeps the rest, except that a new manager is a new whole. */
  #readComplex(op: Verb, path: AttributePath, sent: unknown): void {
    const attribute = targetOf(path);
    const value = isPointer(attribute) ? standardPointer(sent) : sent;
    if (value !== null && !isObject(value)) throw wrongType(path, value);
    if (value === null || (isPointer(attribute) && memberOf(value, 'value') !== undefined)) {
      this.#unassign({ path });
    }
    if (value !== null) this.#readParts(op, path, value);
  }

  #readParts(op: Verb, parent: AttributePath, parts: JsonObject): void {
    for (const key in parts) {
      const rest = descend(targetOf(parent), key);
      if (!rest || rest.slice(0, -1).some((step) => step.multiValued)) {
        warnUnknown(this.#warn, key, parent);
        continue;
      }
      const path = [...parent, ...rest];
      const read = () => this.#read(op, { path }, parts[key]);
      // A manager is one value, so a fault in any part drops it whole.
      if (isPointer(targetOf(parent))) read();
      else this.#attempt(path, read);
    }
  }
}

/** Refuses a PATCH of which unknown paths left nothing, so that a misspelt `active` never gets a success. */
export const nothingButUnknown = (path: string) =>
  badRequest('invalidPath', `The path ${quote(path)} is in no schema that this directory has declared.`);
