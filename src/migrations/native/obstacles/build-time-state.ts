import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { isWithin } from '../../../syntax/names.ts';
import type { Call, Creation, Expression, TypeDeclaration } from '../../../syntax/outline.ts';
import { contains } from '../../../text/text-file.ts';
import { reportObstacle } from './common.ts';

const NATIVE_ARGUMENTS = /(?:^|\/)(?:native-image\.properties|pom\.xml|build\.gradle(?:\.kts)?)$/;
const INITIALISED = /--initialize-at-build-time=((?:[\w$.]+(?:,\s*\\?\s*)?)+)/g;
/** Calls and constructors whose result belongs to one moment, machine or process. */
const MOMENTARY_CALL =
  /^(?:System\.(?:getenv|getProperty|getProperties|currentTimeMillis|nanoTime)|\w+\.now|UUID\.randomUUID|Math\.random|InetAddress\.getLocalHost|Executors\.new\w+|(?:TimeZone|Locale)\.getDefault|ZoneId\.systemDefault)$/;
const MOMENTARY_TYPES = new Set(['Random', 'SecureRandom', 'SplittableRandom', 'Date', 'Thread', 'Timer']);

export const buildTimeState: Rule = {
  id: 'native/build-time-state',
  reason:
    'The static state of a class that is initialised in the build is stored in the image, and is the same in every run.',
  guide:
    'https://www.graalvm.org/latest/reference-manual/native-image/optimizations-and-performance/ClassInitialization/',
  apply(project, plan) {
    const names = initialisedAtBuildTime(project);
    if (names.length === 0) return;
    const isNamed = (name: string): boolean => names.some((prefix) => isWithin(name, prefix));
    for (const source of project.sources) {
      if (source.isTest || !(isNamed(source.packageName) || names.some((name) => isWithin(name, source.packageName))))
        continue;
      for (const value of [...source.outline.calls, ...source.outline.creations].filter(isMomentary)) {
        const type = initialiserAround(source, value);
        if (type === undefined || !isNamed(type.qualifiedName)) continue;
        reportObstacle(plan, value, {
          message: `\`${type.name}\` is initialised when the image is built, so this value comes from the build machine and is the same in every run.`,
          fix: 'Compute it when it is first used, or take the class out of `--initialize-at-build-time`.',
        });
      }
    }
  },
};

function initialisedAtBuildTime(project: Project): string[] {
  const lists = project.filesMatching(NATIVE_ARGUMENTS).flatMap(({ text }) => [...text.matchAll(INITIALISED)]);
  return lists.flatMap(([, list = '']) => list.replaceAll('$', '.').match(/[\w.]+/g) ?? []);
}

function isMomentary(value: Call | Creation): boolean {
  if (value.kind === 'creation')
    return MOMENTARY_TYPES.has(value.type.name) && (value.type.name !== 'Date' || value.arguments.length === 0);
  return MOMENTARY_CALL.test(`${value.receiver?.text}.${value.name}`);
}

/** The class whose static initialisation evaluates the expression. */
function initialiserAround(source: SourceFile, value: Expression): TypeDeclaration | undefined {
  const type = source.enclosingType(value);
  const isDeferred = source.enclosingMethod(value) ?? value.node.ancestor('lambda_expression', 'lambda_literal');
  if (type === undefined || isDeferred !== undefined) return undefined;
  const isStatic =
    type.kind === 'object' ||
    value.node.ancestor('static_initializer') !== undefined ||
    type.fields.some((field) => field.modifiers.includes('static') && contains(field, value));
  return isStatic ? type : undefined;
}
