import { describe, expect, it } from 'vitest';
import { lostLibraries } from '../../../../src/migrations/api/leftovers/lost-libraries.ts';
import { bootVersion } from '../../../../src/migrations/build/boot-version.ts';
import { blocks } from '../../../support/blocker-case.ts';
import { JAVA } from '../../../support/patch-case.ts';
import { code, pom, projectOf, runRules } from '../../../support/rule-harness.ts';

const starter = (name: string) => `org.springframework.boot:spring-boot-starter-${name}`;
const using = (type: string) => `import ${type};\nclass Sample { ${type.replace(/.*\./, '')} value; }\n`;

async function added(dependencies: string[], files: Record<string, string>, boot = '2.7.18') {
  const rules = [bootVersion, lostLibraries];
  const { texts, findings } = await runRules(rules, { 'pom.xml': pom({ boot, dependencies }), ...files });
  expect(findings).toEqual([]);
  expect((await runRules(rules, texts, { rerun: true })).texts).toEqual(texts);
  return (await projectOf(texts)).modules[0]!.dependencies.filter(
    ({ artifact }) => !dependencies.some((it) => it.split(':')[1] === artifact),
  ).map(({ artifact, version, scope }) => [artifact, version?.value, scope].filter(Boolean).join(' '));
}

describe('a library that a dependency no longer brings', () => {
  const mqtt = 'org.springframework.integration:spring-integration-mqtt';
  const yaml = using('com.fasterxml.jackson.dataformat.yaml.YAMLFactory');

  it('is declared, with a version unless Boot manages it', async () => {
    expect(await added([mqtt], { [JAVA]: using('org.eclipse.paho.client.mqttv3.MqttClient') })).toEqual([
      'org.eclipse.paho.client.mqttv3 1.2.5 compile',
    ]);
    expect(await added([starter('data-elasticsearch')], { [JAVA]: yaml })).toEqual(['jackson-dataformat-yaml compile']);
  });

  it('is declared for tests alone where only they use it', async () => {
    expect(await added([starter('data-elasticsearch')], { 'src/test/java/Sample.java': yaml })).toEqual([
      'jackson-dataformat-yaml test',
    ]);
  });

  it('is left out where another dependency brings it, but not one for tests alone', async () => {
    const files = { [JAVA]: using('net.bytebuddy.ByteBuddy') };
    expect(await added([starter('data-jpa'), starter('test')], files)).toEqual([]);
    expect(await added([starter('data-jpa'), `${starter('test')}::test`], files)).toEqual(['byte-buddy compile']);
  });

  it('is left out where it must have come from elsewhere on that Boot line', async () => {
    const files = { [JAVA]: using('org.dom4j.Document') };
    expect(await added([starter('data-jpa')], files, '2.1.18.RELEASE')).toEqual(['dom4j 2.1.4 compile']);
    expect(await added([starter('data-jpa')], files)).toEqual([]);
  });

  it('is a blocker, once for a file, where it does not go with Boot 3', async () => {
    const text = code`
      import org.neo4j.ogm.annotation.NodeEntity; // came with \`spring-boot-starter-data-neo4j\`
      import org.neo4j.ogm.annotation.Relationship;

      @NodeEntity class Sample { @Relationship Sample next; }
    `;
    const boot = '2.3.12.RELEASE';
    await blocks(text, { 'pom.xml': pom({ boot, dependencies: [starter('data-neo4j')] }) });
    await blocks(text.replace(/ \/\/.*/, ''), {
      'pom.xml': pom({ boot, dependencies: [starter('data-neo4j'), 'org.neo4j:neo4j-ogm-bolt-driver:3.2.24'] }),
    });
  });
});
