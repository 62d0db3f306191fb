import { describe, expect, it } from 'vitest';
import { configurationOf } from '../../../src/project/config/configuration.ts';
import { projectOf } from '../../support/rule-harness.ts';

async function configurationWith(files) {
  const project = await projectOf(files);
  return configurationOf(project, project.modules[0]);
}

describe("a module's configuration", () => {
  it('has each value under its canonical key, with its profile and whether it is for tests', async () => {
    const { entries } = await configurationWith({
      'src/main/resources/application.yml':
        'a:\n  longName: [x]\n  "[b.C]": ~\n---\nspring.config.activate.on-profile: dev\n',
      'src/test/resources/application-it.properties': 'a.LONG_NAME=y',
    });
    expect(entries.map(({ key, value, profile, isTest }) => [key, value, profile, isTest])).toEqual([
      ['a.long-name[0]', 'x', undefined, false],
      ['a[b.C]', '', undefined, false],
      ['spring.config.activate.on-profile', 'dev', 'dev', false],
      ['a.long-name', 'y', 'it', true],
    ]);
  });

  it('ranks files as Boot does, and follows imports', async () => {
    const configuration = await configurationWith({
      'src/main/resources/application.properties':
        'a=properties\nb=properties\nspring.config.import=optional:classpath:more.yml',
      'src/main/resources/application.yml': 'a: yaml\n',
      'src/main/resources/config/application.yml': 'b: config\n',
      'src/main/resources/application-dev.yml': 'a: dev\n',
      'src/main/resources/more.yml': 'c: imported\n',
    });
    expect(['a', 'b', 'c'].map((key) => configuration.base(key).value)).toEqual(['properties', 'config', 'imported']);
  });

  it('follows merge keys, and resolves placeholders without looping', async () => {
    const configuration = await configurationWith({
      'src/main/resources/application.yml':
        'x: &x {a: 1, b: 2}\ny:\n  <<: *x\n  b: ${MISSING:${x.a}},${UNKNOWN}\nloop: ${loop}\n',
    });
    expect(configuration.valuesOf('y.a')).toEqual(['1']);
    expect(configuration.valuesOf('y.b')).toEqual(['1', '${UNKNOWN}']);
    expect(configuration.valuesOf('loop')).toEqual(['${loop}']);
  });
});
