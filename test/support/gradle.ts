import { Files } from '../../src/project/files.ts';
import type { GradleModule } from '../../src/project/gradle/module.ts';
import { readGradleModules } from '../../src/project/gradle/modules.ts';
import { applyEdits, type Edit } from '../../src/text/edit.ts';

type Texts = Record<string, string>;

/** The start of a Boot 2 build that Gradle 8 takes as it is. */
export const GROOVY_PLUGINS = `plugins {
    id 'java'
    id 'org.springframework.boot' version '2.7.18'
    id 'io.spring.dependency-management' version '1.1.7'
}
`;

export const KOTLIN_PLUGINS = `plugins {
    java
    id("org.springframework.boot") version "2.7.18"
    id("io.spring.dependency-management") version "1.1.7"
}
`;

export const groovyBuild = (body: string) => ({ 'build.gradle': `${GROOVY_PLUGINS}\n${body}` });
export const kotlinBuild = (body: string) => ({ 'build.gradle.kts': `${KOTLIN_PLUGINS}\n${body}` });

export const wrapperOf = (version: string) => ({
  'gradle/wrapper/gradle-wrapper.properties': `distributionUrl=https\\://services.gradle.org/distributions/gradle-${version}-bin.zip\n`,
});

const filesOf = (texts: Texts) => Files.of({ paths: Object.keys(texts), read: (path) => Buffer.from(texts[path]!) });

export function gradleModules(texts: Texts) {
  return readGradleModules(filesOf(texts));
}

/** The files after an operation on the last module of the build. */
export function afterOperation(texts: Texts, operation: (module: GradleModule) => Edit[]): Texts {
  const files = filesOf(texts);
  const edits = operation(readGradleModules(files).at(-1)!);
  const edited = (path: string) =>
    applyEdits(
      files.get(path)!,
      edits.filter((edit) => edit.path === path),
    ).text;
  return Object.fromEntries(files.paths.map((path) => [path, edited(path)]));
}

/** What the rules see of a module, without places, so that two spellings of one build can be compared. */
export function modelOf(module: GradleModule) {
  return {
    directory: module.directory,
    boot: module.boot && `${module.boot.via} ${module.boot.version.value}`,
    java: module.javaVersion,
    levels: module.project.javaLevels().map(({ kind, version }) => `${kind} ${version}`),
    plugins: module.plugins.map(({ id, version }) => [id, version?.value].filter(Boolean).join(' ')),
    dependencies: module.dependencies.map(
      ({ declaration, group, artifact, version, classifier }) =>
        `${declaration.configuration} ${[group, artifact, version?.value, classifier].join(':').replace(/:+$/, '')}`,
    ),
  };
}

/** A main class in a folder, which is `''` or ends in a slash. */
export const applicationIn = (folder: string) => ({
  [`${folder}src/main/java/a/App.java`]:
    'package a;\nimport org.springframework.boot.autoconfigure.SpringBootApplication;\n@SpringBootApplication class App {}',
});
