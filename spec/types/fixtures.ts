import { Fault, type AsyncMaybe, type AsyncResult, type Maybe, type Result } from 'twotrack';

export interface User {
  id: number;
  name: string;
}

export class Missing extends Fault.define('Missing', { category: 'notFound' }) {}
export class Gone extends Fault.define('Gone', { category: 'notFound' }) {}

export declare const flag: boolean;
export declare const user: Result<User, Missing | 'banned'>;
export declare const count: Result<number, Gone>;
export declare const laterUser: AsyncResult<User, Missing | 'banned'>;
export declare const laterCount: AsyncResult<number, Gone>;
export declare const nickname: Maybe<string>;
export declare const laterAge: AsyncMaybe<number>;

/** True only for identical types; unlike `toEqualTypeOf`, it does not walk into methods. */
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they force the comparison */
type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only when the value's type is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(this: Identical<Actual, Expected> extends true ? unknown : { actual: Actual }): void;
};
