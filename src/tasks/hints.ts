import { lines, type Script, sh, shellFile } from '../shell/quote.js';
import findProgram from './find-program.sh';

/** Runs a script where the failed one ran, and gives its output. */
type Ask = (script: Script) => Promise<string>;

async function notFound(said: string, ask: Ask): Promise<string> {
  const [, ...names] =
    /command not found: ([\w.+-]+)$|: ['‘]?([\w.+-]+)['’]?: (?:(?:command )?not found|No such file or directory)$/m.exec(
      said,
    ) ?? [];
  const name = names.find(Boolean);
  const folder = name && (await ask(lines(sh`set -- ${name}`, shellFile(findProgram))).catch(() => '')).trim();
  if (!folder) {
    return 'A command was not found. If it works when you log in, add its folder to path-prefix, or set shell: bash -l.';
  }
  const by = /\/\.?(nvm|fnm|volta|asdf|mise|rbenv|rvm|pyenv)\//.exec(folder)?.[1] ?? 'your profile';
  return `${name} is in ${folder}, which ${by} puts on the PATH only when you log in. Add to the manifest: path-prefix: ${folder}`;
}

/** The remedy for a failed script, where its status and what it said point to one cause. */
export async function hintFor(status: number, said: string, ask: Ask): Promise<string | undefined> {
  if (/^sudo: .*(password is required|terminal is required|no tty present|must have a tty)/m.test(said)) {
    return 'sudo wants a password or a terminal, and a task has neither. Allow the command with visudo: LOGIN_USER ALL=(root) NOPASSWD: /path/to/command';
  }
  const file = /([^\s:'‘]+)['’]?: Permission denied$/m.exec(said)?.[1];
  if (status === 126 && file) {
    return `${file} lacks its execute bit, or its disk is mounted noexec. Set the bit, and commit that: git update-index --chmod=+x ${file}`;
  }
  return status === 127 ? notFound(said, ask) : undefined;
}

/** Such a program outlives the task, but not its first write to the streams that close with the task. */
export function backgroundWarning(script: string): string | undefined {
  if (/\bwait\b|\bkill\b|\bexec\s+[\d&]?>/.test(script)) return undefined;
  const commands = script.replace(/\\\n|'[^'\n]*'|"[^"\n]*"|(?<!\S)#.*/g, ' ').match(/.*[^&>|\\\n]&(?=[\s)]|$)/g);
  if (!commands?.some((command) => !/&>/.test(command) && !(/2>/.test(command) && /(?<!2)>/.test(command))))
    return undefined;
  return 'This task starts a program with &, whose output closes with the task, so it dies when it next prints, even under nohup. Declare it under "processes", or end the line with: > app.log 2>&1 &';
}
