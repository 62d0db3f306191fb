import { describe, it } from 'vitest';
import { notFound } from '../../../../src/migrations/api/spring/framework/not-found.ts';
import { responseEntityHandler } from '../../../../src/migrations/api/spring/framework/response-entity-handler.ts';
import { statusCodes } from '../../../../src/migrations/api/spring/framework/status-codes.ts';
import { errorAttributes } from '../../../../src/migrations/api/spring/boot/error-attributes.ts';
import { changedOverrides } from '../../../../src/migrations/api/spring/changed-overrides.ts';
import { checkPatch, KOTLIN } from '../../../support/patch-case.ts';
import { code, pom } from '../../../support/rule-harness.ts';

describe('status codes', () => {
  it('are converted only where the enum is needed', () =>
    checkPatch(
      statusCodes,
      code`
          import org.springframework.http.*;

          class Sample {
            record Failure(HttpStatus status) {}
            Object read(ResponseEntity<String> response) {
              boolean fine = response.getStatusCode() == HttpStatus.OK || response.getStatusCode().is3xxRedirection();
              var inferred = response.getStatusCode();
        -     log(inferred.name());
        -     return new Failure(response.getStatusCode());
        +     log(HttpStatus.valueOf(inferred.value()).name());
        +     return new Failure(HttpStatus.valueOf(response.getStatusCode().value()));
            }
          }
      `,
    ));

  it('replace the enum in overrides and predicates', () =>
    checkPatch(
      statusCodes,
      code`
        - import org.springframework.http.HttpStatus;
        + import org.springframework.http.HttpStatusCode;
          import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

          class Sample extends ResponseEntityExceptionHandler {
        -   protected Object handleExceptionInternal(Exception e, Object body, HttpHeaders headers, HttpStatus status, WebRequest request) {
        -     client.get().retrieve().onStatus(HttpStatus::isError, null);
        +   protected Object handleExceptionInternal(Exception e, Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        +     client.get().retrieve().onStatus(HttpStatusCode::isError, null);
              return super.handleExceptionInternal(e, body, headers, status, request);
            }
          }
      `,
    ));

  it('are followed through Kotlin properties', () =>
    checkPatch(statusCodes, {
      [KOTLIN]: code`
        + import org.springframework.http.HttpStatus
          import org.springframework.http.ResponseEntity

        - fun reason(response: ResponseEntity<String>) = response.statusCode.reasonPhrase
        + fun reason(response: ResponseEntity<String>) = HttpStatus.valueOf(response.statusCode.value()).reasonPhrase
      `,
    }));
});

describe('unknown URLs', () => {
  const advice = (annotation: string, handled: string) => code`
    import org.springframework.web.bind.annotation.*;

    ${annotation}
    class Sample {
      @ExceptionHandler(${handled}.class) String failed() { return "error"; }
    }
  `;

  it('keep their 404 beside a catch-all handler, also where no resource handler takes them', () =>
    checkPatch(
      notFound,
      {
        [KOTLIN]: code`
        + import jakarta.servlet.http.HttpServletResponse
          import org.springframework.web.bind.annotation.*
        + import org.springframework.web.servlet.NoHandlerFoundException
        + import org.springframework.web.servlet.resource.NoResourceFoundException

          @RestControllerAdvice
          class Sample {
              @ExceptionHandler
              fun failed(error: Throwable) = "error"
        + 
        +     @ExceptionHandler(NoHandlerFoundException::class, NoResourceFoundException::class)
        +     fun handleUnknownUrl(response: HttpServletResponse) {
        +         response.sendError(HttpServletResponse.SC_NOT_FOUND)
        +     }
          }
      `,
        'src/main/resources/application.properties': 'spring.web.resources.add-mappings=false\n',
      },
      { kept: [{ message: /still gets a 404/ }] },
    ));

  it('need nothing where the advice is narrower', async () => {
    await checkPatch(notFound, advice('@ControllerAdvice', 'RuntimeException'));
    await checkPatch(notFound, advice('@ControllerAdvice("shop.api")', 'Exception'));
  });

  it('need nothing in WebFlux', () =>
    checkPatch(notFound, advice('@ControllerAdvice', 'Exception'), {
      before: { 'pom.xml': pom({ dependencies: ['org.springframework.boot:spring-boot-starter-webflux'] }) },
    }));
});

describe('a ResponseEntityExceptionHandler', () => {
  it('is a blocker when its own handler for large uploads cannot serve the hook', () =>
    checkPatch(
      responseEntityHandler,
      code`
        import org.springframework.web.bind.annotation.ExceptionHandler;
        import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

        class Sample extends ResponseEntityExceptionHandler {
          @ExceptionHandler String tooLarge(MaxUploadSizeExceededException e) { return "upload"; }
        }
      `,
      {
        findings: [
          { severity: 'blocker', line: 5 },
          { severity: 'review', line: 4, message: /problem\+json/ },
        ],
      },
    ));
});

describe('error attributes', () => {
  it('take options, in overrides and in calls', () =>
    checkPatch(
      errorAttributes,
      code`
        + import org.springframework.boot.web.error.ErrorAttributeOptions;
        + import org.springframework.boot.web.error.ErrorAttributeOptions.Include;
          import org.springframework.boot.web.servlet.error.DefaultErrorAttributes;

          class Sample extends DefaultErrorAttributes {
        -   public Map<String, Object> getErrorAttributes(WebRequest request, boolean trace) {
        -     return trace ? super.getErrorAttributes(request, trace) : null;
        +   public Map<String, Object> getErrorAttributes(WebRequest request, ErrorAttributeOptions options) {
        +     return options.isIncluded(Include.STACK_TRACE) ? super.getErrorAttributes(request, options) : null;
            }
        -   Object all() { return getErrorAttributes(null, true); }
        +   Object all() { return getErrorAttributes(null, ErrorAttributeOptions.defaults().including(Include.MESSAGE, Include.BINDING_ERRORS, Include.STACK_TRACE)); }
          }
      `,
    ));
});

describe('changed overrides', () => {
  it('gain a parameter, and pass it on', () =>
    checkPatch(
      changedOverrides,
      code`
        + import org.apache.kafka.clients.consumer.Consumer;
          import org.springframework.kafka.listener.RecordInterceptor;

          class Sample extends Base implements RecordInterceptor<String, Order> {
        -   public Object intercept(ConsumerRecord<String, Order> record) { return super.intercept(record); }
        +   public Object intercept(ConsumerRecord<String, Order> record, Consumer<String, Order> consumer) { return super.intercept(record, consumer); }
          }
      `,
    ));

  it('stay as plain methods when they are dropped but still called', () =>
    checkPatch(
      changedOverrides,
      code`
          import org.springframework.boot.web.servlet.error.ErrorController;

          class Sample implements ErrorController {
        -   @Override
            public String getErrorPath() { return "/error"; }
            String view() { return getErrorPath(); }
          }
      `,
    ));
});
