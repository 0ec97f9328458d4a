import { undiciTransport } from 'twotrack/undici';
import type { Calls, Settings } from '../contender.js';
import { connect as connectClient } from './twotrack.js';

export function connect(settings: Settings): Calls {
  return connectClient({ ...settings, transport: undiciTransport() });
}
