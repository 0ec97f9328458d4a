import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type typescript from 'typescript';
import { ownerOf } from './ownership.js';
import { isNamedMember } from './syntax.js';

export type Rule<Messages extends string> = TSESLint.RuleModule<Messages>;

const CLASSES = [
  'Result',
  'Maybe',
  'Operation',
  'AsyncResult',
  'AsyncMaybe',
  'AsyncOperation',
] as const;

/** One of the classes that chain. */
type ClassName = (typeof CLASSES)[number];

/** A call of one of their methods. */
interface MethodCall {
  readonly owner: ClassName;
  readonly name: string;
  readonly receiver: TSESTree.Expression;
  readonly property: TSESTree.Identifier;
}

/** The questions that the rules ask of the compiler. */
export class Types {
  readonly checker: typescript.TypeChecker;
  private readonly nodes: { get(node: TSESTree.Node): typescript.Node };

  constructor({
    id,
    filename,
    sourceCode,
  }: Pick<TSESLint.RuleContext<string, []>, 'id' | 'filename' | 'sourceCode'>) {
    const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
    if (!program || !esTreeNodeToTSNodeMap) {
      throw new Error(
        `${id} needs type information for ${filename}: use typescript-eslint's parser with parserOptions.projectService, or turn the rule off for this file.`,
      );
    }
    this.checker = program.getTypeChecker();
    this.nodes = esTreeNodeToTSNodeMap;
  }

  of(node: TSESTree.Node): typescript.Type {
    return this.checker.getTypeAtLocation(this.nodes.get(node));
  }

  /** The members of a union, or of a type parameter's constraint. */
  membersOf(type: typescript.Type): readonly typescript.Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  }

  /** The members that `await` would give. */
  settledMembersOf(type: typescript.Type): readonly typescript.Type[] {
    return this.membersOf(type).flatMap((member) =>
      this.membersOf(this.checker.getAwaitedType(member) ?? member),
    );
  }

  /** What a function returns, in any of its signatures. */
  returnedBy(node: TSESTree.Node): typescript.Type[] {
    return this.membersOf(this.of(node)).flatMap((member) =>
      member.getCallSignatures().map((signature) => signature.getReturnType()),
    );
  }

  /** The call, if it is of one of `names` on one of our classes. */
  methodCall(
    { callee }: TSESTree.CallExpression,
    names: readonly string[],
  ): MethodCall | undefined {
    if (!isNamedMember(callee) || !names.includes(callee.property.name)) return undefined;
    const owner = this.membersOf(this.of(callee.object)).map(classOf).find(Boolean);
    return (
      owner && {
        owner,
        name: callee.property.name,
        receiver: callee.object,
        property: callee.property,
      }
    );
  }

  /** The class and name of a static that is called: by its declaration, so `const { gen } = Result` counts. */
  staticCall({ callee }: TSESTree.CallExpression): { owner: ClassName; name: string } | undefined {
    const declaration = this.of(callee).getCallSignatures()[0]?.getDeclaration();
    const statics = ownerOf(declaration);
    const owner = CLASSES.find((name) => statics === `${name}Statics`);
    return owner && { owner, name: declaration?.name?.getText() ?? '' };
  }

  /** Whether a function is declared to give an outcome, as our `transaction` and its wrappers are. */
  understandsResults(callee: TSESTree.Node): boolean {
    const declaration = this.of(callee).getCallSignatures()[0]?.getDeclaration();
    if (!declaration) return false;
    const returned = this.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
    return (
      returned !== undefined && this.settledMembersOf(returned).some((member) => classOf(member))
    );
  }

  /** Whether `await` would wait for a member. */
  isThenable(member: typescript.Type): boolean {
    return (
      member.getProperty('then') !== undefined && this.checker.getAwaitedType(member) !== member
    );
  }

  /** Whether a member is an Err or a failed Operation whose error can exist. */
  isFailure(member: typescript.Type): boolean {
    const error =
      ownProperty(member, 'error', 'Err') ?? ownProperty(member, 'firstError', 'FailedOperation');
    return (
      error !== undefined && this.checker.getTypeOfSymbol(error) !== this.checker.getNeverType()
    );
  }
}

export function classOf(member: typescript.Type): ClassName | undefined {
  // Each of them has a `tap`, declared in its own interface of methods.
  const owner = ownerOf(member.getProperty('tap')?.declarations?.[0]);
  return CLASSES.find((name) => owner === `${name}Methods`);
}

/** The property that tells whether one of them holds a value. */
export function flagOf(name: ClassName): string {
  return name.endsWith('Maybe') ? 'isSome' : 'isOk';
}

/** A property, if our interface `owner` declares it. */
export function ownProperty(
  member: typescript.Type,
  name: string,
  owner: string,
): typescript.Symbol | undefined {
  const property = member.getProperty(name);
  return ownerOf(property?.declarations?.[0]) === owner ? property : undefined;
}
