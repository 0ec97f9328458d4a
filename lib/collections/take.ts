import type { Maybe } from '../core/index.js';
import { maybe } from '../core/internal.js';
import { hasMethod } from '../support/property.js';
import { unsuitable } from './sources.js';

/** Removes and gives the top of a stack: an array, or any object with a `pop` method. */
export function pop<T>(stack: { pop(): T }): Maybe<NonNullable<T>> {
  if (!hasMethod(stack, 'pop')) throw unsuitable('an object with a pop method', stack);
  return maybe(stack.pop());
}

/** Removes and gives the front of a queue: an array, or any object with a `shift` method. */
export function shift<T>(queue: { shift(): T }): Maybe<NonNullable<T>> {
  if (!hasMethod(queue, 'shift')) throw unsuitable('an object with a shift method', queue);
  return maybe(queue.shift());
}
