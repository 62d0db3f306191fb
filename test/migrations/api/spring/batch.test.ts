import { describe, it } from 'vitest';
import { batchAutoConfiguration } from '../../../../src/migrations/api/spring/batch/auto-configuration.ts';
import { builderFactories } from '../../../../src/migrations/api/spring/batch/builder-factories.ts';
import { chunks } from '../../../../src/migrations/api/spring/batch/chunks.ts';
import { jobParameters } from '../../../../src/migrations/api/spring/batch/job-parameters.ts';
import { renamedMethods } from '../../../../src/migrations/api/spring/renamed-methods.ts';
import { checkPatch, KOTLIN } from '../../../support/patch-case.ts';
import { code, pom } from '../../../support/rule-harness.ts';

describe('builder factories', () => {
  it('are followed from a base class, through its constructor, to the files that use them', () =>
    checkPatch(builderFactories, {
      'src/main/java/Base.java': code`
        - import org.springframework.batch.core.configuration.annotation.StepBuilderFactory;
        + import org.springframework.batch.core.repository.JobRepository;
        + import org.springframework.transaction.PlatformTransactionManager;

          class Base {
        -   protected final StepBuilderFactory steps;
        -   Base(StepBuilderFactory factory) {
        -     steps = factory;
        +   protected final JobRepository jobRepository;
        +   protected final PlatformTransactionManager transactionManager;
        +   Base(JobRepository jobRepository, PlatformTransactionManager transactionManager) {
        +     this.jobRepository = jobRepository;
        +     this.transactionManager = transactionManager;
            }
          }
      `,
      'src/main/java/Sample.java': code`
        - import org.springframework.batch.core.configuration.annotation.StepBuilderFactory;
        + import org.springframework.batch.core.repository.JobRepository;
        + import org.springframework.batch.core.step.builder.StepBuilder;
        + import org.springframework.transaction.PlatformTransactionManager;

          class Sample extends Base {
        -   Sample(StepBuilderFactory factory) { super(factory); }
        -   Step load() { return steps.get("load").chunk(5).build(); }
        -   Step own(Manager own) { return this.steps.get("own").transactionManager(own).tasklet(work()).build(); }
        +   Sample(JobRepository jobRepository, PlatformTransactionManager transactionManager) { super(jobRepository, transactionManager); }
        +   Step load() { return new StepBuilder("load", jobRepository).chunk(5, transactionManager).build(); }
        +   Step own(Manager own) { return new StepBuilder("own", this.jobRepository).tasklet(work(), own).build(); }
          }
      `,
    }));

  it('go without a successor when nothing uses them, and avoid a name that is taken', () =>
    checkPatch(
      builderFactories,
      code`
        - import org.springframework.batch.core.configuration.annotation.JobBuilderFactory;
        - import org.springframework.batch.core.configuration.annotation.StepBuilderFactory;
        + import org.springframework.batch.core.job.builder.JobBuilder;
        + import org.springframework.batch.core.repository.JobRepository;
          import org.springframework.beans.factory.annotation.Autowired;

          class Sample {
            @Autowired Vacancies jobRepository;
        -   @Autowired StepBuilderFactory steps;
        -   Job job(JobBuilderFactory jobs) { return jobs.get("job").start(null).build(); }
        +   Job job(JobRepository batchJobRepository) { return new JobBuilder("job", batchJobRepository).start(null).build(); }
          }
      `,
    ));

  it('are converted in Kotlin, trailing lambdas included', () =>
    checkPatch(builderFactories, {
      [KOTLIN]: code`
        - import org.springframework.batch.core.configuration.annotation.StepBuilderFactory
        + import org.springframework.batch.core.repository.JobRepository
        + import org.springframework.batch.core.step.builder.StepBuilder
        + import org.springframework.transaction.PlatformTransactionManager

        - class Sample(private val steps: StepBuilderFactory) {
        -     fun step() = steps.get("step").tasklet { _, _ -> null }.build()
        + class Sample(private val jobRepository: JobRepository, private val transactionManager: PlatformTransactionManager) {
        +     fun step() = StepBuilder("step", jobRepository).tasklet({ _, _ -> null }, transactionManager).build()
          }
      `,
    }));

  it('all stay when one escapes', () =>
    checkPatch(
      builderFactories,
      code`
        import org.springframework.batch.core.configuration.annotation.JobBuilderFactory;

        class Sample {
          JobBuilderFactory jobs;
          Job job() { return jobs.get("job").start(null).build(); }
          Object factory() { return jobs; }
        }
      `,
    ));
});

describe('chunks', () => {
  it('replace the lists of writers, listeners and lambdas, and wrap those of callers', () =>
    checkPatch(
      chunks,
      code`
          import java.util.List;
        + import org.springframework.batch.item.Chunk;
          import org.springframework.batch.item.ItemWriter;

          class Sample implements ItemWriter<String> {
            ItemWriter<String> delegate;
        -   ItemWriter<String> printing = lines -> System.out.println(lines);
        -   public void write(List<? extends String> items) throws Exception {
        +   ItemWriter<String> printing = lines -> System.out.println(lines.getItems());
        +   public void write(Chunk<? extends String> items) throws Exception {
              for (String item : items) log(items.size());
              delegate.write(items);
        -     List<String> rest = copy(items);
        -     delegate.write(rest);
        +     List<String> rest = copy(items.getItems());
        +     delegate.write(new Chunk<>(rest));
            }
          }
      `,
    ));
});

describe('@EnableBatchProcessing', () => {
  const configuration = (jobs: string) => code`
      import org.springframework.batch.core.Job;
    - import org.springframework.batch.core.configuration.annotation.EnableBatchProcessing;
      import org.springframework.context.annotation.Bean;

    - @EnableBatchProcessing
      class Sample {
        ${jobs}
      }
  `;
  const ONE_JOB = '@Bean Job load() { return null; }';
  const withH2 = { 'pom.xml': pom({ dependencies: ['com.h2database:h2'] }) };
  const properties = (text: string) => ({ ...withH2, 'src/main/resources/application.properties': text });

  it('goes, so that Boot launches the job', () =>
    checkPatch(batchAutoConfiguration, configuration(ONE_JOB), { before: withH2 }));

  it('is a blocker without a database', () =>
    checkPatch(batchAutoConfiguration, configuration(ONE_JOB), {
      findings: [{ severity: 'blocker', message: /needs a database/ }],
    }));

  it('names the schema change where the database lasts', () =>
    checkPatch(batchAutoConfiguration, configuration(ONE_JOB), {
      before: properties('spring.datasource.url=jdbc:postgresql://localhost/shop\n'),
      findings: [{ severity: 'review', fix: /migration\/5\.0/ }],
    }));

  it('is a blocker with several jobs, unless they are not launched at start', async () => {
    const twoJobs = configuration(`${ONE_JOB} @Bean Job purge() { return null; }`);
    const findings = [{ severity: 'blocker' as const, message: /`load`, `purge`/ }];
    await checkPatch(batchAutoConfiguration, twoJobs, { before: withH2, findings });
    await checkPatch(batchAutoConfiguration, twoJobs, { before: properties('spring.batch.job.enabled=false\n') });
  });
});

it('job parameters are given their types', () =>
  checkPatch(
    [renamedMethods, jobParameters],
    code`
        import org.springframework.batch.core.JobParameter;

        class Sample {
      -   Map<String, JobParameter> values = Map.of("time", new JobParameter(System.currentTimeMillis()));
      +   Map<String, JobParameter<?>> values = Map.of("time", new JobParameter<>(System.currentTimeMillis(), Long.class));
        }
    `,
  ));

it('turns a writer that refers to a method for lists into a lambda', () =>
  checkPatch(
    chunks,
    code`
        import java.util.List;
        import org.springframework.batch.item.ItemWriter;

        class Sample {
      -   ItemWriter<String> lists = this::store;
      +   ItemWriter<String> lists = chunk -> this.store(chunk.getItems());
          ItemWriter<String> iterables = this::print;

          void store(List<? extends String> items) {}
          void print(Iterable<? extends String> items) {}
        }
    `,
  ));
