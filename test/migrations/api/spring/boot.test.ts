import { describe, it } from 'vitest';
import { circularReferences } from '../../../../src/migrations/api/spring/boot/circular-references.ts';
import { constructorBinding } from '../../../../src/migrations/api/spring/boot/constructor-binding.ts';
import { portAnnotations } from '../../../../src/migrations/api/spring/boot/port-annotations.ts';
import { taskExecutorName } from '../../../../src/migrations/api/spring/boot/task-executor-name.ts';
import { crudImplementations } from '../../../../src/migrations/api/spring/data/crud-implementations.ts';
import { sortingRepositories } from '../../../../src/migrations/api/spring/data/sorting-repositories.ts';
import { checkPatch, KOTLIN } from '../../../support/patch-case.ts';
import { code, pom } from '../../../support/rule-harness.ts';

describe('constructor binding', () => {
  it('leaves the type, and moves on a constructor', () =>
    checkPatch(
      constructorBinding,
      code`
          import org.springframework.boot.context.properties.ConfigurationProperties;
        - import org.springframework.boot.context.properties.ConstructorBinding;
        + import org.springframework.boot.context.properties.bind.ConstructorBinding;

        - @ConstructorBinding
          @ConfigurationProperties("a")
          record Sample(String name) {}

          @ConfigurationProperties("b")
          class Several {
            @ConstructorBinding Several(String name) {}
            Several() {}
          }
      `,
    ));

  it('leaves a Kotlin class', () =>
    checkPatch(constructorBinding, {
      [KOTLIN]: code`
          import org.springframework.boot.context.properties.ConfigurationProperties
        - import org.springframework.boot.context.properties.ConstructorBinding

        - @ConstructorBinding
          @ConfigurationProperties("blog")
          data class Sample(var title: String)
      `,
    }));

  it('does not take over a constructor that was given beans', () =>
    checkPatch(
      constructorBinding,
      code`
        + import org.springframework.beans.factory.annotation.Autowired;
          import org.springframework.boot.context.properties.ConfigurationProperties;
          import org.springframework.core.env.Environment;

          @ConfigurationProperties("a")
          class Sample {
            private String name;

        +   @Autowired
            Sample(Environment environment) {}
          }
      `,
    ));
});

it('main code reads the server port as a property', () =>
  checkPatch(
    portAnnotations,
    code`
      + import org.springframework.beans.factory.annotation.Value;
      - import org.springframework.boot.web.server.LocalServerPort;

      - class Sample { @LocalServerPort int port; }
      + class Sample { @Value("\${local.server.port}") int port; }
    `,
  ));

describe('circular references', () => {
  const PROPERTIES = 'src/main/resources/application.properties';
  const beans = (injection: string) => code`
    import org.springframework.beans.factory.annotation.Autowired;
    import org.springframework.context.annotation.Bean;

    interface Pricing {}
    @Service class Prices implements Pricing { Prices(Basket basket) {} }
    class Basket {}
    @Configuration class Sample {
      ${injection} Pricing pricing;
      @Bean Basket basket() { return new Basket(); }
    }
  `;
  const on = (boot: string) => ({ 'pom.xml': pom({ boot }) });

  it('stay allowed where a cycle runs through an interface, a constructor and a bean method', () =>
    checkPatch(circularReferences, beans('@Autowired'), {
      before: on('2.5.15'),
      after: {
        [PROPERTIES]: code`
          # Some beans need each other, which Spring Boot allowed by default before 2.6
          spring.main.allow-circular-references=true
        `,
      },
      kept: [{ path: PROPERTIES, message: /`Prices` → `basket` → `Sample` → `Prices`/ }],
    }));

  it('are not allowed where the injection is lazy', () =>
    checkPatch(circularReferences, beans('@Autowired @Lazy'), { before: on('2.5.15') }));

  it('are not allowed where Boot forbade them already', () =>
    checkPatch(circularReferences, beans('@Autowired'), { before: on('2.6.0') }));
});

it('a sorting repository keeps its CRUD methods, unless it has them anyway', () =>
  checkPatch(
    sortingRepositories,
    code`
        import org.springframework.data.jpa.repository.JpaRepository;
      + import org.springframework.data.repository.CrudRepository;
        import org.springframework.data.repository.PagingAndSortingRepository;

      - interface Sample<T> extends PagingAndSortingRepository<T, Long> {}
      + interface Sample<T> extends PagingAndSortingRepository<T, Long>, CrudRepository<T, Long> {}
        interface Items extends JpaRepository<Item, Long>, PagingAndSortingRepository<Item, Long> {}
    `,
  ));

it("Boot's executor is called by the name that it still has, and one of the project's own as before", async () => {
  const patch = code`
      import org.springframework.scheduling.annotation.Async;

    - class Sample { @Async("taskExecutor") void run() {} }
    + class Sample { @Async("applicationTaskExecutor") void run() {} }
  `;
  await checkPatch(taskExecutorName, patch);
  await checkPatch(
    taskExecutorName,
    code`
      import org.springframework.scheduling.annotation.Async;

      class Sample { @Async("taskExecutor") void run() {} @Bean Executor taskExecutor() { return null; } }
    `,
  );
});

it('a repository written by hand gets the method that its interface gained', () =>
  checkPatch(
    crudImplementations,
    code`
        import org.springframework.data.repository.CrudRepository;

        class Sample implements CrudRepository<Album, String> {
          public void deleteById(String id) {}
      + 
      +   @Override
      +   public void deleteAllById(Iterable<? extends String> ids) {
      +     ids.forEach(this::deleteById);
      +   }
        }
    `,
  ));
