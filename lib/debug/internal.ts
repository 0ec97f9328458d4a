// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { recordingOf } from './flow.js';
export { now } from './steps/clock.js';
export { inert, wantsColor } from './terminal/paint.js';
export { railwayText } from './terminal/railway.js';
export { TrailGroups, type Controls } from './trails/trail-groups.js';
export { excerptIn, readSource, type SourceFile } from './viewer/excerpts.js';
export { placesIn } from './viewer/places.js';
export type { Command as ViewerCommand, ProgramState } from './viewer/protocol.js';
export { reportHtml } from './viewer/report.js';
export { serve, type Served } from './viewer/server.js';
