import type { BuildOutcome, Check, StageOutcome } from './outcome.ts';

export interface VerifyOptions {
  /** Also builds and starts the native binary. */
  readonly native?: boolean;
  /** False to use the installed tool although the project has a wrapper. */
  readonly wrapper?: boolean;
  /** Only the builds of this tool. */
  readonly tool?: 'maven' | 'gradle';
  readonly skip?: readonly Check[];
  /** For every run of Maven or Gradle. */
  readonly buildArgs?: readonly string[];
  /** For every start of an application. */
  readonly appArgs?: readonly string[];
  readonly startTimeoutSeconds?: number;
  /** Keeps every log there. Without it, only a failure's log is kept, in a temporary folder. */
  readonly logDirectory?: string;

  readonly onBuild?: (build: Omit<BuildOutcome, 'stages'>) => void;
  readonly onStageStart?: (stage: Check, application: string | undefined) => void;
  readonly onStageEnd?: (outcome: StageOutcome) => void;
  readonly onOutput?: (text: string) => void;
}
