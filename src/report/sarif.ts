import type { Log, Run, Result as SarifResult } from 'sarif';
import type { Finding, Result, Severity } from '../engine/result.ts';

const LEVELS: Readonly<Record<Severity, SarifResult.level>> = { blocker: 'error', review: 'warning', native: 'note' };

export interface SarifInput {
  readonly result: Result;
  /** From the top of the repository to the migrated folder, with a final slash. */
  readonly prefix: string;
}

/** The findings as SARIF 2.1.0, with one run for each result. */
export function sarifOf(inputs: readonly SarifInput[], toolVersion: string): Log {
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: inputs.map((input) => runOf(input, toolVersion)),
  };
}

function runOf({ result, prefix }: SarifInput, version: string): Run {
  const reported = new Set(result.findings.map((finding) => finding.rule));
  const rules = result.rules
    .filter((rule) => reported.has(rule.id))
    .map(({ id, stage, reason, guide }) => ({
      id,
      shortDescription: { text: reason },
      helpUri: guide,
      properties: { tags: [stage] },
    }));
  return {
    tool: { driver: { name: 'Bootlift', version, rules } },
    results: result.findings.map((finding) => resultOf(finding, prefix)),
  };
}

function resultOf({ rule, severity, path, line, message, fix }: Finding, prefix: string): SarifResult {
  const uri = (prefix + path).split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: rule,
    level: LEVELS[severity],
    // In a SARIF message, `[text](target)` is a link.
    message: { text: `${message} ${fix}`.replace(/\](?=\()/g, '\\]') },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    properties: { severity },
  };
}
