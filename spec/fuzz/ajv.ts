import { Ajv2020 } from 'ajv/dist/2020.js';

// Each validator is used only a few times, so optimising its code would not pay.
const createAjv = () => new Ajv2020({ strict: false, logger: false, code: { optimize: false } });

/** An Ajv is slow to start, but keeps all that it has compiled, which a long run cannot afford. */
const USES = 500;

let ajv = createAjv();
let uses = 0;

export function sharedAjv() {
  if (++uses % USES === 0) ajv = createAjv();
  return ajv;
}
