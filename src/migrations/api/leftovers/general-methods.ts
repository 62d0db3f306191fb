import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Creation } from '../../../syntax/outline.ts';

const TAKES_ANYTHING =
  /^(?:is(?:Not|Null|Empty|Inst)|(?:check|require|not|non)\w*Null|assert|verify|when|given|mock|spy|equal|hash|to(?:String|Json|JSON|Map)|format|copy|cast|invoke|default|(?:add|set|put|with|bind)(?:Variable|Attribute|Property|Data|Value|Object|Param\w*|Arg\w*|Var)?$|(?:eq|same|just|log|trace|debug|info|warn|error)$)/;
const HOLDS_ANYTHING =
  /Reflect|Bean|Object|Json|JSON|Gson|Field|Method|Option|Tuple|Pair|(?:Map|List|Set|Cache|Array)s?(?:Utils?)?$/;

/** Whether a call on one of these library types may take any object, judged by names alone. */
export function mayTakeAnything(call: Call | Creation, types: readonly string[]): boolean {
  if (call.kind === 'call' && TAKES_ANYTHING.test(call.name)) return true;
  return (
    types.length === 0 || types.some((type) => type.startsWith('java.') || HOLDS_ANYTHING.test(simpleNameOf(type)))
  );
}
