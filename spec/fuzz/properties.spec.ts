// The short, seeded run. One file loads fast-check and the library once for all the properties.
import './documents.fuzz.js';
import './envelope.fuzz.js';
import './headers.fuzz.js';
import './problems.fuzz.js';
import './scalars.fuzz.js';
import './schemas.fuzz.js';
import './stored.fuzz.js';
import './streams.fuzz.js';
import './writer.fuzz.js';
