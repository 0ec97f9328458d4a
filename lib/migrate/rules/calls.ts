import type typescript from 'typescript';
import type { Rewriter } from '../rewriter.js';
import { assertType, keepTypeArgument, takeTypeArguments } from './type-arguments.js';

/** One of our statics. */
export interface Target {
  readonly owner: 'Result' | 'AsyncResult';
  readonly name: string;
  /** Whether its argument is a promise of the value, and not the value. */
  readonly takesPromise?: boolean;
}

type Call = typescript.CallExpression | typescript.NewExpression;

const sync = (name: string): Target => ({ owner: 'Result', name });
const async = (name: string): Target => ({ owner: 'AsyncResult', name });
const fromSafePromise = { ...async('ok'), takesPromise: true };

export const TARGETS: Readonly<Partial<Record<string, Target>>> = {
  ok: sync('ok'),
  err: sync('err'),
  fromThrowable: sync('wrap'),
  safeTry: sync('gen'),
  'Result.fromThrowable': sync('wrap'),
  'Result.combine': sync('all'),
  'Result.combineWithAllErrors': sync('collect'),
  okAsync: async('ok'),
  errAsync: async('err'),
  fromPromise: async('fromPromise'),
  fromSafePromise,
  fromAsyncThrowable: async('wrap'),
  'ResultAsync.fromPromise': async('fromPromise'),
  'ResultAsync.fromSafePromise': fromSafePromise,
  'ResultAsync.fromThrowable': async('wrap'),
  'ResultAsync.combine': async('all'),
  'ResultAsync.combineWithAllErrors': async('collect'),
};

/** Rewrites a call of one of neverthrow's functions, or reports it and gives `false`. */
export function rewriteCall(call: Call, target: Target, rewriter: Rewriter): boolean {
  const objection = objectionTo(call, target, rewriter);
  if (objection !== undefined) {
    rewriter.report(call, objection);
    return false;
  }
  const { name } = target;
  const owner =
    name === 'gen' && rewriter.symbols.kindAt(call) === 'ResultAsync'
      ? 'AsyncResult'
      : target.owner;
  const isWaitingForAll = name === 'all' && owner === 'AsyncResult';
  const callee = `${rewriter.value(owner)}.${isWaitingForAll ? 'ok' : name}`;
  moveTypeArguments(call, { ...target, owner }, rewriter);
  rewriter.pass(call.expression);
  rewriter.splice(call.getStart(), call.expression.end, callee);

  const given = call.arguments ?? [];
  const [first] = given;
  if (name === 'err' && !first) rewriter.splice(call.end - 1, call.end - 1, 'undefined');
  // Without a mapper, ours would put what was thrown inside an UnexpectedError.
  if (name === 'wrap' && first && given.length === 1)
    rewriter.append(first.end, ', (thrown) => thrown');
  if (isWaitingForAll && first) {
    // Ours would settle at the first error to arrive.
    rewriter.append(call.end, `.andThen(${rewriter.value('Result')}.all)`);
    rewriter.wrap(first, 'Promise.all(', ')');
  }
  if (name === 'gen' && first && /\bfinally\s*\{|\busing\s+\w+\s*=/.test(first.getText()))
    rewriter.report(
      call,
      'At an error, gen runs the clean-up of this generator, which safeTry left out',
    );
  return true;
}

function objectionTo(
  { arguments: given }: Call,
  { owner, name, takesPromise }: Target,
  { symbols }: Rewriter,
): string | undefined {
  const [first] = given ?? [];
  const isHeld = owner === 'AsyncResult' && (name === 'ok' || name === 'err') && !takesPromise;
  const isWrapped = owner === 'Result' && name === 'wrap';
  if (!first || !(isHeld || isWrapped)) return undefined;
  if (isHeld && symbols.isThenable(symbols.checker.getTypeAtLocation(first)))
    return `AsyncResult.${name} would await this promise. To hold it as it is, write AsyncResult.from(Result.${name}(promise))`;
  if (isWrapped && symbols.givesThenable(first))
    return 'Result.wrap refuses an async function. AsyncResult.wrap also catches its rejection';
  return undefined;
}

function moveTypeArguments(
  call: Call,
  { owner, name, takesPromise }: Target,
  rewriter: Rewriter,
): void {
  const [value, error] = call.typeArguments ?? [];
  const whole = (): string => {
    const texts = [value, error].map((one) => (one ? rewriter.take(one) : 'never'));
    return `${rewriter.type(owner)}<${texts.join(', ')}>`;
  };
  if (name === 'ok' || name === 'err') {
    const declared =
      declaredVariant(call, rewriter) ??
      expectedVariant(call, rewriter) ??
      (value && error && isSeed(call, rewriter) ? whole() : undefined);
    if (declared !== undefined) assertType(call, declared, rewriter);
    const isKept = !takesPromise && call.arguments?.length;
    keepTypeArgument(call, isKept ? (name === 'ok' ? 0 : 1) : undefined, rewriter);
  } else if (name === 'from' && value) {
    const result = `${rewriter.type('Result')}<${takeTypeArguments(call, rewriter).join(', ')}>`;
    const position = call.expression.end;
    rewriter.append(position, `<PromiseLike<${result}>>`);
  } else if (name !== 'fromPromise') {
    if (name === 'gen' && value && error) assertType(call, whole(), rewriter);
    keepTypeArgument(call, undefined, rewriter);
  }
}

/** Where other values follow, the first gives them their type, and so needs both of its arguments. */
function isSeed({ parent }: Call, { ts }: Rewriter): boolean {
  if (ts.isVariableDeclaration(parent))
    return !parent.type && !(parent.parent.flags & ts.NodeFlags.Const);
  return (
    ts.isCallExpression(parent) &&
    ts.isPropertyAccessExpression(parent.expression) &&
    parent.expression.name.text.startsWith('reduce')
  );
}

/** `Result.ok` gives a Result, which does not fit where an `Ok` alone is declared. */
function declaredVariant(call: Call, rewriter: Rewriter): string | undefined {
  const { ts, symbols } = rewriter;
  const { parent } = call;
  const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  const type =
    owner &&
    (ts.isVariableDeclaration(owner) || ts.isPropertyDeclaration(owner) || ts.isFunctionLike(owner))
      ? owner.type
      : undefined;
  const kind = type && symbols.kindAt(type);
  return type && (kind === 'Ok' || kind === 'Err') ? rewriter.take(type) : undefined;
}

/** The same for a parameter or an assignment, if the type that it wants can be named here. */
function expectedVariant(call: Call, rewriter: Rewriter): string | undefined {
  const { ts, symbols } = rewriter;
  const { checker } = symbols;
  const { parent } = call;
  const isFixed = ts.isCallExpression(parent)
    ? !checker.getResolvedSignature(parent)?.declaration?.typeParameters
    : ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const expected = isFixed ? checker.getContextualType(call) : undefined;
  const kind = expected && symbols.kindOf(expected);
  if (!expected || (kind !== 'Ok' && kind !== 'Err')) return undefined;
  const property = expected.getProperty(kind === 'Ok' ? 'value' : 'error');
  const payload = property && checker.getTypeOfSymbol(property);
  if (!payload || symbols.holdsResult(payload)) return undefined;
  const text = checker.typeToString(
    payload,
    call,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType,
  );
  return text.includes('import(') ? undefined : `${rewriter.type(kind)}<${text}>`;
}
