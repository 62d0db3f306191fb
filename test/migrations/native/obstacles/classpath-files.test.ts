import { it } from 'vitest';
import { classpathFiles } from '../../../../src/migrations/native/obstacles/classpath-files.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

const PATH = 'src/main/java/a/Loader.java';
const loader = (statement: string) => ({
  [PATH]: code`
    package a;

    import com.fasterxml.jackson.databind.*;
    import java.io.*;
    import java.nio.charset.*;
    import java.nio.file.*;
    import org.springframework.beans.factory.annotation.*;
    import org.springframework.core.io.*;
    import org.springframework.util.*;

    class Loader {
        @Value("classpath:seed.json") Resource seed;
        @Value("file:/etc/seed.json") Resource external;

        void load(ObjectMapper mapper, ResourceLoader loader, Resource upload) throws IOException {
            ${statement};
        }
    }
  `,
});

it.each([
  ['Files.readAllBytes(seed.getFile().toPath())', 'seed.getContentAsByteArray()'],
  ['Files.readString(seed.getFile().toPath())', 'seed.getContentAsString(StandardCharsets.UTF_8)'],
  ['Files.readString(this.seed.getFile().toPath(), charset())', 'this.seed.getContentAsString(charset())'],
  ['FileCopyUtils.copyToByteArray(seed.getFile())', 'seed.getContentAsByteArray()'],
  ['InputStream in = new FileInputStream(seed.getFile())', 'InputStream in = seed.getInputStream()'],
  ['new InputStreamReader(new FileInputStream(seed.getFile()))', 'new InputStreamReader(seed.getInputStream())'],
  [
    'mapper.readTree(new ClassPathResource("a").getFile())',
    'mapper.readTree(new ClassPathResource("a").getInputStream())',
  ],
  [
    'mapper.readTree(ResourceUtils.getFile("classpath:a"))',
    'mapper.readTree(new ClassPathResource("a").getInputStream())',
  ],
  [
    'Files.newInputStream(loader.getResource("classpath:a").getFile().toPath())',
    'loader.getResource("classpath:a").getInputStream()',
  ],
])('reads as a stream: %s', (before, after) =>
  checkRule(classpathFiles, { before: loader(before), after: loader(after) }),
);

it.each([
  'File file = seed.getFile()',
  'FileInputStream in = new FileInputStream(seed.getFile())',
  'InputStream in = new FileInputStream(ResourceUtils.getFile("classpath:a"))',
  'mapper.writeValue(seed.getFile(), 1)',
  'mapper.readTree(ResourceUtils.getFile("classpath:" + name()))',
  'new File(getClass().getClassLoader().getResource("a").getFile())',
  'Paths.get(Loader.class.getResource("a").getPath())',
  'for (Resource each : find("classpath*:a/*")) each.getFile()',
])('reports what needs a file: %s', (statement) =>
  checkRule(classpathFiles, { before: loader(statement), findings: [{ severity: 'native', path: PATH, line: 16 }] }),
);

it.each([
  'external.getFile()',
  'upload.getFile()',
  'ResourceUtils.getFile("/etc/a")',
  'new ClassPathResource("a").getPath()',
])('leaves alone: %s', (statement) => checkRule(classpathFiles, { before: loader(statement) }));

it("rewrites and reports Kotlin's property syntax", () => {
  const source = (read: string) => ({
    'src/main/kotlin/a/Seed.kt': code`
      package a

      import org.springframework.core.io.ClassPathResource

      fun bytes() = ClassPathResource("a").${read}

      fun folder() = ClassPathResource("a").file.parentFile
    `,
  });
  return checkRule(classpathFiles, {
    before: source('file.readBytes()'),
    after: source('contentAsByteArray'),
    findings: [{ line: 7 }],
  });
});
