import { Command, CommanderError, Option } from 'commander';
import { printable } from '../report/wording.ts';
import { bootliftVersion } from '../text/bootlift-version.ts';
import { InputError } from '../text/input-error.ts';
import { CHECKS } from '../verify/outcome.ts';
import { EXIT } from './exit-status.ts';
import { commaList, formatOption, repeated, wholeNumber, withAnalysisOptions } from './options.ts';
import { requireNodeForTheApp } from './node-version.ts';
import type { Terminal } from './terminal.ts';

// Each command is imported when it is chosen: `--help` loads no rule, and `migrate` no GitHub client.

type Finish = (status: number) => void;

/** Runs a command line and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let status: number = EXIT.done;
  const finish: Finish = (result) => {
    status = result;
  };
  const program = new Command('bootlift')
    .description('Moves Spring Boot 2 repositories to Spring Boot 3.5 and GraalVM native image.')
    .version(bootliftVersion())
    .configureOutput({ writeOut: (text) => terminal.out.write(text), writeErr: (text) => terminal.err.write(text) })
    .showHelpAfterError('(--help shows the usage)')
    .exitOverride();
  addMigrationCommands(program, terminal, finish);
  addVerifyCommand(program, terminal, finish);
  addHintsCommand(program, terminal, finish);
  addAppCommands(program, finish);
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.couldNotRun;
    terminal.err.write(`${terminal.err.paint('red', 'error:')} ${describe(error)}\n`);
    return EXIT.couldNotRun;
  }
}

function describe(error: unknown): string {
  if (error instanceof InputError) return error.message.split('\n').map(printable).join('\n');
  return `Bootlift itself failed; please report this.\n${error instanceof Error ? error.stack : String(error)}`;
}

function addMigrationCommands(program: Command, terminal: Terminal, finish: Finish): void {
  withAnalysisOptions(
    program
      .command('migrate')
      .description('migrate a repository in place')
      .argument('[dir]', 'its folder', '.')
      .option('--dry-run', 'write nothing, and print a patch that git apply takes')
      .option('--force', 'write although there are uncommitted changes'),
  )
    .addHelpText('after', '\nExit status: 0 done, 1 done but blockers are left, 2 could not run.')
    .action(async (dir, flags) => finish(await (await import('./commands/migrate.ts')).migrate(dir, flags, terminal)));

  withAnalysisOptions(
    program
      .command('scan')
      .description('report what a migration would find, a line a repository')
      .argument('[dir...]', 'their folders', ['.']),
  )
    .addHelpText('after', '\nExit status: 0, or 2 when a folder could not be analysed.')
    .action(async (dirs, flags) => finish(await (await import('./commands/scan.ts')).scan(dirs, flags, terminal)));
}

function addVerifyCommand(program: Command, terminal: Terminal, finish: Finish): void {
  program
    .command('verify')
    .description("run the project's build: compile, tests, AOT processing and a start in AOT mode")
    .argument('[dir]', 'its folder', '.')
    .option('--native', 'also build and start the native binary')
    .option('--no-wrapper', 'use the installed mvn or gradle, not mvnw or gradlew')
    .addOption(new Option('--tool <tool>', 'verify only the builds of this tool').choices(['maven', 'gradle']))
    .option('--skip <stage>', `leave out a stage: ${CHECKS.join(', ')} (repeatable)`, commaList(CHECKS))
    .option('--build-arg <argument>', 'pass an argument to Maven or Gradle (repeatable)', repeated)
    .option('--app-arg <argument>', 'pass an argument to the application (repeatable)', repeated)
    .option('--start-timeout <seconds>', 'how long an application may take to start (default: 300)', wholeNumber)
    .option('--log-dir <dir>', 'keep the log of every stage there')
    .option('--verbose', 'show the output of the build as it runs')
    .addOption(formatOption(['text', 'json']))
    .addHelpText('after', '\nExit status: 0 passed, 1 a stage failed or could not be run, 2 could not run at all.')
    .action(async (dir, flags) => finish(await (await import('./commands/verify.ts')).verify(dir, flags, terminal)));
}

function addHintsCommand(program: Command, terminal: Terminal, finish: Finish): void {
  program
    .command('hints')
    .description('work with native image metadata')
    .command('merge')
    .description("fold the output of GraalVM's tracing agent into the project, without test classes and duplicates")
    .argument('[dir]', "the project's folder", '.')
    .option('--from <dir>', "the agent's output, if not where the build switch writes it (repeatable)", repeated)
    .option('--module <dir>', "the module to merge into, from the project's folder")
    .option('--dry-run', 'write nothing, and print a patch')
    .action(async (dir, flags) =>
      finish(await (await import('./commands/hints-merge.ts')).hintsMerge(dir, flags, terminal)),
    );
}

function addAppCommands(program: Command, finish: Finish): void {
  program
    .command('serve')
    .description('run the GitHub App: webhooks, schedule and a worker')
    .addOption(new Option('--role <role>', 'run only one part of it').choices(['web', 'worker']))
    .hook('preAction', () => requireNodeForTheApp('serve'))
    .action(async (flags) => finish(await (await import('./commands/serve.ts')).serve(flags)));

  program
    .command('sweep')
    .description("sweep the App's repositories once, now")
    .option('--dry-run', 'report only, and change nothing on GitHub')
    .option('--account <login>', 'only the installation on this organisation or user')
    .hook('preAction', () => requireNodeForTheApp('sweep'))
    .action(async (flags) => finish(await (await import('./commands/sweep.ts')).sweep(flags)));

  program
    .command('setup')
    .description('register the GitHub App, and write its credentials to .env')
    .requiredOption('--url <url>', 'the public address at which serve will be reached')
    .option('--org <login>', 'the organisation that will own the App')
    .option('--name <name>', "the App's name")
    .option('--github-url <url>', 'the address of a GitHub Enterprise Server')
    .option('--port <port>', 'the port of the local set-up page (default: any free one)', wholeNumber)
    .action(async (flags) => finish(await (await import('./commands/setup.ts')).setup(flags)));
}
