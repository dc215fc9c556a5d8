import { inkCommands } from './ink';
import type { NotebookCommand } from './spec';
import { toolCommands } from './tools';

export const notebookCommands: readonly NotebookCommand[] = [...toolCommands, ...inkCommands];
