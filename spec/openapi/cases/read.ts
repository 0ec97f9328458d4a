import path from 'node:path';
import { loadDocument, normalise } from '../../../lib/openapi/index.js';
import type { Selection } from '../../../lib/openapi/normalise/index.js';

export const fileOf = (name: string) => path.join(import.meta.dirname, `${name}.yaml`);

/** The model of a document in this folder. */
export const read = (name: string, selection?: Selection) =>
  loadDocument(fileOf(name)).andThen(({ document }) => normalise(document, selection));
