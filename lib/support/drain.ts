// Draining belongs to a signal. Whatever runs under a draining signal waits for its own aborted
// work, and hands draining signals on, so that one `drain: true` covers a whole tree of calls.
import { propertyOf } from './property.js';

/** The mark of a draining signal. It is registered, so that every copy of the package reads it. */
const DRAINS = Symbol.for('twotrack.drains');

/** Whether a signal comes from a call that drains. It is the default of every `drain` option. */
export function isDraining(signal: AbortSignal | undefined): boolean {
  return propertyOf(signal, DRAINS) === true;
}

/** Creates the controller for a call's own work. Its signal drains if the call does. */
export function createController(drains: boolean): AbortController {
  const controller = new AbortController();
  if (drains) Object.defineProperty(controller.signal, DRAINS, { value: true });
  return controller;
}
