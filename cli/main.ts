import { version } from '../package.json';
import { explain } from '../src/lib/base/text';
import { convert, inspect } from './files';
import { warn } from './io';
import { Call, helpOf, UsageError } from './subcommand';

const args = process.argv.slice(2);
const ON_FILES = [inspect, convert];
// Those need neither the bridge nor the runner, which take a while to load.
const commands = ON_FILES.some(({ name }) => name === args[0]) ? ON_FILES : (await import('./subcommands')).SUBCOMMANDS;
const command = commands.find(({ name }) => name === args[0]) ?? commands.find(({ name }) => name === '')!;
const isServe = command.name === '';

function overview(): string {
  const others = commands.filter(({ name }) => name).map(({ name, summary }) => `  ${name.padEnd(9)} ${summary}`);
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
  if (args.includes('--help') || args.includes('-h')) console.log(helpOf(command) + (isServe ? overview() : ''));
  else if (args[0] === '--version') console.log(version);
  else await command.run(new Call(command, args.slice(isServe ? 0 : 1)));
} catch (error) {
  report(error);
}
