// What other folders of lib/ may use besides `index.ts`. None of it reaches users.
export { recordingOf } from './flow.js';
export { inert, wantsColor } from './terminal/paint.js';
export { railwayText } from './terminal/railway.js';
export { Ways } from './trails/ways.js';
export { excerptIn, readSource, type SourceFile } from './viewer/excerpts.js';
export { placesIn } from './viewer/places.js';
export type { ProgramState } from './viewer/protocol.js';
export { reportHtml } from './viewer/report.js';
export { serve, type Served } from './viewer/server.js';
