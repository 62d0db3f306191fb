import { pom } from '../rule-harness.ts';

export const SOURCE = 'src/main/java/com/example/App.java';

const APPLICATION = `package com.example;

import javax.annotation.PostConstruct;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class App {
    @PostConstruct
    void start() {
    }
}
`;

/** The least that gives a build commit and a jakarta commit. */
export function bootApplication(boot = '2.7.18', folder = '') {
  const prefix = folder === '' ? '' : `${folder}/`;
  const source = boot.startsWith('2') ? APPLICATION : APPLICATION.replace('javax', 'jakarta');
  return {
    [`${prefix}pom.xml`]: pom({ boot, dependencies: ['org.springframework.boot:spring-boot-starter-web'] }),
    [prefix + SOURCE]: source,
  };
}

/** A build whose Boot version only a parent outside the repository knows, which is a blocker. */
export function blockedBuild(folder = 'legacy') {
  const build = pom({ dependencies: ['org.springframework.boot:spring-boot-starter-web'] })
    .replace('org.springframework.boot', 'com.example')
    .replace('spring-boot-starter-parent', 'company-parent')
    .replace('<artifactId>app<', '<artifactId>legacy<');
  return { [`${folder}/pom.xml`]: build };
}

export const WORKFLOW = `on: pull_request
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 11
      - run: mvn verify
`;

export const BRANCH = 'bootlift/migration';
export const CONFIG = '.github/bootlift.yml';
