import type { Project } from '../project/project.ts';
import { codeOf, wholeName } from '../syntax/lexical.ts';
import { simpleNameOf } from '../syntax/names.ts';
import { languageOf } from '../syntax/source-outline.ts';
import { applyEdits, type Edit, mapOffset, settleEdits } from '../text/edit.ts';
import { lineBreakOf } from '../text/lines.ts';
import { newTextFile, type TextFile } from '../text/text-file.ts';
import { addImports, dropUnusedImports, type NewImport } from './imports.ts';
import type { RecordedPlan, Remark } from './recorded-plan.ts';

/** The files and what has been said about them, at one point of a run. */
export interface Progress {
  readonly project: Project;
  readonly remarks: readonly Remark[];
}

/** Carries out one step's plan, and moves every remark along with the text that it is about. */
export function applyPlan(
  { project, remarks }: Progress,
  plan: RecordedPlan,
  isSkipped: (path: string) => boolean,
): Progress {
  const changes = new Map<string, TextFile | undefined>();
  const rounds = new Map<string, Edit[][]>();
  const current = (path: string): TextFile => {
    const file = changes.get(path) ?? project.files.get(path);
    if (file === undefined) throw new Error(`There is no file ${path} to change`);
    return file;
  };

  for (const path of new Set([...plan.edits.keys(), ...plan.imports.keys()])) {
    if (isSkipped(path)) continue;
    const edited = editFile(current(path), plan.edits.get(path) ?? [], plan.imports.get(path) ?? []);
    if (edited.file === current(path)) continue;
    changes.set(path, edited.file);
    rounds.set(path, edited.rounds);
  }
  const moves = new Map([...plan.moves].filter(([from, to]) => !isSkipped(from) && !isSkipped(to)));
  for (const [from, to] of moves) {
    if (project.files.has(to)) throw new Error(`Moving ${from} would overwrite ${to}`);
    changes.set(to, { ...current(from), path: to }).set(from, undefined);
  }
  for (const [path, text] of plan.writes) {
    const file = text === undefined ? undefined : withText(project, path, text);
    if (!isSkipped(path) && file?.text !== project.files.get(path)?.text) changes.set(path, file);
  }

  if (changes.size === 0 && plan.remarks.length === 0) return { project, remarks };
  const added = plan.remarks.filter(({ path }) => !isSkipped(path));
  return {
    project: project.with(changes),
    remarks: [...remarks, ...added].map((remark) => follow(remark, rounds, moves)),
  };
}

function editFile(
  original: TextFile,
  edits: readonly Edit[],
  imports: readonly NewImport[],
): { file: TextFile; rounds: Edit[][] } {
  let file = original;
  const rounds: Edit[][] = [];
  const apply = (round: readonly Edit[]): void => {
    rounds.push(settleEdits(file, round));
    file = applyEdits(file, round);
  };
  apply(edits);
  if (languageOf(file.path) === undefined) return { file, rounds };
  const edited = file;
  // Adding first lets a new import find its place beside the one that it replaces.
  const needed = imports.filter(({ name, isStatic }) => isStatic || wholeName(simpleNameOf(name)).test(codeOf(edited)));
  for (const step of addImports(file, needed).steps) apply([step]);
  apply(dropUnusedImports(original, file, edits));
  return { file, rounds };
}

function withText(project: Project, path: string, text: string): TextFile {
  const existing = project.files.get(path);
  const model = existing ?? project.modulesOf(path)[0]?.buildFile ?? project.modules[0]?.buildFile;
  const withLineEnds = text.replace(/\r?\n/g, lineBreakOf(model?.text ?? ''));
  return existing === undefined ? newTextFile(path, withLineEnds) : { ...existing, text: withLineEnds };
}

function follow(remark: Remark, rounds: ReadonlyMap<string, Edit[][]>, moves: ReadonlyMap<string, string>): Remark {
  if (!rounds.has(remark.path) && !moves.has(remark.path)) return remark;
  const offset = remark.offset === 0 ? 0 : (rounds.get(remark.path) ?? []).reduce(mapOffset, remark.offset);
  return { ...remark, path: moves.get(remark.path) ?? remark.path, offset };
}
