import type { AsyncResult } from '../../core/index.js';
import type { ItemStream } from '../client-types.js';
import type { ClientResponse } from '../exchange.js';
import type { ReconnectOption } from '../options.js';
import type { ServerEvent } from '../streams/framing.js';
import type { EndpointOptions } from './types.js';

/** The types of the bodies that an operation can respond with. */
export interface BodyTypes {
  /** The body by status. `2XX` and `default` cover the statuses that are not listed. */
  readonly statuses: object;
  /** The body by media type, where there are several. */
  readonly accept?: object;
  /** The data of a server-sent event. */
  readonly events?: unknown;
  /** A line of JSON. */
  readonly lines?: unknown;
}

/** The options that select what a call returns. */
export interface Choices<Accept = string, As = 'events' | 'lines' | 'stream', Full = boolean> {
  /** The media type to ask for, among those that the operation declares. */
  readonly accept?: Accept | undefined;
  /** Streams the body: as events or lines if the operation declares them, or as bytes. */
  readonly as?: As | undefined;
  /** Whether to return the status and the headers together with the body. */
  readonly withResponse?: Full | undefined;
}

/** The type of the body that `accept` and `as` select, or else `DefaultBody`. */
export type ChosenBody<DefaultBody, Bodies extends BodyTypes, Accept, As> = As extends 'stream'
  ? ReadableStream<Uint8Array>
  : As extends 'events'
    ? ItemStream<ServerEvent<Bodies['events']>>
    : As extends 'lines'
      ? ItemStream<Bodies['lines']>
      : Accept extends keyof Bodies['accept']
        ? Bodies['accept'][Accept]
        : DefaultBody;

/** The registered 2xx statuses. */
export type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226;

/** A successful response. Checking its `status` narrows its `body`. */
export type ChosenResponse<Bodies extends BodyTypes, Accept, As, Statuses = Bodies['statuses']> = {
  [Key in keyof Statuses]: ClientResponse<ChosenBody<Statuses[Key], Bodies, Accept, As>> & {
    readonly status: Key extends number ? Key : Exclude<SuccessStatus, keyof Statuses>;
  };
}[keyof Statuses];

/** The arguments of a call without `accept`, `as` or `withResponse`. */
export type DefaultArguments<Input> = undefined extends Input
  ? [input?: Input, options?: EndpointOptions]
  : [input: Input, options?: EndpointOptions];

// A plain function that returns a `Value` fits both signatures, so a test can use one as a mock.
// Its parameter types are inferred only because both signatures have the same type parameters.
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- see above */

/** A method of a generated client. */
export interface Method<Value, Failure, Input, Bodies extends BodyTypes> {
  /** Calls the operation, and returns what the options select. */
  <
    Accept extends keyof Bodies['accept'] | undefined = undefined,
    As extends Extract<keyof Bodies, 'events' | 'lines'> | 'stream' | undefined = undefined,
    Full extends boolean = false,
  >(
    input: Input,
    options: EndpointOptions & Choices<Accept, As, Full> & ReconnectOption,
  ): AsyncResult<
    Full extends true ? ChosenResponse<Bodies, Accept, As> : ChosenBody<Value, Bodies, Accept, As>,
    Failure
  >;
  /** Calls the operation. */
  <
    _Accept extends keyof Bodies['accept'] | undefined = undefined,
    _As extends Extract<keyof Bodies, 'events' | 'lines'> | 'stream' | undefined = undefined,
    _Full extends boolean = false,
  >(
    ...args: DefaultArguments<Input>
  ): AsyncResult<Value, Failure>;
}
