import { describe, it } from 'vitest';
import { logging } from '../../../src/migrations/config/logging.ts';
import { checkRule } from '../../support/rule-harness.ts';

const logback = (body) => ({ 'src/main/resources/logback-spring.xml': `<configuration>\n${body}\n</configuration>` });

describe('a Logback configuration', () => {
  it("gets a logger's level as an attribute, while a filter's stays text", () => {
    const withRoot = (level) => logback(`<filter><level>INFO</level></filter><root>\n${level}</root>`);
    return checkRule(logging, { before: withRoot('<level>WARN</level>'), after: withRoot('<level value="WARN"/>') });
  });

  it.each([
    ['<filter><evaluator><expression>true</expression></evaluator></filter>', 'review', /expressions/],
    ['<root level="INFO"><appender-ref ref="A"/><springProfile name="dev"/></root>', 'review', /springProfile/],
    ['<jmxConfigurator/>', 'review', /JMX/],
  ])('with %s is reported', (body, severity, message) =>
    checkRule(logging, { before: logback(body), findings: [{ severity, line: 2, message }] }),
  );

  it.each([
    '<!-- <jmxConfigurator/> -->',
    '<filter><evaluator class="ch.qos.logback.classic.boolex.OnMarkerEvaluator"/></filter>',
    '<appender name="A"></appender><logger name="a"/><springProfile name="dev"><root><appender-ref ref="A"/></root></springProfile><springProfile name="b"/>',
  ])('with %s is fine', (body) => checkRule(logging, { before: logback(body) }));
});
