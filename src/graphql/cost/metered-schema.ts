import {
  defaultFieldResolver,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isListType,
  isObjectType,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import { pace } from '../../runtime/pacing.js';
import { RequestContext } from '../context.js';
import type { Meter } from './meter.js';
import { VALUES_PER_TURN } from './turns.js';

type Resolver = GraphQLFieldResolver<unknown, RequestContext>;

const isList = (type: GraphQLOutputType) => isListType(getNullableType(type));

/** Makes the schema's lists report to their operation's meter. It is changed in place. */
export function meteredSchema(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      if (type === schema.getMutationType() && field.resolve) field.resolve = unmetered(field.resolve);
      if (type === schema.getQueryType() && field.resolve) field.resolve = inTurn(field.resolve);
      if (isList(field.type)) field.resolve = charging(tracking(field.resolve ?? defaultFieldResolver));
      else if (field.resolve) field.resolve = tracking(field.resolve);
    }
  }
  return schema;
}

/** What a change reads in order to be made is no part of its answer, and a removal must not be stopped for it. */
const unmetered =
  (resolve: Resolver): Resolver =>
  (source, args, { services, caller, requestId }, info) =>
    resolve(source, args, new RequestContext(services, caller, requestId), info);

/** Coercing a long filter and compiling it are two long steps, with other requests in between. */
const inTurn =
  (resolve: Resolver): Resolver =>
  (source, args, context, info) =>
    context.meter?.hasLongInput
      ? pace().then(() => resolve(source, args, context, info))
      : resolve(source, args, context, info);

const tracking =
  (resolve: Resolver): Resolver =>
  (source, args, context, info) => {
    const value = resolve(source, args, context, info);
    if (value instanceof Promise) context.meter?.turns.track(value);
    return value;
  };

const charging =
  (resolve: Resolver): Resolver =>
  async (source, args, context, info) => {
    const items = (await resolve(source, args, context, info)) as unknown[] | null | undefined;
    return context.meter && items?.length ? admit(context.meter, items, widthOf(info)) : items;
  };

/** A long list is handed back as promises, of which a turn's worth resolves at a time. */
async function admit(meter: Meter, items: unknown[], width: number): Promise<unknown[]> {
  await meter.chargeValues(items.length * width);
  const perTurn = Math.ceil(VALUES_PER_TURN / width);
  await meter.turns.take(Math.min(items.length, perTurn) * width);
  let turn: Promise<void> | undefined;
  return items.map((item, index) => {
    if (index < perTurn) return item;
    if (index % perTurn === 0) turn = meter.turns.take(Math.min(items.length - index, perTurn) * width);
    return turn ? turn.then(() => item) : item;
  });
}

/** A field's nodes are one list for the length of an operation, so its width is found once. */
const widths = new WeakMap<readonly FieldNode[], number>();

function widthOf(info: GraphQLResolveInfo): number {
  let width = widths.get(info.fieldNodes);
  if (width === undefined)
    widths.set(info.fieldNodes, (width = Math.max(countFields(info, info.returnType, info.fieldNodes), 1)));
  return width;
}

/** The values in one item, down to its own lists. Clients add `__typename` by themselves, so it is free. */
function countFields(
  info: GraphQLResolveInfo,
  outputType: GraphQLOutputType,
  nodes: readonly FieldNode[],
): number {
  const type = getNamedType(outputType);
  if (!isObjectType(type)) return 0;
  let count = 0;
  for (const [key, inner] of collectSubfields(
    info.schema,
    info.fragments,
    info.variableValues,
    type,
    nodes,
  )) {
    const field = type.getFields()[inner[0]!.name.value];
    if (field || key !== '__typename')
      count += 1 + (field && !isList(field.type) ? countFields(info, field.type, inner) : 0);
  }
  return count;
}
