import type { Rule } from '../../../engine/rule.ts';
import type { EffectivePom } from '../../../project/maven/effective-pom.ts';
import { ensureInPom } from '../../../project/maven/pom-edit.ts';
import { redefine } from '../../../project/maven/property-scope.ts';
import type { XmlElement } from '../../../syntax/xml.ts';
import { branch, leaf, removeAndPrune } from '../../../syntax/xml-edit.ts';
import type { Edit } from '../../../text/edit.ts';
import { compareVersions, majorOf } from '../../../text/version.ts';
import { SYSTEM_REQUIREMENTS } from '../guides.ts';
import { isMaven } from '../../../project/maven/modules.ts';
import { updateEach } from '../update-each.ts';

export const compilerOptions: Rule = {
  id: 'build/maven-jdk-settings',
  reason: 'These settings tie the build to an older JDK, or are refused by the compiler of Java 17.',
  guide: SYSTEM_REQUIREMENTS,
  apply(project, plan) {
    updateEach(project.modules.filter(isMaven), plan, ({ model, javaVersion = plan.java }) => [
      ...removeBootClasspath(model),
      ...switchOffRelease(model),
      ...admitJdk(model, javaVersion),
    ]);
  },
};

function compilerSettings(model: EffectivePom): XmlElement[] {
  return model.pluginsNamed('maven-compiler-plugin').flatMap(({ element }) => element.descendants());
}

/** `rt.jar` went with Java 9, and `javac` refuses these options for later targets. */
function removeBootClasspath(model: EffectivePom): Edit[] {
  const refused = compilerSettings(model).flatMap((setting) => {
    if (['bootclasspath', 'extdirs', 'endorseddirs'].includes(setting.name)) return setting;
    if (!/^-(?:bootclasspath|extdirs|endorseddirs)$/.test(setting.text)) return [];
    const siblings = setting.parent?.children ?? [];
    return siblings.slice(siblings.indexOf(setting), siblings.indexOf(setting) + 2);
  });
  return removeAndPrune(refused);
}

/** Boot 3's parent compiles with `--release`, which hides the JDK's internals and rules out `--add-exports`. */
function switchOffRelease(model: EffectivePom): Edit[] {
  const opensJdk = compilerSettings(model).some(({ text }) => /^(?:--add-exports|-XDignore\.symbol\.file)/.test(text));
  if (!opensJdk || !model.hasStarterParent) return [];
  const levels = ['source', 'target'].map((name) => leaf(`maven.compiler.${name}`, '${java.version}'));
  return ensureInPom(model.top.project, branch('properties', '<maven.compiler.release/>', ...levels));
}

function admitJdk(model: EffectivePom, java: number): Edit[] {
  const literalsOf = (plugin: string, rule: string): ReturnType<typeof model.properties.literalsOf> =>
    model
      .pluginsNamed(plugin)
      .flatMap(({ element }) => element.descendants(rule).flatMap((setting) => setting.all('version')))
      .flatMap((version) => model.properties.literalsOf(version));
  const enforced = literalsOf('maven-enforcer-plugin', 'requireJavaVersion').filter(
    ({ text }) => /^[[(]/.test(text) && !isInRanges(java, model.properties.resolve(text) ?? '[,]'),
  );
  const toolchains = literalsOf('maven-toolchains-plugin', 'jdk').filter(({ text }) =>
    /^[[(]/.test(text) ? !isInRanges(java, text) : (majorOf(text) ?? java) < java,
  );
  return [
    ...enforced.flatMap((literal) => redefine(literal, `[${java},)`)),
    ...toolchains.flatMap((literal) => redefine(literal, String(java))),
  ];
}

/** Whether Maven version ranges such as `[1.8,9),[11,12)` admit an update release of a JDK. */
function isInRanges(java: number, ranges: string): boolean {
  const release = `${java}.0.99`;
  return [...ranges.matchAll(/[[(]\s*([^,\])]*)(?:,\s*([^\])]*))?[\])]/g)].some(
    ([, lower = '', upper = lower]) =>
      compareVersions(lower, release) <= 0 && (upper === '' || compareVersions(release, upper) <= 0),
  );
}
