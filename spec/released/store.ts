// Prints the samples as JSON, with the file that `twotrack` resolved to.
import { envelopes, maybes, record, results } from './samples.js';

const writer = import.meta.resolve('twotrack');
console.log(JSON.stringify({ writer, results, maybes, envelopes, recording: record() }));
