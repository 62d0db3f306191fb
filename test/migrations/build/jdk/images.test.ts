import { describe, expect, it } from 'vitest';
import { raisedImage } from '../../../../src/migrations/build/jdk/image-names.ts';
import { imagesRule } from '../../../../src/migrations/build/jdk/images.ts';
import { groovyBuild } from '../../../support/gradle.ts';
import { checkRule, pom } from '../../../support/rule-harness.ts';

const dockerfile = (before: string, after = before) =>
  checkRule(imagesRule, { before: { Dockerfile: before }, after: { Dockerfile: after } });

describe('JDK images', () => {
  it.each([
    ['openjdk:8', 'eclipse-temurin:17-jdk-jammy'],
    ['java:8u111-jre-alpine', 'eclipse-temurin:17-jre-alpine'],
    ['docker.io/library/openjdk:11.0.4-jre-slim', 'docker.io/library/eclipse-temurin:17-jre-jammy'],
    ['eclipse-temurin:11.0.16_8-jre', 'eclipse-temurin:17-jre'],
    ['eclipse-temurin:11-jre-focal', 'eclipse-temurin:17-jre-jammy'],
    ['adoptopenjdk/openjdk11:alpine-jre', 'eclipse-temurin:17-jre-alpine'],
    ['adoptopenjdk:11-jre-openj9', 'ibm-semeru-runtimes:open-17-jre'],
    ['maven:3.6.3-jdk-11-slim', 'maven:3.9-eclipse-temurin-17'],
    ['gradle:7.4-jdk17-alpine', 'gradle:8.11.1-jdk17-alpine'],
    ['amazoncorretto:8-alpine-jre', 'amazoncorretto:17-alpine'],
    ['azul/zulu-openjdk-alpine:11.0.10-jre', 'azul/zulu-openjdk-alpine:17-jre'],
    ['gcr.io/distroless/java:11', 'gcr.io/distroless/java17-debian12'],
    ['gcr.io/distroless/java11-debian11:nonroot', 'gcr.io/distroless/java17-debian12:nonroot'],
    ['circleci/openjdk:8-jdk-browsers', 'cimg/openjdk:17.0-browsers'],
    ['tomcat:9.0-jre11', 'tomcat:10.1-jre17'],
    ['openjdk:17-slim', undefined],
    ['gradle:8-jdk21', undefined],
    ['postgres:11', undefined],
  ])('%s becomes %s', (image, expected) => {
    expect(raisedImage(image, 17)).toBe(expected);
  });

  it('are raised in every stage', () =>
    dockerfile(
      'FROM --platform=$P maven:3-jdk-8 AS b\r\n# FROM openjdk:8\r\nfrom openjdk:8-jre\r\n',
      'FROM --platform=$P maven:3.9-eclipse-temurin-17 AS b\r\n# FROM openjdk:8\r\nfrom eclipse-temurin:17-jre-jammy\r\n',
    ));

  it('are raised through build arguments', async () => {
    await dockerfile('ARG V="11"\nFROM eclipse-temurin:${V}-jre', 'ARG V="17"\nFROM eclipse-temurin:${V}-jre');
    await dockerfile('ARG V=11\nFROM openjdk:$V-jre', 'ARG V=17\nFROM eclipse-temurin:$V-jre-jammy');
    await dockerfile('ARG BASE=openjdk:8\nFROM $BASE', 'ARG BASE=eclipse-temurin:17-jdk-jammy\nFROM $BASE');
  });

  it('are raised for Jib and in GitLab CI', () => {
    const files = (base: string, maven: string) => ({
      ...groovyBuild(`jib.from.image = '${base}'\nx = 'org.openjdk:8'`),
      'pom.xml': pom().replace('</project>', `<properties><base>${base}</base></properties></project>`),
      '.gitlab-ci.yml': `build:\n  image: ${maven}\n  tags: [java:8]\n`,
    });
    return checkRule(imagesRule, {
      before: files('eclipse-temurin:11-jre', 'maven:3-jdk-8'),
      after: files('eclipse-temurin:17-jre', 'maven:3.9-eclipse-temurin-17'),
    });
  });

  it('are raised through the variables of a pipeline', () => {
    const pipeline = (java: number) => ({
      '.gitlab-ci.yml': `variables:\n  JDK: "${java}"\nimage: eclipse-temurin:$JDK-jdk\n`,
    });
    return checkRule(imagesRule, { before: pipeline(11), after: pipeline(17) });
  });

  it('are told from a stage of the same name', () =>
    dockerfile('FROM java AS java\nFROM java', 'FROM eclipse-temurin:17-jdk-jammy AS java\nFROM java'));

  it('are reported when their version comes from outside', () =>
    checkRule(imagesRule, {
      before: { Dockerfile: 'ARG V\nFROM openjdk:${V}' },
      findings: [{ severity: 'review', line: 2 }],
    }));

  it('follow the Java that is asked for', () =>
    checkRule(imagesRule, {
      before: { Dockerfile: 'FROM amazoncorretto:17' },
      after: { Dockerfile: 'FROM amazoncorretto:21' },
      options: { java: 21 },
    }));

  it('are reported where no replacement is known, or a digest is lost', () =>
    checkRule(imagesRule, {
      before: {
        Dockerfile: 'FROM registry.example/base/jdk8:2\nRUN apk add openjdk8-jre\nFROM amazoncorretto:8@sha256:ab',
      },
      after: { Dockerfile: 'FROM registry.example/base/jdk8:2\nRUN apk add openjdk8-jre\nFROM amazoncorretto:17' },
      findings: [
        { severity: 'blocker', line: 1 },
        { severity: 'blocker', line: 2 },
        { severity: 'review', line: 3, message: /digest/ },
      ],
    }));

  it('of a build that is not migrated stay', () =>
    checkRule(imagesRule, {
      before: {
        'app/pom.xml': pom(),
        'tool/build.gradle': "apply plugin: 'java'",
        'tool/Dockerfile': 'FROM amazoncorretto:8',
        'docker/tool.Dockerfile': 'FROM amazoncorretto:8\nCOPY tool/a.jar /',
        'docker/Dockerfile.app': 'FROM amazoncorretto:8',
      },
      after: { 'docker/Dockerfile.app': 'FROM amazoncorretto:17' },
    }));
});
