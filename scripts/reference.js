// The TypeDoc plugin behind `npm run docs`.
import { Application, Converter, DeclarationReflection, ReflectionKind } from 'typedoc';
import { entryPoints } from './entry-points.js';

/** @import { CommentDisplayPart, ContainerReflection, SomeType } from 'typedoc' */

/** @param {Application} application */
export function reference(application) {
  application.converter.on(Converter.EVENT_END, ({ project }) => {
    for (const entry of project.children ?? []) {
      entry.name = specifierOf(entry.name);
      for (const constant of entry.getChildrenByKind(ReflectionKind.Variable)) {
        const type = entry.children?.find((one) => one !== constant && one.name === constant.name);
        if (type) linkMembers(type, constant);
      }
    }
  });
  application.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const member of membersOf(project).filter((one) => !isDocumented(one)))
      application.logger.validationWarning(`${member.getFriendlyFullName()} has no TSDoc comment.`);
  });
}

/**
 * What users import, for the name that TypeDoc derives from a file's path.
 * @param {string} name
 */
function specifierOf(name) {
  return entryPoints.find(({ output }) => output === name)?.specifier ?? name;
}

/**
 * `Result` and its kin are a type and a constant, whose members are declared in interfaces behind
 * them. Each of the two pages gets a link to every member.
 * @param {DeclarationReflection} type
 * @param {DeclarationReflection} constant
 */
function linkMembers(type, constant) {
  const links = [
    ...section('Methods', methodsOf(type)),
    ...section('Static functions', methodsOf(constant)),
  ];
  for (const { comment } of [type, constant]) comment?.summary.push(...links);
}

/**
 * @param {DeclarationReflection | undefined} declaration
 * @returns {DeclarationReflection[]}
 */
function methodsOf(declaration) {
  if (!declaration) return [];
  if (declaration.type) return methodsOf(declarationOf(declaration.type));
  const methods = declaration.getChildrenByKind(ReflectionKind.Method);
  return methods.filter(({ name }) => !name.startsWith('['));
}

/**
 * The variants of a union have the same methods, so the first stands for all.
 * @param {SomeType | undefined} type
 * @returns {DeclarationReflection | undefined}
 */
function declarationOf(type) {
  if (type?.type === 'union') return declarationOf(type.types[0]);
  const target = type?.type === 'reference' ? type.reflection : undefined;
  return target instanceof DeclarationReflection ? target : undefined;
}

/**
 * @param {string} title
 * @param {DeclarationReflection[]} members
 * @returns {CommentDisplayPart[]}
 */
function section(title, members) {
  return members.flatMap((target, index) => [
    { kind: 'text', text: index === 0 ? `\n\n### ${title}\n\n` : ', ' },
    { kind: 'inline-tag', tag: '@linkcode', text: target.name, target },
  ]);
}

/**
 * Every export, and its named members. TypeDoc's own check would also ask for a sentence inside a
 * type that is written in place, such as `R extends { isOk: true }`.
 * @param {ContainerReflection} container
 * @returns {DeclarationReflection[]}
 */
function membersOf({ children = [] }) {
  const exempt = [ReflectionKind.Module, ReflectionKind.Reference, ReflectionKind.Constructor];
  return children.flatMap((child) => [
    ...(child.kindOf(exempt) ? [] : [child]),
    ...membersOf(child),
  ]);
}

/**
 * Each overload needs a sentence, and a getter's stands for its setter.
 * @param {DeclarationReflection} member
 */
function isDocumented(member) {
  const signatures = member.signatures ?? [member.getSignature];
  return member.hasComment() || signatures.every((signature) => signature?.hasComment());
}
