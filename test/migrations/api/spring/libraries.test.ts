import { describe, it } from 'vitest';
import { changedResults } from '../../../../src/migrations/api/spring/changed-results.ts';
import { httpClient } from '../../../../src/migrations/api/spring/libraries/http-client.ts';
import { myBatisPlusPlugins } from '../../../../src/migrations/api/spring/libraries/mybatis-plus-plugins.ts';
import { shedLockDurations } from '../../../../src/migrations/api/spring/libraries/shedlock.ts';
import { thymeleafTemplates } from '../../../../src/migrations/api/spring/libraries/thymeleaf-templates.ts';
import { checkPatch } from '../../../support/patch-case.ts';
import { code, pom } from '../../../support/rule-harness.ts';

describe('changed results', () => {
  it('narrow a count where an int is wanted', () =>
    checkPatch(
      changedResults,
      code`
          import com.baomidou.mybatisplus.core.mapper.BaseMapper;

          interface Items extends BaseMapper<Item> {}
          class Sample {
        -   int total(Items items) { return items.selectCount(null); }
        +   int total(Items items) { return Math.toIntExact(items.selectCount(null)); }
            boolean any(Items items) { return items.selectCount(null) > 0; }
          }
      `,
    ));

  it('retype a future that is only waited for, and adapt one with callbacks', () =>
    checkPatch(
      changedResults,
      code`
          import java.util.List;
        + import java.util.concurrent.CompletableFuture;
          import org.springframework.kafka.core.KafkaTemplate;
        + import org.springframework.util.concurrent.CompletableToListenableFutureAdapter;
          import org.springframework.util.concurrent.ListenableFuture;

          class Sample {
            void send(KafkaTemplate<String, String> kafka) {
        -     ListenableFuture<?> awaited = kafka.send("a", "b");
        -     ListenableFuture<?> watched = kafka.send("a", "b");
        -     kafka.send("a", "b").completable().join();
        +     CompletableFuture<?> awaited = kafka.send("a", "b");
        +     ListenableFuture<?> watched = new CompletableToListenableFutureAdapter<>(kafka.send("a", "b"));
        +     kafka.send("a", "b").join();
              awaited.get();
              watched.addCallback(null);
            }
          }
      `,
    ));
});

describe('Apache HttpClient', () => {
  const withClient5 = { 'pom.xml': pom({ dependencies: ['org.apache.httpcomponents.client5:httpclient5'] }) };

  it('moves to version 5, in the source and the build together', () =>
    checkPatch(
      httpClient,
      code`
        - import org.apache.http.client.config.RequestConfig;
        - import org.apache.http.impl.client.HttpClients;
        + import org.apache.hc.client5.http.config.RequestConfig;
        + import org.apache.hc.client5.http.impl.classic.HttpClients;
        + import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
        + import org.apache.hc.core5.util.Timeout;
          import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;

          class Sample {
        -   RequestConfig config = RequestConfig.custom().setSocketTimeout(500).build();
        +   RequestConfig config = RequestConfig.custom().setResponseTimeout(Timeout.ofMilliseconds(500)).build();
            Object factory = new HttpComponentsClientHttpRequestFactory(
        -       HttpClients.custom().setMaxConnTotal(9).setDefaultRequestConfig(config).setMaxConnPerRoute(3).build());
        +       HttpClients.custom().setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create().setMaxConnTotal(9).setMaxConnPerRoute(3).build()).setDefaultRequestConfig(config).build());
          }
      `,
      { after: withClient5, findings: [{ severity: 'review', message: /retries once/ }] },
    ));

  it('stays whole, as a blocker, when one call has no counterpart', () =>
    checkPatch(
      httpClient,
      code`
        import org.apache.http.impl.client.HttpClients;
        import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;

        class Sample {
          Object factory = new HttpComponentsClientHttpRequestFactory(HttpClients.custom().setRetryHandler(null).build());
        }
      `,
      { after: withClient5, findings: [{ severity: 'blocker', line: 5, message: /`setRetryHandler`/ }] },
    ));

  it('stays on version 4 where Spring is not involved', () =>
    checkPatch(
      httpClient,
      'import org.apache.http.impl.client.HttpClients;\nclass Sample { Object client = HttpClients.createDefault(); }\n',
    ));
});

it("MyBatis-Plus's plugins become one interceptor", () =>
  checkPatch(
    myBatisPlusPlugins,
    code`
      - import com.baomidou.mybatisplus.extension.plugins.OptimisticLockerInterceptor;
      - import com.baomidou.mybatisplus.extension.plugins.PaginationInterceptor;
      + import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
      + import com.baomidou.mybatisplus.extension.plugins.inner.OptimisticLockerInnerInterceptor;
      + import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
        import org.springframework.context.annotation.Bean;

        class Sample {
          @Bean
      -   PaginationInterceptor paging() {
      -     return new PaginationInterceptor().setLimit(-1);
      -   }
      - 
      -   @Bean
      -   OptimisticLockerInterceptor locking() {
      -     return new OptimisticLockerInterceptor();
      +   MybatisPlusInterceptor paging() {
      +     MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
      +     PaginationInnerInterceptor inner = new PaginationInnerInterceptor();
      +     inner.setMaxLimit(-1L);
      +     interceptor.addInnerInterceptor(inner);
      +     interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor());
      +     return interceptor;
          }
        }
    `,
  ));

it("ShedLock's durations become strings", () =>
  checkPatch(
    shedLockDurations,
    code`
        import net.javacrumbs.shedlock.spring.annotation.SchedulerLock;

        class Sample {
      -   @SchedulerLock(lockAtMostFor = 60 * 1000, lockAtLeastFor = 5_000L) void run() {}
      +   @SchedulerLock(lockAtMostFor = "" + (60 * 1000), lockAtLeastFor = "5000") void run() {}
        }
    `,
  ));

it('Thymeleaf templates read the request another way, or are reported', () =>
  checkPatch(
    thymeleafTemplates,
    {
      'src/main/resources/templates/page.html': code`
      - <a href="#request" th:text="\${#request.getRequestURI()} + \${#httpSession.getAttribute('user')}"></a>
      + <a href="#request" th:text="\${#ctx.exchange.request.requestURI} + \${session.get('user')}"></a>
        <p th:text="\${#response.status}"></p>
    `,
    },
    { findings: [{ severity: 'review', line: 2, message: /`#response` is gone/ }] },
  ));
