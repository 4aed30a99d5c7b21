#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { LANGUAGE_IDS } from '../languages/registry';
import { exitWith, ExitCode, fail } from './exit';
import type { RunFlags } from './run';

/** Steps are stored as 32-bit integers. */
const MAX_STEPS = 2_000_000_000;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = /^\d[\d_,]*$|^\d+e\d+$/.test(text) ? Number(text.replace(/[_,]/g, '')) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const unfoldo = new Command('unfoldo')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see what the command takes.')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? ExitCode.Success : ExitCode.Refused));

/** A verb that runs a program. Its module is loaded only when it is called, so that the others start quickly. */
function verb(name: string, summary: string): Command {
  return unfoldo
    .command(name)
    .description(summary)
    .argument('<file>', 'a program, or - for standard input')
    .addOption(new Option('--language <name>', 'the language, where the file does not tell').choices(LANGUAGE_IDS))
    .option('--search <library>', 'the logic library, where the language has several')
    .option('--max-steps <count>', 'the budget of each form', wholeNumber(1, MAX_STEPS))
    .option(
      '--path <folder>',
      'a folder of files that the program loads (repeatable)',
      (folder, folders: string[] = []) => [...folders, folder],
    );
}

verb('run', "print each form's output and value")
  .option('--json', 'print one line of JSON for each form')
  .option('--record', 'keep the trace meanwhile, as the page does')
  .action(async (file: string, flags: RunFlags) => exitWith(await (await import('./run')).run(file, flags)));

process.stdout.on('error', fail);
process.on('uncaughtException', fail);
await unfoldo.parseAsync().catch(fail);
