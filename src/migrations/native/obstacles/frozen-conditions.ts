import type { Plan, Rule } from '../../../engine/rule.ts';
import { type Configuration, configurationOf } from '../../../project/config/configuration.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { listedIn } from '../../../syntax/attribute-values.ts';
import type { Annotation, Expression } from '../../../syntax/outline.ts';
import { codeList } from '../../../text/code-list.ts';
import { mainSourcesMentioning, reportObstacle } from './common.ts';
import { profileSwitchesIn } from './profile-switches.ts';

const PROFILE = 'org.springframework.context.annotation.Profile';
const CONDITIONAL = 'org.springframework.context.annotation.Conditional';
const bootConditions = (...names: string[]): string[] =>
  names.map((name) => `org.springframework.boot.autoconfigure.condition.ConditionalOn${name}`);
const ON_PROPERTY = bootConditions('Property', 'BooleanProperty');
const ON_SURROUNDINGS = bootConditions('Expression', 'CloudPlatform', 'Jndi');
const READS_SURROUNDINGS = ['getEnvironment', '.environment', 'getenv', 'getProperty'];

const CHOOSE_PROFILES =
  'Build one image for each set of profiles: name them in `<profiles>` of the `process-aot` goal, or as `--spring.profiles.active` in the `args` of `processAot`.';
const CHOOSE_VALUE =
  'Give AOT processing the value that production has, or always create the bean and decide inside it.';

export const frozenConditions: Rule = {
  id: 'native/frozen-conditions',
  reason:
    'AOT processing decides once, in the build, which beans exist: profiles and flags set at run time do not change that.',
  guide: 'https://docs.spring.io/spring-boot/3.5/how-to/aot.html',
  apply(project, plan) {
    for (const source of mainSourcesMentioning(project, '@Profile', '.Profile', 'Conditional')) {
      reportProfiles(source, plan);
      reportConditions(source, project, plan);
    }
    for (const module of project.modules) reportSwitches(configurationOf(project, module).main, plan);
  },
};

function reportProfiles(source: SourceFile, plan: Plan): void {
  for (const annotation of source.annotationsOf(PROFILE)) {
    const profiles = stringsOf(source, annotation.attributes.get('value')).join('` or `');
    const message = `The profile \`${profiles}\` decides on this bean when the image is built, not when it runs.`;
    reportObstacle(plan, annotation, { message, fix: CHOOSE_PROFILES });
  }
}

function reportConditions(source: SourceFile, project: Project, plan: Plan): void {
  const report = (annotation: Annotation, condition: string): void =>
    reportObstacle(plan, annotation, {
      message: `\`${condition}\` decides on this bean when the image is built, not when it runs.`,
      fix: CHOOSE_VALUE,
    });
  for (const annotation of source.annotationsOf(...ON_PROPERTY))
    report(annotation, keysOf(source, annotation).join('` with `'));
  for (const annotation of source.annotationsOf(...ON_SURROUNDINGS))
    report(annotation, annotation.text.replace(/\s+/g, ' '));
  for (const annotation of source.annotationsOf(CONDITIONAL)) {
    for (const condition of listedIn(annotation.attributes.get('value'))) {
      const type =
        condition.kind === 'class' ? project.findType(source.resolveType(condition.type).name, source) : undefined;
      if (type !== undefined && READS_SURROUNDINGS.some((call) => type.text.includes(call)))
        report(annotation, type.name);
    }
  }
}

function reportSwitches(configuration: Configuration, plan: Plan): void {
  for (const entries of profileSwitchesIn(configuration)) {
    const [first] = entries;
    if (first === undefined) continue;
    const keys = codeList(entries.map(({ key }) => key.replace(/\[\d+\]$/, '')));
    const message = `Under the profile \`${first.profile}\`, ${keys} can change which beans Boot creates. In an image that is decided by the build.`;
    reportObstacle(plan, first, { message, fix: CHOOSE_PROFILES });
  }
}

function keysOf(source: SourceFile, { attributes }: Annotation): string[] {
  const [prefix = ''] = stringsOf(source, attributes.get('prefix'));
  const names = stringsOf(source, attributes.get('name') ?? attributes.get('value'));
  return names.map((name) => (prefix === '' ? name : `${prefix.replace(/\.$/, '')}.${name}`));
}

function stringsOf(source: SourceFile, value: Expression | undefined): string[] {
  return listedIn(value).map((part) => source.constantOf(part) ?? part.text);
}
