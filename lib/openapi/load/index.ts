export { loadDocument, type LoadedDocument, type LoadOptions } from './load-document.js';
