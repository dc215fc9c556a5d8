import { inkCommands } from './ink';
import { exportCommands } from './export';
import type { NotebookCommand } from './spec';
import { toolCommands } from './tools';

export const notebookCommands: readonly NotebookCommand[] = [...exportCommands, ...toolCommands, ...inkCommands];
