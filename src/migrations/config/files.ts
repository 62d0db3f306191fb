import { type ConfigFile, readConfigFile } from '../../project/config/config-file.ts';
import { isApplicationFile } from '../../project/config/configuration.ts';
import { oncePerProject } from '../../project/once-per-project.ts';
import type { Project } from '../../project/project.ts';
import { isInside } from '../../text/paths.ts';
import type { TextFile } from '../../text/text-file.ts';
import { majorOf } from '../../text/version.ts';
import { isResource } from '../shared/application.ts';

const SETTINGS_FILE = /\.(?:properties|ya?ml)$/;
const HELM_VALUES = /(?:^|\/)values[^/]*$/;
const DEPLOYMENT_FILE =
  /\.(?:ya?ml|env|sh|bat|cmd|ps1|service|conf|tf|gradle|kts)$|(?:^|\/)(?:\.env[^/]*|pom\.xml|Procfile|Jenkinsfile|Makefile|[^/]*(?:[dD]ocker|Container)file[^/]*)$/;

/**
 * Files that match, in the modules being migrated and around them: a Compose file often lies above its modules.
 * Those around them are left out while the repository has other applications that stay on Boot 2.
 */
function filesInReach(project: Project, pattern: RegExp): TextFile[] {
  const others = project.allModules.filter((module) => module.boot && !project.modules.includes(module));
  const isShared = others.some(({ boot }) => majorOf(boot?.version.value) === 2);
  const isInReach = (path: string): boolean =>
    project.modulesOf(path).length > 0 || (!isShared && !others.some(({ directory }) => isInside(path, directory)));
  return project.files.paths
    .filter((path) => pattern.test(path) && isInReach(path))
    .flatMap((path) => project.files.get(path) ?? []);
}

/** Boot's own files, and others that hold its keys: property sources, imports, a config server's files. */
export const configFilesOf: (project: Project) => readonly ConfigFile[] = oncePerProject((project) =>
  filesInReach(project, SETTINGS_FILE).filter(holdsBootKeys).map(readConfigFile),
);

/** Files that start the application or describe where it runs. */
export function deploymentFilesOf(project: Project): TextFile[] {
  return filesInReach(project, DEPLOYMENT_FILE).filter(
    (file) => !SETTINGS_FILE.test(file.path) || !holdsBootKeys(file),
  );
}

function holdsBootKeys(file: TextFile): boolean {
  if (isApplicationFile(file.path)) return !/^apiVersion:/m.test(file.text);
  if (isResource(file)) return /^(?:spring|management|server|logging|feign)[.:]/m.test(file.text);
  return /^spring[.:]/m.test(file.text) && !HELM_VALUES.test(file.path) && !file.path.endsWith('gradle.properties');
}
