import { inkCommands } from './ink';
import { exportCommands } from './export';
import { pdfCommands } from './pdf';
import { searchCommands } from './search';
import type { NotebookCommand } from './spec';
import { toolCommands } from './tools';

export const notebookCommands: readonly NotebookCommand[] = [
  ...exportCommands,
  ...toolCommands,
  ...inkCommands,
  ...pdfCommands,
  ...searchCommands,
];
