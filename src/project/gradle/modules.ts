import { isInside } from '../../text/paths.ts';
import type { Files } from '../files.ts';
import { bootOfEach } from './boot.ts';
import { GradleBuild } from './build.ts';
import { type BuildLayout, findBuilds } from './layout.ts';
import { GradleModule } from './module.ts';
import { pluginRequestOf } from './plugin-request.ts';
import { GradleProject } from './project.ts';

const MAKES_PLUGINS = /^(?:kotlin-dsl|groovy-gradle-plugin|java-gradle-plugin)$/;

/** The projects of every Gradle build, without those of builds that only make plugins. */
export function readGradleModules(files: Files): GradleModule[] {
  const layouts = findBuilds(files);
  const logic = layouts.filter(isBuildLogic);
  const outside = ({ directory }: BuildLayout): boolean => !logic.some((other) => isInside(directory, other.directory));
  return layouts.filter(outside).flatMap((layout) => {
    const included = logic.filter(({ directory }) => layout.includedBuilds.includes(directory));
    const build = new GradleBuild(
      files,
      layout,
      included.map((other) => new GradleBuild(files, other, [])),
    );
    const projects = GradleProject.allOf(build);
    const boots = bootOfEach(projects);
    return projects.flatMap((project) => {
      const script = project.script ?? layout.settings;
      return script === undefined ? [] : new GradleModule(project, script.file, boots.get(project));
    });
  });

  function isBuildLogic({ directory, projects }: BuildLayout): boolean {
    if (!layouts.some(({ includedBuilds }) => includedBuilds.includes(directory))) return false;
    const statements = projects.flatMap(({ script }) => script?.statements ?? []);
    const makesPlugins = statements.some((statement) => MAKES_PLUGINS.test(pluginRequestOf(statement)?.id ?? ''));
    return makesPlugins || directory.endsWith('buildSrc');
  }
}
