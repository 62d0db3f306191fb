import { generateHints } from '../../../../src/migrations/native/hints/generate-hints.ts';
import { pom, runRules } from '../../../support/rule-harness.ts';

export const APPLICATION = `package app;

import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class App {
    static int unused;
}
`;

export function boot3Pom(dependencies: string[] = []) {
  return pom({ boot: '3.5.16', dependencies: ['org.springframework.boot:spring-boot-starter-web', ...dependencies] });
}

/**
 * The hints and findings for a Boot 3 application. A `.java` or `.kt` name is a source in the package `app`, which
 * is put before its text; any other name is a resource. Hints read `kind target`, without that package.
 */
export async function surveyOf(files: Record<string, string>, dependencies: string[] = []) {
  const placed = Object.entries(files).map(([name, text]) => {
    if (name.endsWith('.java')) return [`src/main/java/app/${name}`, `package app; ${text}`];
    return name.endsWith('.kt')
      ? [`src/main/kotlin/app/${name}`, `package app\n${text}`]
      : [`src/main/resources/${name}`, text];
  });
  const result = await runRules(generateHints, {
    'pom.xml': boot3Pom(dependencies),
    'src/main/java/app/App.java': APPLICATION,
    ...Object.fromEntries(placed),
  });
  return {
    hints: [...new Set(result.hints.map(({ kind, target }) => `${kind} ${target.replace(/\bapp\./g, '')}`))].sort(),
    reasons: result.hints.map(({ reason }) => reason),
    findings: result.findings.map(
      ({ severity, path, line, message }) => `${severity} ${path.replace(/.*\//, '')}:${line} ${message}`,
    ),
    registrar: (result.texts['src/main/java/app/GeneratedRuntimeHints.java'] ?? '')
      .replace(/\(\s+/g, '(')
      .replace(/,\s+/g, ', '),
  };
}

/** One record for each name, each in the file's own package. */
export function records(...names: string[]) {
  return Object.fromEntries(names.map((name) => [`${name}.java`, `public record ${name}(String text) {}`]));
}
