import type { Plan, Rule } from '../../../../engine/rule.ts';
import { replace } from '../../../../text/edit.ts';
import { spanOf, type TextFile } from '../../../../text/text-file.ts';

const TEMPLATES = /(^|\/)src\/main\/.*\.html?$/;
const WEB_OBJECT = /#(request|httpServletRequest|session|httpSession|response|servletContext)\b(?:\??\.(\w+)(\(\))?)?/g;
/** Thymeleaf refuses `#ctx` in links, unescaped text, event handlers and unknown attributes. */
const ALLOWING_CONTEXT =
  /^(\[\[|th[:-](text|if|unless|value|with|each|switch|case|class|classappend|selected|checked)\s*=)$/;
const EXPRESSION_START = /\[[[(]|\bth[:-][\w-]+\s*=/g;
const FORBIDDEN_TYPE =
  /\bT\((java\.lang\.(?:System|Runtime|Thread|Class)|(?:org\.springframework|com\.fasterxml)\.[\w.]+)\)/g;
const REQUEST = '#ctx.getExchange().request';

/** What stands for a getter of the request or session; the arguments of a call stay. */
const REQUEST_MEMBERS: Readonly<Record<string, string | undefined>> = {
  attribute: '#ctx.getExchange().getAttributeValue',
  contextPath: `${REQUEST}.contextPath`,
  header: `${REQUEST}.getHeaderValue`,
  method: `${REQUEST}.method`,
  parameter: `${REQUEST}.getParameterValue`,
  queryString: `${REQUEST}.queryString`,
  requestURI: `${REQUEST}.requestURI`,
  scheme: `${REQUEST}.scheme`,
  serverName: `${REQUEST}.serverName`,
  serverPort: `${REQUEST}.serverPort`,
  remoteUser: '#ctx.getExchange().principal?.name',
  userPrincipal: '#ctx.getExchange().principal',
};
const SESSION_MEMBERS: Readonly<Record<string, string | undefined>> = { attribute: 'session.get' };

const MODEL_FIX =
  'Put the value in the model, for all pages through a `@ModelAttribute` method of a `@ControllerAdvice`.';

export const thymeleafTemplates: Rule = {
  id: 'api/thymeleaf-templates',
  reason: 'Thymeleaf 3.1 no longer gives templates `#request`, `#session`, `#response` or `#servletContext`.',
  guide: 'https://www.thymeleaf.org/doc/articles/thymeleaf31whatsnew.html',
  apply(project, plan) {
    for (const file of project.filesMatching(TEMPLATES)) {
      if (!/\bth[:-]|\[[[(]\$\{/.test(file.text)) continue;
      replaceWebObjects(plan, file);
      reportForbiddenTypes(plan, file);
    }
  },
};

function replaceWebObjects(plan: Plan, file: TextFile): void {
  for (const { 0: written, 1: object = '', 2: member = '', index } of file.text.matchAll(WEB_OBJECT)) {
    if (!isInExpression(file.text, index)) continue;
    const at = spanOf(file, index, index + written.length);
    const property = member.replace(/^get([A-Z])/, (_, initial: string) => initial.toLowerCase());
    const successor = (/request/i.test(object) ? REQUEST_MEMBERS : /session/i.test(object) ? SESSION_MEMBERS : {})[
      property
    ];
    const opening = file.text.slice(0, index).match(EXPRESSION_START)?.at(-1) ?? '';
    if (typeof successor === 'string' && (!successor.startsWith('#ctx') || ALLOWING_CONTEXT.test(opening))) {
      plan.edit(replace(at, successor));
    } else {
      plan.report({
        severity: 'review',
        at,
        message: `This page will fail to render: \`#${object}\` is gone from Thymeleaf.`,
        fix: MODEL_FIX,
      });
    }
  }
}

function reportForbiddenTypes(plan: Plan, file: TextFile): void {
  for (const { 1: type, index } of file.text.matchAll(FORBIDDEN_TYPE)) {
    const message = `This page will fail to render: Thymeleaf no longer lets templates use \`${type}\`.`;
    plan.report({ severity: 'review', at: spanOf(file, index), message, fix: MODEL_FIX });
  }
}

// Elsewhere `#request` is an anchor or a CSS selector.
function isInExpression(text: string, offset: number): boolean {
  const opening = Math.max(text.lastIndexOf('${', offset), text.lastIndexOf('*{', offset));
  return opening > text.lastIndexOf('}', offset) && !/['"]/.test(text.charAt(offset - 1));
}
