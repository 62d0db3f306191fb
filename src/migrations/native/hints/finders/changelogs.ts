import { directoryOf, joinPath } from '../../../../text/paths.ts';
import { spanOf } from '../../../../text/text-file.ts';
import type { Survey } from '../survey.ts';
import { CLASSPATH_PREFIX, hintLocation } from './locations.ts';

const REFERENCE = /\b(?:file|path)["']?\s*[=:]\s*["']?([^\s"'<>,]+)/g;

/** A Liquibase changelog includes other changelogs, scripts and data files. Run it after the finders of resources. */
export function findChangelogParts(survey: Survey): void {
  const named = survey.found.flatMap(({ need, at }) => (need.kind === 'resource' ? [{ name: need.pattern, at }] : []));
  const defaults = survey.modules.map((module) => ({
    name: 'db/changelog/db.changelog-master.yaml',
    at: module.buildFile,
  }));
  const pending = [...named, ...defaults];
  for (const { name, at } of pending) {
    const resources = survey.classpathAt(at).resources();
    const path = /\.(?:xml|ya?ml|json)$/.test(name) ? resources.get(name) : undefined;
    const file = path === undefined ? undefined : survey.project.files.get(path);
    if (!file?.text.includes('databaseChangeLog') || !survey.isNew(`changelog ${name}`, file)) continue;

    for (const { 1: written = '', index } of file.text.matchAll(REFERENCE)) {
      const reference = written.replace(CLASSPATH_PREFIX, '');
      const candidates = [joinPath('/', reference), joinPath('/', directoryOf(name), reference)].map((one) =>
        one.slice(1),
      );
      const parts = [...resources.keys()].filter((one) =>
        candidates.some((part) => one === part || one.startsWith(`${part}/`)),
      );
      for (const part of parts) {
        // By the folder, so that the next changelog is covered without another run.
        const cause = { at: spanOf(file, index), action: 'includes it' };
        hintLocation(survey, directoryOf(part) === '' ? part : `${directoryOf(part)}/`, cause);
        pending.push({ name: part, at: file });
      }
    }
  }
}
