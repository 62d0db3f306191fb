import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { nativeWorkflow } from '../../../../../src/migrations/native/build/workflow/native-workflow.ts';
import { applicationIn, GROOVY_PLUGINS } from '../../../../support/gradle.ts';
import { checkRule, pom, runRules } from '../../../../support/rule-harness.ts';

const PATH = '.github/workflows/native-image.yml';
const STARTER = 'org.springframework.boot:spring-boot-starter';

async function workflowOf(files: Record<string, string>) {
  const { texts, findings } = await runRules(nativeWorkflow, files);
  const workflow = parse(texts[PATH]!);
  return { workflow, findings, rows: workflow.jobs['native-image'].strategy.matrix.include };
}

describe('the native image workflow', () => {
  it('runs on the migration branch and on demand only, and can only read', async () => {
    const { workflow } = await workflowOf(applicationIn(''));
    expect(workflow.on).toEqual({ push: { branches: ['bootlift/**'] }, workflow_dispatch: null });
    expect(workflow.permissions).toEqual({ contents: 'read' });
  });

  it('has a job for each application, of either tool', async () => {
    const { rows } = await workflowOf({
      ...applicationIn('shop/'),
      'shop/pom.xml': pom({ dependencies: [`${STARTER}-web`, `${STARTER}-actuator`] }),
      'shop/src/main/resources/application.properties': 'server.servlet.context-path=/shop/',
      ...applicationIn('jobs/mail/'),
      'jobs/gradlew': '',
      'jobs/settings.gradle': "include 'mail'",
      'jobs/mail/build.gradle': GROOVY_PLUGINS,
    });
    expect(rows).toMatchObject([
      {
        root: 'shop',
        build: 'mvn --batch-mode -Pnative -DskipTests native:compile',
        output: 'target',
        probe: '/shop/actuator/health',
        'needs-services': false,
      },
      {
        root: 'jobs',
        build: 'bash gradlew -Pnative :mail:nativeCompile',
        output: 'mail/build/native/nativeCompile',
        probe: '',
      },
    ]);
  });

  it('says when the start depends on services that it lacks', async () => {
    const { rows, findings } = await workflowOf({
      ...applicationIn(''),
      'src/main/resources/application.yml': 'spring.datasource.url: jdbc:postgresql://db/a',
    });
    expect(rows).toMatchObject([{ 'needs-services': true }]);
    expect(findings).toMatchObject([{ severity: 'native' }]);
  });

  it('takes no folder name that a shell or a workflow would interpret', () =>
    checkRule(nativeWorkflow, {
      before: { ...applicationIn("it's $a/"), "it's $a/pom.xml": pom() },
      findings: [{ message: /unusual characters/ }],
    }));

  it('is never overwritten', () =>
    checkRule(nativeWorkflow, { before: { ...applicationIn(''), [PATH]: 'name: Mine\n' } }));
});
