import { InvalidArgumentError, Option, Command as Parser } from 'commander';
import type { Argument, Command } from '../commands/command.js';
import { STAGE_HELP } from '../commands/stages.js';
import { VERSION } from '../version.js';

const SEE_HELP = 'Add --help to see the options.';

const FOOTER = `
Environment:
  SLIPWAY_SSH_KEY, SLIPWAY_SSH_PASSPHRASE, SLIPWAY_SSH_PASSWORD
                       else the agent, ~/.ssh/config and the usual key files
  SLIPWAY_KNOWN_HOSTS  known_hosts lines or SHA256: pins, besides ~/.ssh/known_hosts
  GITHUB_TOKEN         records runs as GitHub deployments

Exit codes:
  0 done   1 failed, and the stage is as it was   2 bad input   3 failed, and a node needs attention`;

/** The parser of the command line, with its help. It calls `perform` with the command that was named. */
export function programOf(commands: readonly Command[], perform: (command: Command, parsed: Parser) => Promise<void>) {
  const program = new Parser('slipway')
    .description('Deploy a folder to servers over SSH: on all of them, or on none.')
    .version(VERSION)
    .addHelpText('afterAll', FOOTER)
    .showHelpAfterError(SEE_HELP)
    .exitOverride();
  for (const command of commands.filter(({ onlyInAction }) => !onlyInAction)) {
    const parser = command.name.split(' ').reduce(subcommand, program);
    declare(parser, command);
    parser.action(() => perform(command, parser));
  }
  return program;
}

/** Subcommands share their first word, whose summary lists them. */
function subcommand(parent: Parser, word: string): Parser {
  const child = parent.commands.find((known) => known.name() === word) ?? parent.command(word);
  if (parent.parent) parent.summary(parent.commands.map((known) => known.name()).join(', '));
  return child;
}

function declare(parser: Parser, command: Command): void {
  const { summary, description, aliases = [], hint, stage } = command;
  parser.summary(summary).description(description).aliases(aliases);
  if (hint) parser.showHelpAfterError(`${hint} ${SEE_HELP}`);
  if (command.help) parser.helpOption(false);
  if (stage) parser.argument(stage === 'several' ? '[stage...]' : '[stage]', STAGE_HELP[stage]);
  for (const argument of command.arguments ?? []) declareArgument(parser, argument);
  for (const [usage, help, { collect, otherwise, conflicts = [] } = {}] of command.flags) {
    const option = new Option(usage, help).default(otherwise).conflicts(conflicts);
    parser.addOption(collect ? option.argParser(collect) : option);
  }
}

function declareArgument(parser: Parser, { usage, help, needed, afterDashes, format }: Argument): void {
  if (afterDashes) {
    const words = `-- <${usage.slice(1, -1)}>`;
    parser.usage(`${parser.usage()} ${needed ? words : `[${words}]`}`);
  }
  parser.argument(usage, help, (word) => {
    if (format && !format.pattern.test(word)) throw new InvalidArgumentError(format.remedy);
  });
}
