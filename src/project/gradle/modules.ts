import { isInside } from '../../text/paths.ts';
import type { Files } from '../files.ts';

import { GradleBuild } from './build.ts';
import { type BuildLayout, findBuilds } from './layout.ts';
import { GradleModule } from './module.ts';
import { pluginRequestOf } from './plugin-request.ts';
import { GradleProject } from './project.ts';

const MAKES_PLUGINS = /^(?:kotlin-dsl|groovy-gradle-plugin|java-gradle-plugin)$/;

/** The projects of every Gradle build, without those of builds that only make plugins. */
export function readGradleModules(files: Files): GradleModule[] {
  const layouts = findBuilds(files);
  const included = new Set(layouts.flatMap(({ includedBuilds }) => includedBuilds));
  const logic = layouts.filter((layout) => included.has(layout.directory) && makesPlugins(layout));
  const others = layouts.filter(({ directory }) => !logic.some((other) => isInside(directory, other.directory)));
  return others.flatMap((layout) => {
    const own = logic.filter(({ directory }) => layout.includedBuilds.includes(directory));
    const build = new GradleBuild(
      files,
      layout,
      own.map((other) => new GradleBuild(files, other, [])),
    );
    return GradleProject.allOf(build).flatMap((project) => {
      const script = project.script ?? layout.settings;
      return script === undefined ? [] : new GradleModule(project, script.file);
    });
  });
}

function makesPlugins({ directory, projects }: BuildLayout): boolean {
  const statements = projects.flatMap(({ script }) => script?.statements ?? []);
  return (
    directory.endsWith('buildSrc') ||
    statements.some((statement) => MAKES_PLUGINS.test(pluginRequestOf(statement)?.id ?? ''))
  );
}
