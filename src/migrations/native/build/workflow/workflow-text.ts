import { gradleTable } from '../../../../tables/gradle.ts';

/** One row of the workflow's matrix. */
export interface WorkflowApplication {
  readonly name: string;
  /** Where the build runs. */
  readonly root: string;
  readonly build: string;
  /** The folder of the binary, from `root`. */
  readonly output: string;
  /** The path to ask for; empty for an application without a web server. */
  readonly probe: string;
  readonly needsServices: boolean;
}

/** GraalVM for this JDK builds applications up to it, and Gradle 8 runs on it. */
const LEAST_GRAALVM = 21;

const START_AND_PROBE = `          binary=$(find "$OUTPUT" -maxdepth 1 -type f -perm -u+x ! -name '*.so' ! -name '*.[jw]ar*' -print -quit)
          "\${binary:?No binary was built}" --server.port="$PORT" --management.server.port="$PORT" > application.log 2>&1 &
          pid=$!
          trap 'kill "$pid" 2> /dev/null || true; cat application.log' EXIT
          for _ in $(seq 60); do
            sleep 1
            if ! kill -0 "$pid" 2> /dev/null; then
              # Only an application without a web server may finish.
              wait "$pid" && [ -z "$PROBE" ] && exit 0
              exit 1
            fi
            [ -n "$PROBE" ] || continue
            if status=$(curl --silent --max-time 20 --output /dev/null --write-out '%{http_code}' "http://127.0.0.1:$PORT$PROBE"); then
              echo "GET $PROBE answered $status"
              exit $((status >= 500))
            fi
          done
          [ -z "$PROBE" ]
`;

export function workflowText(applications: readonly WorkflowApplication[], java: number): string {
  const needsGradle = applications.some(({ build }) => build.startsWith('gradle '));
  const gradle = `      - uses: gradle/actions/setup-gradle@v4
        with:
          gradle-version: '${gradleTable().wrapper.version}'
`;
  return `# Builds a native image, starts it and probes it. That takes many minutes, so ordinary pushes do not run it.
name: Native image

on:
  push:
    branches: ['bootlift/**']
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: native-image-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  native-image:
    name: Native image (\${{ matrix.name }})
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
${applications.map(matrixRow).join('')}    defaults:
      run:
        shell: bash
        working-directory: \${{ matrix.root }}
    steps:
      - uses: actions/checkout@v4
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          java-version: '${Math.max(java, LEAST_GRAALVM)}'
${needsGradle ? gradle : ''}      - name: Build
        run: \${{ matrix.build }}
      - name: Start and probe
        continue-on-error: \${{ matrix.needs-services }}
        env:
          OUTPUT: \${{ matrix.output }}
          PROBE: \${{ matrix.probe }}
          PORT: 8080
        run: |
${START_AND_PROBE}`;
}

function matrixRow({ name, root, build, output, probe, needsServices }: WorkflowApplication): string {
  return `          - name: '${name}'
            root: '${root}'
            build: '${build}'
            output: '${output}'
            probe: '${probe}'
            needs-services: ${needsServices}
`;
}
