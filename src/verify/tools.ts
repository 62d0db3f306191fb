import type { Build } from './builds.ts';

/** How one build tool does each stage, and where in a module's folder it leaves the results. */
export interface Tool {
  readonly program: string;
  readonly wrapper: string;
  /** For every run: plain output, and nothing left running. */
  readonly flags: readonly string[];
  /** Cleans first, because classes and resources of the old version would hide faults. */
  readonly compile: readonly string[];
  readonly test: readonly string[];
  readonly aot: readonly string[];
  native(build: Pick<Build, 'directory' | 'applications'>): string[];
  readonly testReports: string;
  readonly aotSources: string;
  readonly jars: string;
  readonly binaries: string;
}

export const TOOLS: Readonly<Record<Build['tool'], Tool>> = {
  maven: {
    program: 'mvn',
    wrapper: 'mvnw',
    flags: ['--batch-mode'],
    compile: ['clean', 'test-compile', '--fail-at-end'],
    test: ['test', '--fail-at-end'],
    aot: ['-Pnative', '-DskipTests', 'package'],
    // `native:compile` packages each module by itself, where it cannot find its siblings.
    native: ({ directory, applications }) =>
      applications.every((folder) => folder === directory)
        ? ['-Pnative', '-DskipTests', 'native:compile']
        : ['-Pnative', '-DskipTests', 'package', 'native:compile-no-fork'],
    testReports: 'target/surefire-reports',
    aotSources: 'target/spring-aot/main/sources',
    jars: 'target',
    binaries: 'target',
  },
  gradle: {
    program: 'gradle',
    wrapper: 'gradlew',
    flags: ['--no-daemon', '--console=plain'],
    compile: ['clean', 'testClasses', '--continue'],
    test: ['test', '--continue'],
    aot: ['-Pnative', 'assemble'],
    native: () => ['-Pnative', 'nativeCompile'],
    testReports: 'build/test-results/test',
    aotSources: 'build/generated/aotSources',
    jars: 'build/libs',
    binaries: 'build/native/nativeCompile',
  },
};
