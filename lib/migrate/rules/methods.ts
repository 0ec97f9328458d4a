import type typescript from 'typescript';
import type { Rewriter, Rule } from '../rewriter.js';
import { declareReturn, takeTypeArguments } from './type-arguments.js';

const RENAMED = new Map([
  ['andThrough', 'check'],
  ['asyncAndThrough', 'toAsync().check'],
  ['asyncMap', 'mapAsync'],
  ['asyncAndThen', 'andThenAsync'],
  ['_unsafeUnwrap', 'unwrap'],
  ['_unsafeUnwrapErr', 'unwrapErr'],
]);

const SWALLOWING = new Map([
  ['andTee', 'tap'],
  ['orTee', 'tapErr'],
]);

/** The methods that cannot be called on ours as they were. */
export const CHANGED = new Set([
  'isOk',
  'isErr',
  'safeUnwrap',
  ...RENAMED.keys(),
  ...SWALLOWING.keys(),
]);

/** These change only where they have type arguments. */
const GENERIC = new Set(['map', 'mapErr', 'andThen', 'orElse', 'match', 'unwrapOr']);

/** The methods of a Result and a ResultAsync. */
export const methods: Rule = (node, rewriter) => {
  const { ts, symbols } = rewriter;
  if (!ts.isPropertyAccessExpression(node)) return false;
  const { name, parent, expression } = node;
  const call = ts.isCallExpression(parent) && parent.expression === node ? parent : undefined;
  if (!CHANGED.has(name.text) && !(GENERIC.has(name.text) && call?.typeArguments)) return false;

  if (symbols.keyAt(node) === undefined) {
    const isAny = symbols.checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any;
    if (isAny && call && CHANGED.has(name.text))
      rewriter.report(
        name,
        `The receiver of ${name.text} has the type any. If it is a Result, rewrite it`,
      );
  } else if (!call) {
    rewriter.report(
      name,
      `${name.text} is not called here${name.text.startsWith('is') ? '. It was a function, and so always true; now it is a boolean' : ''}`,
    );
  } else if (SWALLOWING.has(name.text)) keepSwallowing(call, node, rewriter);
  else rewriteMethod(call, node, rewriter);
  return false;
};

/** `tap` lets a throw propagate, so the callback is wrapped, and the user asked whether it should be. */
function keepSwallowing(
  { arguments: [callback] }: typescript.CallExpression,
  { name, expression }: typescript.PropertyAccessExpression,
  rewriter: Rewriter,
): void {
  const { symbols } = rewriter;
  const ours = SWALLOWING.get(name.text) ?? '';
  const receiver = symbols.checker.getTypeAtLocation(expression).getNonNullableType();
  const isAsync = symbols.kindOf(receiver) === 'ResultAsync';
  const problem = `${name.text} swallows what its callback throws`;
  if (!callback || (!isAsync && symbols.givesThenable(callback))) {
    rewriter.report(name, `${problem}, and does not wait for it. Write toAsync().${ours}`);
    return;
  }
  const owner = rewriter.value(isAsync ? 'AsyncResult' : 'Result');
  rewriter.splice(name.getStart(), name.end, ours, name);
  rewriter.wrap(callback, `${owner}.wrap(`, ')', name);
  rewriter.report(name, `${problem}, as wrap now does. Remove wrap if a throw should be seen`);
}

function rewriteMethod(
  call: typescript.CallExpression,
  access: typescript.PropertyAccessExpression,
  rewriter: Rewriter,
): void {
  const { name, questionDotToken } = access;
  const renamed = RENAMED.get(name.text);
  if (renamed !== undefined) rewriter.splice(name.getStart(), name.end, renamed, name);
  if (name.text === 'isOk' || name.text === 'isErr') rewriter.splice(name.end, call.end, '', name);
  else if (name.text === 'safeUnwrap') {
    const dot = questionDotToken ?? access.getChildAt(1);
    const isBare = rewriter.file.text.slice(dot.pos, dot.getStart()).trim() === '';
    rewriter.splice(isBare ? dot.pos : dot.getStart(), call.end, '');
  } else if (name.text.startsWith('_') && call.arguments.length > 0) {
    rewriter.splice(call.arguments.pos, call.end - 1, '', name);
    for (const option of call.arguments) rewriter.pass(option);
  } else if (call.typeArguments) moveToCallbacks(call, access, rewriter);
}

/** Our methods have other type parameters, so what these said becomes the callbacks' return types. */
function moveToCallbacks(
  call: typescript.CallExpression,
  { name }: typescript.PropertyAccessExpression,
  rewriter: Rewriter,
): void {
  const { symbols } = rewriter;
  const [first = '', second] = takeTypeArguments(call, rewriter, name);
  const [callback, onErr] = call.arguments;
  const isLater = callback !== undefined && symbols.givesThenable(callback);
  const isAsync = callback?.getText().startsWith('async') ?? false;

  if (name.text === 'match') {
    declareReturn(callback, first, rewriter, name);
    declareReturn(onErr, second ?? first, rewriter, name);
  } else if (/^(map|mapErr|asyncMap)$/.test(name.text)) {
    const isAwaited = isLater && !isAsync && symbols.kindAt(call) === 'ResultAsync';
    declareReturn(callback, isAwaited ? `${first} | PromiseLike<${first}>` : first, rewriter, name);
  } else if (/^(andThen|orElse|asyncAndThen)$/.test(name.text)) {
    const result = second === undefined ? first : `${rewriter.type('Result')}<${first}, ${second}>`;
    const isEither = isLater && second !== undefined;
    declareReturn(
      callback,
      isEither ? `${result} | ${rewriter.type('AsyncResult')}<${first}, ${second}>` : result,
      rewriter,
      name,
    );
  }
}
