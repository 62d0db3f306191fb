import { describe, it } from 'vitest';
import { adapterClasses } from '../../../../src/migrations/api/spring/framework/adapter-classes.ts';
import { beanMethods } from '../../../../src/migrations/api/spring/framework/bean-methods.ts';
import { unmarkedControllers } from '../../../../src/migrations/api/spring/framework/controllers.ts';
import { httpMethod } from '../../../../src/migrations/api/spring/framework/http-method.ts';
import { multipart } from '../../../../src/migrations/api/spring/framework/multipart.ts';
import { stricterChecks } from '../../../../src/migrations/api/spring/framework/stricter-checks.ts';
import { obsoleteAnnotations } from '../../../../src/migrations/api/spring/obsolete-annotations.ts';
import { silentChanges } from '../../../../src/migrations/api/spring/silent-changes.ts';
import { statusCodes } from '../../../../src/migrations/api/spring/framework/status-codes.ts';
import { checkPatch, JAVA, KOTLIN } from '../../../support/patch-case.ts';
import { code } from '../../../support/rule-harness.ts';

describe('adapter classes', () => {
  it('become interfaces, beside those that the class has', () =>
    checkPatch(
      adapterClasses,
      code`
          package shop;

        + import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
        - import org.springframework.web.servlet.config.annotation.WebMvcConfigurerAdapter;

        - class Sample extends WebMvcConfigurerAdapter implements Runnable {
        + class Sample implements WebMvcConfigurer, Runnable {
        -   void add() { super.addFormatters(null); super.toString(); }
        -   WebMvcConfigurerAdapter inner = new WebMvcConfigurerAdapter() {};
        +   void add() { WebMvcConfigurer.super.addFormatters(null); super.toString(); }
        +   WebMvcConfigurer inner = new WebMvcConfigurer() {};
          }
      `,
    ));

  it('just go where the class names the interface already', () =>
    checkPatch(
      adapterClasses,
      code`
          import org.springframework.messaging.support.ChannelInterceptor;
        - import org.springframework.messaging.support.ChannelInterceptorAdapter;

        - class Sample extends ChannelInterceptorAdapter implements ChannelInterceptor {}
        + class Sample implements ChannelInterceptor {}
      `,
    ));

  it('lose their constructor call in Kotlin', () =>
    checkPatch(adapterClasses, {
      [KOTLIN]: code`
          package shop

        - import org.springframework.web.servlet.handler.HandlerInterceptorAdapter
        + import org.springframework.web.servlet.AsyncHandlerInterceptor

        - class Sample : HandlerInterceptorAdapter()
        + class Sample : AsyncHandlerInterceptor
      `,
    }));
});

describe('HttpMethod', () => {
  it('is switched over by name, unlike an enum with the same constants', () =>
    checkPatch(
      httpMethod,
      code`
        - import java.util.EnumSet;
          import java.util.Set;
          import org.springframework.http.*;

          class Sample {
        -   Set<HttpMethod> reads = EnumSet.of(HttpMethod.GET, HttpMethod.HEAD);
        +   Set<HttpMethod> reads = Set.of(HttpMethod.GET, HttpMethod.HEAD);
            void run(HttpRequest request, Verb verb) {
        -     switch (request.getMethod()) { case GET: case POST: break; }
        +     switch (request.getMethod().name()) { case "GET": case "POST": break; }
              switch (verb) { case GET: break; }
            }
            enum Verb { GET }
          }
      `,
    ));

  it('is a blocker in an enum collection that cannot be replaced', () =>
    checkPatch(
      httpMethod,
      code`
        import java.util.EnumMap;
        import org.springframework.http.HttpMethod;

        class Sample { EnumMap<HttpMethod, String> names; }
      `,
      { findings: [{ severity: 'blocker', line: 4, message: /no longer an enum/ }] },
    ));
});

describe('the Commons multipart resolver', () => {
  const bean = (sign: string, setting: string) => code`
      import org.springframework.context.annotation.Bean;
    ${sign} import org.springframework.web.multipart.commons.CommonsMultipartResolver;

      class Sample {
        @Bean Object other() { return null; }
    ${sign} 
    ${sign}   /** Uploads. */
    ${sign}   @Bean CommonsMultipartResolver multipartResolver() {
    ${sign}     CommonsMultipartResolver resolver = new CommonsMultipartResolver();
    ${sign}     resolver.${setting};
    ${sign}     return resolver;
    ${sign}   }
      }
  `;

  it('gives way to properties with the same limits', () =>
    checkPatch(multipart, bean('-', 'setMaxUploadSizePerFile(512 * 1024)'), {
      after: {
        'src/main/resources/application.properties': code`
          # Was set on CommonsMultipartResolver
          spring.servlet.multipart.max-file-size=512KB

          # CommonsMultipartResolver had no limit here
          spring.servlet.multipart.max-request-size=-1
        `,
      },
    }));

  it('stays when a limit is computed', () => checkPatch(multipart, bean(' ', 'setMaxUploadSize(limit())')));

  it("stays when Boot's resolver is switched off", () =>
    checkPatch(multipart, bean(' ', 'setMaxUploadSize(1)'), {
      before: { 'src/main/resources/application.properties': 'spring.servlet.multipart.enabled=false\n' },
    }));
});

describe('bean methods', () => {
  it('may stay overloaded in an application class', () =>
    checkPatch(
      beanMethods,
      code`
          import org.springframework.boot.autoconfigure.SpringBootApplication;
          import org.springframework.context.annotation.*;

          @SpringBootApplication(proxyBeanMethods = false)
        + @Configuration(proxyBeanMethods = false, enforceUniqueMethods = false)
          class Sample {
            @Bean Object clock(Zone zone) { return null; }
            @Bean Object clock() { return null; }
          }
      `,
    ));

  it('lose @Autowired, may stay overloaded, and must return something', () =>
    checkPatch(
      beanMethods,
      code`
        - import org.springframework.beans.factory.annotation.Autowired;
          import org.springframework.context.annotation.*;

        - @Configuration("sample")
        + @Configuration(value = "sample", enforceUniqueMethods = false)
          class Sample {
        -   @Bean @Autowired Object clock(Zone zone) { return null; }
        +   @Bean Object clock(Zone zone) { return null; }
            @Bean Object clock() { return null; }
            @Bean void prepare() {}
          }
      `,
      { findings: [{ severity: 'blocker', line: 7, message: /`prepare` returns `void`/ }], kept: [{ line: 3 }] },
    ));
});

describe('classes with a request mapping', () => {
  it('become controllers if they are components, and are reported if not', () =>
    checkPatch(
      unmarkedControllers,
      code`
        - import org.springframework.stereotype.Component;
        + import org.springframework.stereotype.Controller;
          import org.springframework.web.bind.annotation.RequestMapping;

        - @Component @RequestMapping("/a") class Sample {}
        + @Controller @RequestMapping("/a") class Sample {}
          @RequestMapping("/b") class Registered {}
          @RequestMapping("/c") abstract class Base {}
      `,
      { findings: [{ severity: 'review', line: 5, message: /`Registered`/ }] },
    ));
});

describe('stricter checks', () => {
  it('name listeners, asynchronous methods and parameter constraints that now behave differently', () =>
    checkPatch(
      stricterChecks,
      code`
        import jakarta.validation.constraints.Min;
        import org.springframework.scheduling.annotation.Async;
        import org.springframework.transaction.annotation.*;
        import org.springframework.transaction.event.TransactionalEventListener;
        import org.springframework.web.bind.annotation.*;

        @RestController
        class Sample {
          @Transactional @TransactionalEventListener void joined(Object event) {}
          @Transactional(propagation = Propagation.REQUIRES_NEW) @TransactionalEventListener void apart(Object event) {}
          @Async public String send() { return ""; }
          @Async public void fire() {}
          @GetMapping String page(@Min(1) int number) { return ""; }
        }
      `,
      {
        findings: [
          { severity: 'blocker', line: 9 },
          { severity: 'review', line: 11, message: /`send` now throws/ },
          { severity: 'review', line: 13, message: /now enforced/ },
        ],
      },
    ));
});

it('obsolete annotations go with their imports', () =>
  checkPatch(
    obsoleteAnnotations,
    code`
        import org.springframework.boot.autoconfigure.SpringBootApplication;
      - import org.springframework.cloud.netflix.eureka.EnableEurekaClient;

      - @EnableEurekaClient
        @SpringBootApplication
        class Sample {}
    `,
  ));

describe('silent changes', () => {
  const catching = code`
    import org.springframework.dao.EmptyResultDataAccessException;

    class Sample { void run() { try { items.remove(1); } catch (EmptyResultDataAccessException e) {} } }
  `;

  it('are reported once, at the code that relies on the old behaviour', () =>
    checkPatch(
      silentChanges,
      { [JAVA]: catching.replace('remove', 'deleteById'), 'src/main/java/Second.java': catching },
      {
        findings: [{ severity: 'review', path: JAVA, line: 3, message: /no longer throws .* 1 other file\.$/ }],
      },
    ));

  it('are not reported where the project lacks the other half', () => checkPatch(silentChanges, catching));
});

it('converts a status code that a decorator asks itself for', () =>
  checkPatch(
    statusCodes,
    code`
        import org.springframework.http.HttpStatus;
        import org.springframework.http.server.reactive.ServerHttpResponseDecorator;

        abstract class Sample extends ServerHttpResponseDecorator {
      -   HttpStatus status = getStatusCode();
      +   HttpStatus status = HttpStatus.valueOf(getStatusCode().value());
        }
    `,
  ));

it("converts a status code in WebClient's error handler", () =>
  checkPatch(
    statusCodes,
    code`
        import org.springframework.http.HttpStatus;
        import org.springframework.web.reactive.function.client.WebClient;

        class Sample {
          void run(WebClient.ResponseSpec spec) {
      -     spec.onStatus(it -> it.isError(), r -> fail(r.statusCode().getReasonPhrase(), r.statusCode().value()));
      +     spec.onStatus(it -> it.isError(), r -> fail(HttpStatus.valueOf(r.statusCode().value()).getReasonPhrase(), r.statusCode().value()));
          }
        }
    `,
  ));
