import type { AsyncResult } from '../../core/index.js';
import type { ItemStream } from '../client-types.js';
import type { ClientResponse } from '../exchange.js';
import type { ServerEvent } from '../streams/framing.js';
import type { EndpointOptions } from './types.js';

/** What an operation can answer with, as its generated method knows it. */
export interface Answers {
  /** The body by status; `2XX` and `default` stand for the statuses that are left. */
  readonly statuses: object;
  /** The body by media type, where there are several. */
  readonly accept?: object;
  /** The data of a server-sent event. */
  readonly events?: unknown;
  /** A line of JSON. */
  readonly lines?: unknown;
}

/** The options of a call that choose what it gives. */
export interface Choices<Accept = string, As = 'events' | 'lines' | 'stream', Whole = boolean> {
  /** The media type to ask for, among those that the operation declares. */
  readonly accept?: Accept | undefined;
  /** Gives the body as it arrives: as events or lines where they are declared, or as bytes. */
  readonly as?: As | undefined;
  /** Whether to give the status and the headers beside the body. */
  readonly withResponse?: Whole | undefined;
}

/** The body that `accept` and `as` choose, else `Usual`. */
export type ChosenBody<Usual, Known extends Answers, Accept, As> = As extends 'stream'
  ? ReadableStream<Uint8Array>
  : As extends 'events'
    ? ItemStream<ServerEvent<Known['events']>>
    : As extends 'lines'
      ? ItemStream<Known['lines']>
      : Accept extends keyof Known['accept']
        ? Known['accept'][Accept]
        : Usual;

/** The registered statuses of a success. */
export type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226;

/** A success with its status, which narrows its body. */
export type ChosenResponse<Known extends Answers, Accept, As, Statuses = Known['statuses']> = {
  [Key in keyof Statuses]: ClientResponse<ChosenBody<Statuses[Key], Known, Accept, As>> & {
    readonly status: Key extends number ? Key : Exclude<SuccessStatus, keyof Statuses>;
  };
}[keyof Statuses];

/** The arguments of a call that makes no choice. */
export type UsualArguments<Input> = undefined extends Input
  ? [input?: Input, options?: EndpointOptions]
  : [input: Input, options?: EndpointOptions];

// A plain function that gives a `Value` fits both signatures, and so can stand in for a method in a
// test. Its parameters get their types only because the two have the same type parameters.
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- see above */

/** A method of a generated client. */
export interface Method<Value, Failure, Input, Known extends Answers> {
  /** Calls the operation, and gives what the options choose. */
  <
    Accept extends keyof Known['accept'] | undefined = undefined,
    As extends Extract<keyof Known, 'events' | 'lines'> | 'stream' | undefined = undefined,
    Whole extends boolean = false,
  >(
    input: Input,
    options: EndpointOptions & Choices<Accept, As, Whole>,
  ): AsyncResult<
    Whole extends true ? ChosenResponse<Known, Accept, As> : ChosenBody<Value, Known, Accept, As>,
    Failure
  >;
  /** Calls the operation. */
  <
    _Accept extends keyof Known['accept'] | undefined = undefined,
    _As extends Extract<keyof Known, 'events' | 'lines'> | 'stream' | undefined = undefined,
    _Whole extends boolean = false,
  >(
    ...args: UsualArguments<Input>
  ): AsyncResult<Value, Failure>;
}
