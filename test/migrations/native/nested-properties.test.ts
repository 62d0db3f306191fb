import { it } from 'vitest';
import { nestedProperties } from '../../../src/migrations/native/nested-properties.ts';
import { checkRule, code } from '../../support/rule-harness.ts';
import { boot3Pom } from './hints/survey-of.ts';

const NESTED_IMPORT = 'import org.springframework.boot.context.properties.NestedConfigurationProperty';

it('marks the fields whose classes Boot would not follow, at any depth', async () => {
  const shop = code`
    package app;

    import java.util.List;
    import org.springframework.boot.context.properties.ConfigurationProperties;

    @lombok.Data
    @ConfigurationProperties("shop")
    public class Shop {
        /** Where it is. */
        private Address address;
        private Inner inner;
        private List<Till> tills;
        private Mode mode;
        private org.springframework.util.unit.DataSize limit;

        public static class Inner {}
    }
  `;
  const till = 'package app;\n\npublic record Till(int number, Address location) {}\n';
  await checkRule(nestedProperties, {
    before: {
      'pom.xml': boot3Pom(),
      'src/main/java/app/Shop.java': shop,
      'src/main/java/app/Till.java': till,
      'src/main/java/app/Address.java': 'package app;\n\npublic class Address { private Till hidden; }\n',
      'src/main/java/app/Mode.java': 'package app;\n\npublic enum Mode { OPEN }\n',
    },
    after: {
      'src/main/java/app/Shop.java': shop
        .replace('Properties;\n', `Properties;\n${NESTED_IMPORT};\n`)
        .replace('private Address', '@NestedConfigurationProperty\n    private Address'),
      'src/main/java/app/Till.java': till
        .replace('public', `${NESTED_IMPORT};\n\npublic`)
        .replace('Address', '@NestedConfigurationProperty Address'),
    },
  });
});

it("marks a Kotlin constructor's property", async () => {
  const shop = code`
    package app

    import org.springframework.boot.context.properties.ConfigurationProperties

    @ConfigurationProperties("shop")
    data class Shop(val address: Address)

    data class Address(val street: String)
  `;
  await checkRule(nestedProperties, {
    before: { 'pom.xml': boot3Pom(), 'src/main/kotlin/app/Shop.kt': shop },
    after: {
      'src/main/kotlin/app/Shop.kt': shop
        .replace('Properties\n', `Properties\n${NESTED_IMPORT}\n`)
        .replace('val address', '@NestedConfigurationProperty val address'),
    },
  });
});
