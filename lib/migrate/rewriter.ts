import type typescript from 'typescript';
import { applied, ordered, type Edit } from './edits.js';
import type { Compiler } from './project/compiler.js';
import type { Symbols } from './symbols.js';

/** Something that is left to do, at a line of the file as it is afterwards. */
export interface Note {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export type OurName = 'Result' | 'AsyncResult' | 'Ok' | 'Err';

/** Looks at a node. It gives `true` if nothing inside that is left to look at. */
export type Rule = (node: typescript.Node, rewriter: Rewriter) => boolean | undefined;

/** Walks one file with the rules, and gathers what they change, need and report. */
export class Rewriter {
  edits: Edit[] = [];
  readonly remarks: { readonly position: number; readonly message: string }[] = [];
  /** Our names that the file needs, and whether as a value. */
  readonly needed = new Map<OurName, boolean>();
  /** The identifiers that stand in the code afterwards as they did before. */
  readonly untouched: typescript.Identifier[] = [];
  private passed = new Set<typescript.Node>();

  constructor(
    readonly ts: Compiler,
    readonly symbols: Symbols,
    readonly file: typescript.SourceFile,
    private readonly rules: readonly Rule[],
    /** Whether a file is among those that are migrated. */
    readonly isOwn: (file: typescript.SourceFile) => boolean,
    private readonly localNameOf: (name: OurName) => string,
  ) {}

  visit(node: typescript.Node): void {
    const { ts } = this;
    if (this.passed.has(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
      return;
    if (this.rules.some((rule) => rule(node, this))) return;
    if (ts.isIdentifier(node)) this.untouched.push(node);
    node.forEachChild((child) => {
      this.visit(child);
    });
  }

  /** What one of ours is called in this file, as a value. */
  value(name: OurName): string {
    this.needed.set(name, true);
    return this.localNameOf(name);
  }

  type(name: OurName): string {
    this.needed.set(name, this.needed.get(name) ?? false);
    return this.localNameOf(name);
  }

  /** Replaces a node, and so all that is in it. */
  replace(node: typescript.Node, text: string): void {
    this.passed.add(node);
    if (text !== node.getText()) this.splice(node.getStart(), node.end, text);
  }

  splice(start: number, end: number, text: string, member?: typescript.Node): void {
    this.edits.push({ start, end, text, ...(member && { member: member.getStart() }) });
  }

  wrap(node: typescript.Node, before: string, after: string, member?: typescript.Node): void {
    if (before) this.splice(node.getStart(), node.getStart(), before, member);
    this.append(node.end, after, member);
  }

  append(position: number, text: string, member?: typescript.Node): void {
    const edit = { start: position, end: position, text, closes: true };
    if (text) this.edits.push(member ? { ...edit, member: member.getStart() } : edit);
  }

  /** Keeps the rules away from a node that has been dealt with. */
  pass(node: typescript.Node): void {
    this.passed.add(node);
  }

  /** A node's text as it is afterwards, to be written somewhere else. */
  take(node: typescript.Node): string {
    const outer = this.edits;
    const { passed } = this;
    [this.edits, this.passed] = [[], new Set()];
    this.visit(node);
    const text = applied(this.file.text, ordered(this.edits), node.getStart(), node.end);
    [this.edits, this.passed] = [outer, passed];
    return text;
  }

  report(node: typescript.Node, message: string): void {
    this.remarks.push({ position: node.getStart(), message });
  }
}
