import { describe, it } from 'vitest';
import { classNames } from '../../../../src/migrations/api/persistence/class-names.ts';
import { stricterMappings } from '../../../../src/migrations/api/persistence/stricter-mappings.ts';
import { typeAnnotations } from '../../../../src/migrations/api/persistence/type-annotations.ts';
import { userTypes } from '../../../../src/migrations/api/persistence/user-types.ts';
import { filterParameters } from '../../../../src/migrations/api/persistence/filter-parameters.ts';
import { checkPatch } from '../../../support/patch-case.ts';
import { checkMarked } from '../../../support/marked-changes.ts';
import { checkRule, code, pom } from '../../../support/rule-harness.ts';
import { ENTITY, entity, PROPERTIES } from './support.ts';

describe('@Type', () => {
  it('becomes the annotation for a built-in type, or goes', () =>
    checkMarked(typeAnnotations, {
      [ENTITY]: code`
        import jakarta.persistence.*;
        import org.hibernate.annotations.*;
        import org.hibernate.type.*;

        class Item {
            «@Lob →»@«Type(type = "text")→JdbcTypeCode(SqlTypes.LONG32VARCHAR)» String text;
            @«Type(type = "org.hibernate.type.YesNoType")→Convert(converter = YesNoConverter.class)» boolean sold;
            @«Type(type = "date")→Temporal(TemporalType.DATE)» Date day;
            @«Type(type = "materialized_blob")→Lob» byte[] getImage() { return null; }
            @«Type(type = "com.vladmihalcea.hibernate.type.array.IntArrayType")→JdbcTypeCode(SqlTypes.ARRAY)» int[] sizes;
            «@Type(type = "locale") →»Locale locale;
        }
      `,
    }));

  it("follows a definition in another file to hypersistence's class, in Kotlin too", () =>
    checkMarked([typeAnnotations, classNames], {
      'src/main/java/shop/Base.java': code`
        package shop;

        «import com.vladmihalcea.hibernate.type.json.JsonBinaryType;
        import org.hibernate.annotations.TypeDef;

        @TypeDef(name = "jsonb", typeClass = JsonBinaryType.class)
        →»class Base {}
      `,
      'src/main/kotlin/shop/Item.kt': code`
        package shop

        «→import io.hypersistence.utils.hibernate.type.json.JsonBinaryType
        »import org.hibernate.annotations.Type

        class Item {
            @field:Type(«type = "jsonb"→JsonBinaryType::class»)
            var details: String = ""
        }
      `,
    }));

  it('keeps its parameters, and maps a PostgreSQL enum natively', () =>
    checkMarked([typeAnnotations, classNames], {
      [ENTITY]: code`
        import «com.vladmihalcea→io.hypersistence.utils».hibernate.type.array.EnumArrayType;
        import org.hibernate.annotations.*;
        import org.hibernate.type.*;

        «@TypeDefs({@TypeDef(name = "array", typeClass = EnumArrayType.class), @TypeDef(name = "enum", typeClass = com.vladmihalcea.hibernate.type.basic.PostgreSQLEnumType.class)})
        →»class Item {
            @Type(«type = "array"→value = EnumArrayType.class», parameters = @Parameter(name = "sql_array_type", value = "state")) State[] states;
            @«Type(type = "enum")→JdbcTypeCode(SqlTypes.NAMED_ENUM)» State state;
        }
      `,
    }));

  it('is a blocker for a library with no port, and its definition stays', () =>
    checkMarked(
      typeAnnotations,
      {
        [ENTITY]: code`
          import org.hibernate.annotations.*;
          @TypeDef(name = "secret", typeClass = org.jasypt.hibernate5.type.EncryptedStringType.class)
          class Item {
              @Type(type = "secret") String code;
          }
        `,
      },
      [{ severity: 'blocker', line: 4, message: /`secret`/ }],
    ));
});

describe('a UserType', () => {
  const userType = (types, read, argument = '') => ({
    [ENTITY]: `import org.hibernate.usertype.UserType;\nclass Item implements UserType${argument} {\n${types}\nObject nullSafeGet(ResultSet row, ${read} }\n}`,
  });

  it('for one column is converted', () =>
    checkMarked(
      userTypes,
      userType(
        '«int[] sqlTypes→int getSqlType»() { return «new int[] {Types.CHAR}→Types.CHAR»; } Class«<Item>→» returnedClass() { return Item.class; }',
        '«String[] names→int position», S s, Object o) { return row.getString(«names[0]→position»);',
        '«→<Object>»',
      ),
    ));

  it('for several columns is left whole, as a blocker', () =>
    checkMarked(
      userTypes,
      userType(
        'int[] sqlTypes() { return new int[] {Types.CHAR}; }',
        'String[] names, S s, Object o) { return row.getString(names[0]) + row.getString(names[1]);',
      ),
      [{ severity: 'blocker', fix: /CompositeUserType/ }],
    ));
});

describe('dialects and naming strategies', () => {
  it('are renamed in configuration and code, but not when they still exist', () =>
    checkMarked(classNames, {
      [PROPERTIES]: code`
        a=org.hibernate.dialect.MySQL«5InnoDB→»Dialect
        b=org.hibernate.dialect.MySQL8Dialect
        c=«org.springframework.boot.orm.jpa.hibernate.SpringPhysical→org.hibernate.boot.model.naming.CamelCaseToUnderscores»NamingStrategy
        #d=org.hibernate.«→community.»dialect.Informix«10→»Dialect
      `,
      [ENTITY]:
        'import org.hibernate.Session;\nimport org.hibernate.dialect.PostgreSQL«95→»Dialect;\n\nclass Item extends PostgreSQL«95→»Dialect {}\n',
    }));

  it('bring the community module when they moved there', () =>
    checkRule(classNames, {
      before: { 'pom.xml': pom({ dependencies: ['a:b'] }), [PROPERTIES]: 'a=org.hibernate.dialect.FirebirdDialect' },
      after: {
        'pom.xml': pom({ dependencies: ['a:b', 'org.hibernate.orm:hibernate-community-dialects'] }),
        [PROPERTIES]: 'a=org.hibernate.community.dialect.FirebirdDialect',
      },
    }));

  it("are left when they are the project's own", () =>
    checkMarked(classNames, {
      [PROPERTIES]: 'a=org.hibernate.dialect.SQLiteDialect',
      'src/main/java/org/hibernate/dialect/SQLiteDialect.java': 'package org.hibernate.dialect; class SQLiteDialect {}',
    }));

  it('are reported when the new one keeps ids elsewhere', () =>
    checkMarked(
      classNames,
      { [PROPERTIES]: 'a=org.hibernate.dialect.MariaDB«53→»Dialect', ...entity('@Id @GeneratedValue Long id;') },
      [{ path: PROPERTIES, message: /sequences in tables/ }],
    ));
});

describe('a mapping that Hibernate 5 ignored', () => {
  it('is removed', () =>
    checkMarked(stricterMappings, {
      ...entity(code`
        @Id @GeneratedValue Long id;
        «@GeneratedValue →»Long number;
        @Column(«precision = 10, →»name = "scale"«, scale = 2→») Double price;
        @Column(scale = 2) java.math.BigDecimal cost;
        @Column(scale = 2, columnDefinition = "decimal(9,2)") double tax;
      `),
      'src/main/java/shop/Book.java':
        'package shop; import jakarta.persistence.*;\n@Entity «@Table(name = "book") →»class Book extends Item {}',
    }));

  it('does not include the table of a joined subclass', () =>
    checkMarked(stricterMappings, {
      [ENTITY]:
        'import jakarta.persistence.*;\n@Entity @Inheritance(strategy = InheritanceType.JOINED) class Item {}\n@Entity @Table(name = "book") class Book extends Item {}',
    }));
});

it("gives a filter's parameter a class where its type has no conversion", () =>
  checkPatch(
    filterParameters,
    code`
        import org.hibernate.annotations.*;

        @FilterDef(name = "visible", parameters = {
      -   @ParamDef(name = "tenant", type = "string"),
      +   @ParamDef(name = "tenant", type = String.class),
          @ParamDef(name = "active", type = "yes_no")})
        class Sample {}
    `,
  ));
