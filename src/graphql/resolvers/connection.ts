import type { Connection, Joined } from '../../domain/lists.js';
import { teamsOnPaths } from '../../domain/teams/find-memberships.js';
import type { RequestContext } from '../context.js';

/** The resolvers of any `...Connection` type. */
export const connection = {
  nodes: <Node>(list: Connection<Node>) => list.page().then(({ nodes }) => nodes),
  edges: <Node>(list: Connection<Node>) =>
    list.page().then((page) =>
      page.nodes.map((node) => ({
        node,
        cursor: page.cursorOf(node),
        since: (node as Joined).memberSince,
        path: (node as Joined).inheritedThrough ?? [],
      })),
    ),
  pageInfo: <Node>(list: Connection<Node>) => list.page(),
  totalCount: <Node>(list: Connection<Node>) => list.totalCount(),
};

/** The resolvers of an edge that may stand for a membership. */
export const membershipEdge = {
  inheritedThrough: ({ path }: { path: string[] }, _args: unknown, context: RequestContext) =>
    context.loadAll(teamsOnPaths, path),
};
