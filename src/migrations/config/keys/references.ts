import type { ConfigFile } from '../../../project/config/config-file.ts';
import { isSameKey } from '../../../project/config/keys.ts';
import type { Project } from '../../../project/project.ts';
import { textRegionsOf } from '../../../syntax/lexical.ts';
import { contains, oncePerFile, type Range, type TextFile } from '../../../text/text-file.ts';
import { isResource } from '../../shared/application.ts';
import { configFilesOf, deploymentFilesOf } from '../files.ts';
import { prefixedConditionsIn } from './conditions.ts';
import { changeOf } from './key-change.ts';
import { keyMention, keyNamesIn, type Mention, type Name, variableMentionsIn } from './mention.ts';

/** Where changed keys occur, other than as the keys of configuration files. */
export interface References {
  readonly keys: readonly Mention[];
  /** Environment variables that code or configuration reads. */
  readonly variablesRead: readonly Mention[];
  /** Environment variables in the files that deploy the application. */
  readonly variablesDeployed: readonly Mention[];
}

const MAY_NAME_KEY =
  /(?<![.a-z])(?:spring|server|management|logging|feign)\.\w|\b(?:SPRING|SERVER|MANAGEMENT|LOGGING|FEIGN)_/;
const XML_REFERENCE = /(?:\$\{(?:spring:)?|\bsource\s*=\s*["'])$/;
const ARGUMENT = /(?:--|-D|systemProperty[ (]*["'])$/;
const LINE_OPENING = /^\s*(?:- +)?(?:name: +)?["']?$/;

export function referencesOf(project: Project): References {
  const configs = configFilesOf(project);
  const deployment = deploymentFilesOf(project);
  const xml = project.filesMatching(/\.xml$/).filter(isResource);
  const keys = [
    ...namesInCode(project),
    ...configs.flatMap(placeholdersIn),
    ...xml.flatMap((file) => keyNamesIn(file)).filter(({ before }) => XML_REFERENCE.test(before)),
    ...deployment.flatMap((file) => keyNamesIn(file)).filter(isSetting),
  ];
  const variablesRead = [
    ...project.sources.flatMap(({ file }) => stringsOf(file).flatMap((range) => variableMentionsIn(file, range))),
    ...configs.flatMap(({ file, entries }) => entries.flatMap(({ valueSpan }) => variableMentionsIn(file, valueSpan))),
    ...xml.flatMap((file) => variableMentionsIn(file)),
  ];
  const variablesDeployed = deployment.flatMap((file) => variableMentionsIn(file));
  return { keys: keys.flatMap(keyMention), variablesRead, variablesDeployed };
}

/** Possible keys in string literals, but for the parts of a condition, which only make a key together. */
export function namesInCode(project: Project): Name[] {
  return project.sources.flatMap((source) => {
    const names = stringsOf(source.file).flatMap((range) => keyNamesIn(source.file, range));
    const conditions = names.length === 0 ? [] : prefixedConditionsIn(source);
    return names.filter((name) => !conditions.some((condition) => contains(condition, name)));
  });
}

const stringsOf: (file: TextFile) => Range[] = oncePerFile((file) =>
  MAY_NAME_KEY.test(file.text) ? textRegionsOf(file).filter(({ kind }) => kind === 'string') : [],
);

// `a.b=${a.b}` is not a reference: the build fills it in from a property of its own.
function placeholdersIn({ file, entries }: ConfigFile): Name[] {
  return entries.flatMap((entry) =>
    keyNamesIn(file, entry.valueSpan).filter(
      ({ text, before }) => before.endsWith('${') && !isSameSetting(text, entry.name),
    ),
  );
}

function isSameSetting(a: string, b: string): boolean {
  return isSameKey(changeOf(a)?.to ?? a, changeOf(b)?.to ?? b);
}

function isSetting({ before, after }: Name): boolean {
  if (ARGUMENT.test(before)) return true;
  return LINE_OPENING.test(before) && (before.includes('name:') || /^["']?\s*(?:=|:\s*[^\s#])/.test(after));
}
