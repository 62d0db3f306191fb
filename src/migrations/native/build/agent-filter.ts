import type { Rule } from '../../../engine/rule.ts';
import { joinPath } from '../../../text/paths.ts';
import { applicationModules } from './native-modules.ts';

/** In the folder where a build runs. */
export const AGENT_FILTER = 'native-agent-filter.json';
export const AGENT_GUIDE =
  'https://www.graalvm.org/latest/reference-manual/native-image/metadata/AutomaticMetadataCollection/';

export const TEST_TOOLS = [
  'io.mockk',
  'junit',
  'net.bytebuddy',
  'org.apache.maven',
  'org.assertj',
  'org.gradle',
  'org.hamcrest',
  'org.jacoco',
  'org.junit',
  'org.mockito',
  'org.objenesis',
  'org.opentest4j',
  'org.spockframework',
  'org.springframework.boot.test',
  'org.springframework.mock',
  'org.springframework.security.test',
  'org.springframework.test',
  'org.testcontainers',
  'org.testng',
  'worker.org.gradle',
];

export const agentFilter: Rule = {
  id: 'native/agent-filter',
  reason: 'The tracing agent would otherwise record the reflection of test frameworks, which no image needs.',
  guide: AGENT_GUIDE,
  apply(project, plan) {
    const rules = ['"includeClasses": "**"', ...TEST_TOOLS.map((name) => `"excludeClasses": "${name}.**"`)];
    const text = `{\n  "rules": [\n${rules.map((rule) => `    { ${rule} }`).join(',\n')}\n  ]\n}\n`;
    for (const path of new Set(
      applicationModules(project).map(({ rootDirectory }) => joinPath(rootDirectory, AGENT_FILTER)),
    )) {
      if (!project.files.has(path)) plan.writeFile(path, text);
    }
  },
};
