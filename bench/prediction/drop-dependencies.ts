import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nameOf } from '../../src/migrations/build/coordinates.ts';
import { applyEdits } from '../../src/text/edit.ts';
import type { Build } from '../../src/verify/builds.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { openWholeProject } from '../../src/workspace/whole-project.ts';

const UNRESOLVED =
  /version' for (\S+) is missing|Could not find ([\w.:-]+:[\w.:-]+)|(\S+:\S+) was not found in|(?:resolved:|artifact|dependencies at|descriptor for) (\S+:\S+(?:, \S+:\S+)*)/g;

/** Takes the dependencies that a log names as unresolved out of the build files, and gives their names. */
export async function dropDependencies(directory: string, { tool }: Build, log: string): Promise<string[]> {
  const failures = log.split('\n').filter((line) => /^\[ERROR\]|^\s*> Could not find/.test(line));
  const coordinates = [...failures.join('\n').matchAll(UNRESOLVED)].flatMap((match) =>
    match.slice(1).join('').split(', '),
  );
  const names = new Set(coordinates.map((coordinate) => coordinate.split(':').slice(0, 2).join(':')));

  const dropped = new Set<string>();
  let project = await openWholeProject(openSnapshot(directory));
  const own = new Set(project.allModules.map(({ name }) => name));
  for (const { id } of project.allModules.filter((module) => module.tool === tool)) {
    for (const name of names) {
      const module = project.module(id);
      const dependency = module?.dependencies.find((it) => !it.isConstraint && nameOf(it) === name);
      const file = dependency && project.files.get(dependency.path);
      if (module === undefined || dependency === undefined || file === undefined || own.has(dependency.artifact))
        continue;
      const changed = applyEdits(
        file,
        module.removeDependency(dependency).filter(({ path }) => path === file.path),
      );
      writeFileSync(join(directory, file.path), changed.text);
      project = project.with(new Map([[file.path, changed]]));
      dropped.add(name);
    }
  }
  return [...dropped];
}
