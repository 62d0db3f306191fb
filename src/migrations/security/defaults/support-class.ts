import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { directoryOf } from '../../../text/paths.ts';
import { addMembers } from '../code/members.ts';
import { writeSibling } from '../../shared/new-source.ts';
import { Writer } from '../code/writer.ts';
import { chainsOf } from '../model/chains.ts';
import { canMeet, securitySources } from '../model/sources.ts';
import type { SupportMember } from './support-members.ts';

const NAME = 'Security5Defaults';
const COMMENT = 'What Spring Security 5 did by default. Drop a call to adopt the new default.';

/** How a file calls a member of the support class beside it. Later steps add the class and the member if need be. */
export function useSupport(project: Project, { source, plan }: Writer, member: SupportMember): string {
  const name = classNameFor(project, source);
  plan.afterwards((current, later) => {
    const declaration = source.language === 'kotlin' ? `internal object ${name}` : `final class ${name}`;
    const members = source.language === 'kotlin' ? [] : [`private ${name}() {\n}`];
    const path = writeSibling(current, later, current.sourceOf(source), {
      name,
      comment: COMMENT,
      declaration,
      members,
    });
    later.afterwards((withClass, last) => addMember(withClass, last, path, member));
  });
  return `${name}.${member.name}`;
}

function addMember(project: Project, plan: Plan, path: string, member: SupportMember): void {
  const source = project.source(path);
  const [type] = source?.outline.types ?? [];
  if (source === undefined || type === undefined || type.methods.some(({ name }) => name === member.name)) return;
  const code = new Writer(source, plan).fill(`${member.comment.replace(/^/gm, '// ')}\n${member[source.language]}`);
  plan.edit(...addMembers(source, type, [code], 'last'));
}

// A package that is spread over several source folders needs a class of another name in each.
function classNameFor(project: Project, source: SourceFile): string {
  const placeOf = ({ isTest, path, language }: SourceFile): string =>
    `${Number(isTest)} ${directoryOf(path)} ${language}`;
  const namesakes = securitySources(project).filter(
    (it) => it.packageName === source.packageName && chainsOf(it).length > 0 && canMeet(project, source, it),
  );
  const index = [...new Set(namesakes.map(placeOf))].sort().indexOf(placeOf(source));
  return index <= 0 ? NAME : `${source.isTest ? 'Test' : ''}${NAME}${index > 1 || !source.isTest ? index + 1 : ''}`;
}
