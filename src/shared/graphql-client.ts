/** The answer to a GraphQL operation. */
export interface GraphqlAnswer {
  data?: unknown;
  errors?: readonly { message: string; extensions?: Record<string, unknown> }[];
}

/** An operation's variables, or their JSON in UTF-8, in which form megabytes of them are cheap to pass on. */
export type Variables = object | Uint8Array;

/** Runs operations as one caller. It rejects only where the core gave no answer. `signal` cancels a query. */
export type Execute = (query: string, variables: Variables, signal?: AbortSignal) => Promise<GraphqlAnswer>;

/** The seam between the SCIM facade and the core, which may be in the same process or across HTTP. */
export type ConnectToCore = (caller: { token: string; requestId: string }) => Execute;
