const FILLERS = new Set(
  `a an the of to in on at for from by with into and or as is are was were be been do does did it its this that these
  those i me my we us our you your can could would should will please some any all out up no not if have has had
  which what who how much many when where whether there use using`.split(/\s+/),
);

/** The words of a text or a name, in lower case and without their endings. */
export function wordsOf(text: string): string[] {
  const split = text.replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4');
  const words = split.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !FILLERS.has(word)).map(stemOf);
}

/** The words of a query. A question asks to read something. */
export function wordsOfQuery(query: string): string[] {
  return wordsOf(query.replace(/^\s*(which|what|who|how|when|where)\b/i, 'show'));
}

/** Enough English for "policies", "addresses" and "creating" to meet "policy", "address" and "create". */
function stemOf(word: string): string {
  return word
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=...)(ing|ed)$/, '')
    .replace(/(?<=...)e$/, '')
    .replace(/(?<=..)([^s])\1$/, '$1');
}

/** How people say what an HTTP method does. */
const VERBS: Readonly<Record<string, string>> = {
  GET: 'get list fetch retrieve read show see view find look download',
  POST: 'create add new make send start set',
  PUT: 'update change modify edit set replace rename',
  PATCH: 'update change modify edit set rename',
  DELETE: 'delete remove erase drop discard destroy revoke',
};

/** The verbs for an operation: by the verb in its name, since many APIs update by POST, else by its method. */
export function verbsFor(name: string, method: string): string[] {
  const named = wordsOf(name);
  const groups = Object.values(VERBS).map(wordsOf);
  return (
    groups.find((verbs) => verbs.slice(0, 4).some((verb) => named.includes(verb))) ??
    wordsOf(VERBS[method] ?? '')
  );
}
