import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { meaningsOf } from '../../../project/types/type-names.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Span } from '../../../text/text-file.ts';
import { nameOf } from '../../build/coordinates.ts';
import { JAKARTA_GUIDE } from '../../jakarta/packages.ts';
import { librarySupertypesOf, libraryTypesOf } from '../../shared/library-types.ts';
import { isOverride, overridesOwnMethod } from '../../shared/overrides.ts';
import { calledTypesOf } from './certain-type.ts';
import { mayTakeAnything } from './general-methods.ts';
import { unchangedLibraryOf } from './unchanged-libraries.ts';
import { isUnindexedRemoval } from './unindexed.ts';

/** A place where a Jakarta type meets what one of these library types declares. */
interface Meeting {
  readonly at: Span;
  readonly types: readonly string[];
  readonly problem: string;
}

/** Types that a library asks for by name. An exception or a JSON value is as often taken as something more general. */
const HANDLE =
  /^jakarta\..*(?:Request|Response|Session|Context|Chain|Config|Cookie|EntityManager|Factory|MimeMessage)$/;
const REGISTERS = /^(?:set(?:Filter|Servlet|Listener)|addFilter(?:Before|After|At)?)$/;
const REGISTRAR = /^org\.springframework\.(?:boot\.web\.servlet\.\w+RegistrationBean|security\..*\.HttpSecurity)$/;

export const javaxLibraries: Rule = {
  id: 'api/javax-libraries',
  reason: 'A library that was compiled against `javax` types cannot be given their `jakarta` successors.',
  guide: JAKARTA_GUIDE,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('jakarta.', 'RegistrationBean', 'addFilter')) {
      const isUnchanged = (type: string): boolean =>
        !isUnindexedRemoval(project, type) && unchangedLibraryOf(project, source, type) !== undefined;
      const wasOnJakarta = project.original.source(source.path)?.importsFrom('jakarta') === true;
      if (wasOnJakarta || !mayMeet(source) || !source.imports.some(({ name }) => isUnchanged(name))) continue;

      const reported = new Set<string>();
      for (const { at, types, problem } of [...overrides(project, source), ...invocations(project, source)]) {
        const [type = ''] = types;
        const library = types.every(isUnchanged) ? unchangedLibraryOf(project, source, type) : undefined;
        if (library === undefined || reported.has(type)) continue;
        reported.add(type);
        plan.report({
          severity: 'blocker',
          at,
          message: `\`${simpleNameOf(type)}\` ${problem}: \`${nameOf(library)}\` is still the release that was built on \`javax\`.`,
          fix: 'Use a release of that library for Jakarta EE 9 or later, or replace it.',
        });
      }
    }
  },
};

function mayMeet(source: SourceFile): boolean {
  const isHandle = ({ name, isWildcard }: SourceFile['imports'][number]): boolean =>
    HANDLE.test(name) || (isWildcard && name.startsWith('jakarta.servlet'));
  return source.imports.some(isHandle) || source.mentions('RegistrationBean', 'addFilter');
}

function overrides(project: Project, source: SourceFile): Meeting[] {
  return source.outline.methods.filter(isOverride).flatMap((method) => {
    const { owner } = method;
    const handle = method.parameters
      .flatMap(({ type }) => (type ? meaningsOf(source, type.name, type) : []))
      .find((name) => HANDLE.test(name));
    if (owner === undefined || handle === undefined || overridesOwnMethod(project, method)) return [];
    if (owner.supertypes.some(({ text }) => text.includes('<') && text.includes(simpleNameOf(handle)))) return [];
    const problem = `has no \`${method.name}\` that takes a \`${handle}\``;
    return { at: method.nameSpan, types: librarySupertypesOf(project, owner), problem };
  });
}

function invocations(project: Project, source: SourceFile): Meeting[] {
  const { calls, creations } = source.outline;
  return [...calls, ...creations].flatMap((call) => {
    const [first] = call.arguments;
    if (first === undefined) return [];
    const handle = call.arguments.flatMap((value) => libraryTypesOf(project, value)).find((name) => HANDLE.test(name));
    const mayRegister =
      call.kind === 'creation' ? call.type.name.endsWith('RegistrationBean') : REGISTERS.test(call.name);
    const types = handle !== undefined || mayRegister ? calledTypesOf(project, call) : [];
    if (mayRegister && types.some((type) => REGISTRAR.test(type))) {
      return { at: first, types: libraryTypesOf(project, first), problem: 'is no part of the `jakarta.servlet` API' };
    }
    if (handle === undefined || mayTakeAnything(call, types)) return [];
    return { at: call.kind === 'call' ? call.nameSpan : call, types, problem: `does not take a \`${handle}\`` };
  });
}
