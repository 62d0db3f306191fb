import { pom, runRules } from '../../../support/rule-harness.ts';

export const PROPERTIES = 'src/main/resources/application.properties';
export const ENTITY = 'src/main/java/shop/Item.java';

/** An entity whose members start on line 5. */
export function entity(members: string, name = 'Item') {
  const imports = 'import jakarta.persistence.*; import java.time.*; import java.util.*;';
  return {
    [`src/main/java/shop/${name}.java`]: `package shop;\n${imports}\n@Entity\nclass ${name} {\n${members}\n}\n`,
  };
}

export function build(boot: string, ...dependencies: string[]) {
  return { 'pom.xml': pom({ boot, dependencies }) };
}

/** The lines of `application.properties` after the rules, without comments and Hibernate's prefix. */
export async function settingsAfter(rules, files) {
  const { texts } = await runRules(rules, files);
  const lines = (texts[PROPERTIES] ?? '').split('\n').filter((line) => /^\w/.test(line));
  return lines.map((line) => line.replace('spring.jpa.properties.hibernate.', ''));
}
