import { describe, it } from 'vitest';
import { blocks } from '../../../support/blocker-case.ts';
import { code, pom } from '../../../support/rule-harness.ts';

describe('a receiver without a declared type', () => {
  it("is found for a lambda's parameter", () =>
    blocks(code`
      import java.util.List;
      import org.springframework.batch.core.JobExecution;
      import org.springframework.http.HttpStatus;
      import org.springframework.web.reactive.function.client.WebClient;

      class Sample {
        void run(List<JobExecution> executions, WebClient client) {
          executions.stream().filter(it -> it.isRunning()).forEach(it -> it.stop()); // JobExecution.stop
          client.get().uri("/a").exchangeToMono(response -> {
            HttpStatus status = response.statusCode(); // now returns \`HttpStatusCode\`
            return null;
          });
        }
      }
    `));

  it('is found behind `verify` and `unwrap`, and in the field of a generic base class', async () => {
    await blocks(code`
      import static org.mockito.Mockito.verify;
      import jakarta.persistence.EntityManager;
      import org.hibernate.Session;
      import org.springframework.batch.core.JobExecution;

      class Sample {
        void run(JobExecution execution, EntityManager manager) {
          verify(execution).stop(); // JobExecution.stop
          manager.unwrap(Session.class).createCriteria(Sample.class); // Session.createCriteria
        }
      }
    `);
    await blocks(
      code`
        import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;

        class Sample extends ServiceImpl<Users, Object> {
          Integer total() { return baseMapper.selectCount(null); } // now returns \`Long\`
        }
      `,
      {
        'pom.xml': pom({ dependencies: ['com.baomidou:mybatis-plus-spring-boot3-starter:3.5.7'] }),
        'src/main/java/Users.java':
          'interface Users extends com.baomidou.mybatisplus.core.mapper.BaseMapper<Object> {}\n',
      },
    );
  });

  it('is not needed for a name that nothing on the target has, unless the project has it', async () => {
    const text = code`
      import org.springframework.security.config.annotation.web.builders.HttpSecurity;

      class Sample {
        void run(HttpSecurity http) throws Exception {
          http.csrf().disable().authorizeRequests().antMatchers("/a").permitAll(); // antMatchers
        }
      }
    `;
    await blocks(text);
    await blocks(text.replace(/ \/\/.*/, ''), {
      'src/main/java/Rules.java': 'class Rules { void antMatchers(String path) {} }\n',
    });
  });
});

describe('an overload', () => {
  it('is told from the others by literals, constants and factories', () =>
    blocks(code`
      import java.net.URI;
      import java.time.Duration;
      import java.util.concurrent.TimeUnit;
      import org.springframework.integration.dsl.Pollers;
      import org.springframework.security.oauth2.client.oidc.web.logout.OidcClientInitiatedLogoutSuccessHandler;

      class Sample {
        void run(OidcClientInitiatedLogoutSuccessHandler logout) {
          Pollers.fixedDelay(Duration.ofSeconds(5));
          Pollers.fixedDelay(5, 10);
          Pollers.fixedDelay(5, TimeUnit.SECONDS); // fixedDelay(long, TimeUnit)
          logout.setPostLogoutRedirectUri("/bye");
          logout.setPostLogoutRedirectUri(URI.create("/bye")); // setPostLogoutRedirectUri(URI)
        }
      }
    `));

  it('that is new makes a `null` ambiguous', () =>
    blocks(code`
      import feign.RetryableException;
      import java.util.Date;

      class Sample {
        Object cast() { return new RetryableException(503, "busy", null, null, (Date) null, null); }
        Object bare() { return new RetryableException(503, "busy", null, null, null, null); } // argument 5
      }
    `));
});
