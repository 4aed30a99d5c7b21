import { ExitCode } from './exit';
import { readBytes } from './files';
import { openSession, programFrom, resultsOf, type ProgramFlags } from './program';
import { jsonOf, remarksOn, transcriptOf } from './report';
import { print, printJson, warn } from './terminal';

export interface RunFlags extends ProgramFlags {
  readonly json?: boolean;
  readonly record?: boolean;
}

export async function run(file: string, flags: RunFlags): Promise<ExitCode> {
  const program = programFrom(file, await readBytes(file), flags);
  const session = await openSession(program, flags, flags.record ?? false);
  const sources = [{ name: program.fileName ?? '', text: program.source }, ...(program.files ?? [])];
  let code: ExitCode = ExitCode.Success;
  for (const result of resultsOf(session)) {
    if (result.error || result.stopped) code = ExitCode.FormFailed;
    if (flags.json) {
      printJson(jsonOf(result));
    } else {
      print(transcriptOf(result));
      remarksOn(result, sources).forEach(warn);
    }
  }
  return code;
}
