import { describe, it } from 'vitest';
import { renamedMethods } from '../../../../src/migrations/api/spring/renamed-methods.ts';
import { checkPatch, KOTLIN } from '../../../support/patch-case.ts';
import { code } from '../../../support/rule-harness.ts';

describe('renamed methods', () => {
  it('renames calls, references and static imports, and keeps those sorted', () =>
    checkPatch(
      renamedMethods,
      code`
        - import static org.mockito.Mockito.anyListOf;
        + import static org.mockito.Mockito.anyList;
          import static org.mockito.Mockito.verifyNoInteractions;
        - import static org.mockito.Mockito.verifyZeroInteractions;
        + import static org.mockito.Mockito.verifyNoMoreInteractions;

          import jakarta.servlet.http.HttpServletResponse;

          class Sample {
            void run(HttpServletResponse response) {
        -     verifyZeroInteractions(anyListOf(String.class));
        -     verifyNoInteractions(urls.map(response::encodeUrl));
        +     verifyNoMoreInteractions(anyList());
        +     verifyNoInteractions(urls.map(response::encodeURL));
            }
          }
      `,
    ));

  it('turns constructors into factories, inside one another too', () =>
    checkPatch(
      renamedMethods,
      code`
          import java.util.List;
          import org.springframework.data.domain.*;

          class Sample {
            Object page(List<String> keys) {
        -     Sort byKeys = new Sort(Sort.Direction.ASC, keys);
        -     return new PageRequest(0,
        -         20, new Sort(new Sort.Order("name")));
        +     Sort byKeys = Sort.by(Sort.Direction.ASC, keys.toArray(new String[0]));
        +     return PageRequest.of(0,
        +         20, Sort.by(Sort.Order.by("name")));
            }
          }
      `,
    ));

  it('follows a chain of library calls, keeps its layout, and goes by the types of arguments', () =>
    checkPatch(
      renamedMethods,
      code`
          import java.time.Duration;
          import org.springframework.boot.web.client.RestTemplateBuilder;

          class Sample {
            Object client(RestTemplateBuilder builder, Duration patience) {
              return builder.rootUri("/")
        -         .setConnectTimeout(5 * 1000)
        +         .connectTimeout(Duration.ofMillis(5 * 1000))
                  .setReadTimeout(patience)
        -         .basicAuthorization("a", "b");
        +         .basicAuthentication("a", "b");
            }
          }
      `,
    ));

  it('renames constants and annotation attributes', () =>
    checkPatch(
      renamedMethods,
      code`
        + import com.fasterxml.jackson.databind.PropertyNamingStrategies;
        - import com.fasterxml.jackson.databind.PropertyNamingStrategy;
          import org.springframework.cloud.openfeign.FeignClient;
          import org.springframework.kafka.support.KafkaHeaders;

        - @FeignClient(name = "stock", decode404 = true)
        + @FeignClient(name = "stock", dismiss404 = true)
          interface Sample {
        -   Object[] VALUES = { KafkaHeaders.MESSAGE_KEY, PropertyNamingStrategy.SNAKE_CASE };
        +   Object[] VALUES = { KafkaHeaders.KEY, PropertyNamingStrategies.SNAKE_CASE };
          }
      `,
    ));

  it('renames an override with its calls, through a subtype in another file', () =>
    checkPatch(renamedMethods, {
      'src/main/java/Assembler.java': code`
          import org.springframework.hateoas.server.RepresentationModelAssembler;

          class Assembler implements RepresentationModelAssembler<Item, Model> {
        -   @Override public Model toResource(Item item) { return null; }
        +   @Override public Model toModel(Item item) { return null; }
          }
      `,
      'src/main/java/Sample.java': code`
        - class Sample { Object show(Assembler assembler) { return assembler.toResource(null); } }
        + class Sample { Object show(Assembler assembler) { return assembler.toModel(null); } }
      `,
    }));

  it('serves Kotlin', () =>
    checkPatch(renamedMethods, {
      [KOTLIN]: code`
          import org.springframework.data.domain.PageRequest
          import org.springframework.web.server.ResponseStatusException

        - fun page(error: ResponseStatusException?) = PageRequest(error?.getRawStatusCode() ?: 0, 20)
        + fun page(error: ResponseStatusException?) = PageRequest.of(error?.getStatusCode()?.value() ?: 0, 20)
      `,
    }));

  it('leaves methods of the same name on other types, and overloads that remain', () =>
    checkPatch(
      renamedMethods,
      code`
        import jakarta.servlet.http.HttpSession;
        import java.util.Map;
        import org.springframework.util.Assert;

        class Sample {
          Object read(HttpSession session, Map.Entry<String, Object> entry) {
            Assert.notNull(session, "session");
            return entry.getValue();
          }
        }
      `,
    ));
});

it("gives Selenium's waits a duration, and Chrome its headless argument", () =>
  checkPatch(
    renamedMethods,
    code`
      + import java.time.Duration;
        import java.util.List;
        import org.openqa.selenium.WebDriver;
        import org.openqa.selenium.chrome.ChromeOptions;
        import org.openqa.selenium.support.ui.WebDriverWait;

        class Sample {
          void run(WebDriver driver, ChromeOptions options) {
      -     new WebDriverWait(driver, 30);
      -     options.setHeadless(true);
      +     new WebDriverWait(driver, Duration.ofSeconds(30));
      +     options.addArguments("--headless");
          }
        }
    `,
  ));
