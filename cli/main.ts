import { version } from '../package.json';
import { explain } from '../src/lib/base/text';
import { warn } from './io';
import { serve } from './serve';
import { Call, helpOf, UsageError } from './subcommand';
import { SUBCOMMANDS } from './subcommands';

const args = process.argv.slice(2);
const command = SUBCOMMANDS.find(({ name }) => name !== '' && name === args[0]) ?? serve;

function overview(): string {
  const others = SUBCOMMANDS.filter(({ name }) => name).map(({ name, summary }) => `  ${name.padEnd(9)} ${summary}`);
  return `\n\nOther commands, each with its own --help:\n${others.join('\n')}`;
}

function report(error: unknown): void {
  const isUsage = error instanceof UsageError;
  warn(
    isUsage
      ? `${error.message} See "${['tactus', command.name, '--help'].filter(Boolean).join(' ')}".`
      : explain(error).en,
  );
  process.exitCode = isUsage ? 2 : 1;
}

// The reader of a pipe, such as `head`, has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
process.on('uncaughtException', (error) => {
  report(error);
  process.exit();
});

try {
  if (args.includes('--help') || args.includes('-h'))
    console.log(helpOf(command) + (command === serve ? overview() : ''));
  else if (args[0] === '--version') console.log(version);
  else await command.run(new Call(command, args.slice(command === serve ? 0 : 1)));
} catch (error) {
  report(error);
}
