import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { Method } from '../../../syntax/outline.ts';
import type { SyntaxNode } from '../../../syntax/syntax-node.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { indentAt, indentUnit, reindent } from '../../../text/indentation.ts';
import { spanOf } from '../../../text/text-file.ts';
import { addMembers, removeMember } from '../code/members.ts';
import { statementsOf } from '../code/statements.ts';
import { Writer } from '../code/writer.ts';
import { type AdapterFamily, configureMethods, lineageIn } from '../model/adapters.ts';
import { BEAN } from '../names.ts';
import type { BeanNames } from './bean-names.ts';
import { asBeanMethod, dropNullability, dropOverride, dropThrows, openIfNeeded } from './signatures.ts';

const CUSTOMIZER = 'org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer';

/** Turns `configure(web)` into a `WebSecurityCustomizer` bean, or has a new bean of each adapter call it. */
export function writeWebCustomizers(project: Project, plan: Plan, family: AdapterFamily, names: BeanNames): void {
  const methods = configureMethods(project, family.members, 'web');
  const [method] = methods;
  const body = method?.body;
  if (method !== undefined && body?.type === 'block' && family.members.length === 1 && !/\breturn\b/.test(body.text)) {
    const writer = new Writer(project.sourceOf(method), plan);
    if (body.children.length === 2) plan.edit(removeMember(writer.source, method));
    else plan.edit(...convertInPlace(writer, method, body, names.nameFor(family.root, 'WebSecurityCustomizer')));
    return;
  }
  for (const kept of methods) {
    const source = project.sourceOf(kept);
    plan.edit(...dropOverride(project, family, kept), ...dropThrows(source, kept), ...dropNullability(source, kept));
  }
  for (const owner of family.adapters) {
    if (configureMethods(project, lineageIn(project, family, owner), 'web').length === 0) continue;
    const writer = new Writer(project.sourceOf(owner), plan);
    const name = names.nameFor(owner, 'WebSecurityCustomizer');
    const member = writer.isKotlin
      ? `${openIfNeeded(writer.source, { owner })}fun ${name}() = {{${CUSTOMIZER}}} { configure(it) }`
      : `public {{${CUSTOMIZER}}} ${name}() {\n\treturn this::configure;\n}`;
    plan.edit(...addMembers(writer.source, owner, [writer.fill(`@{{${BEAN}}}\n${member}`)], 'last'));
  }
}

function convertInPlace(writer: Writer, method: Method, body: SyntaxNode, name: string): Edit[] {
  const { source, isKotlin } = writer;
  const type = writer.type(CUSTOMIZER);
  const web = method.parameters[0]?.name ?? 'web';
  const parameters = method.node.child('formal_parameters', 'function_value_parameters') ?? method.nameSpan;
  const signature = [
    replace(parameters, '()'),
    ...asBeanMethod(writer, method, [`@${writer.type(BEAN)}`], name, type),
    ...dropThrows(source, method),
  ];
  if (isKotlin) return [...signature, replace(spanOf(source, body.start, body.start + 1), `= ${type} { ${web} ->`)];

  const statements = statementsOf(body).filter(({ text }) => text !== ';');
  const [only] = statements;
  if (statements.length === 1 && only?.type === 'expression_statement') {
    const stray = body.childrenOf(';').map((semicolon) => replace(semicolon, ''));
    return [...signature, insert(source, only.start, `return ${web} -> `), ...stray];
  }
  const outer = indentAt(source.text, method.nameSpan.start);
  const inner = outer + indentUnit(source.text);
  return [...signature, replace(body, `{\n${inner}return ${web} -> ${reindent(body.text, outer, inner)};\n${outer}}`)];
}
