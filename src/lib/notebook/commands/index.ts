import { clipboardCommands } from './clipboard';
import { audioCommands } from './audio';
import { goingCommands } from './going';
import { barCommands } from './bars';
import { formulaCommands } from './formulas';
import { inkCommands } from './ink';
import { exportCommands } from './export';
import { fileCommands } from './files';
import { pdfCommands } from './pdf';
import { searchCommands } from './search';
import { layerCommands } from './layers';
import { pageCommands } from './pages';
import { selectionCommands } from './selection';
import { shapeCommands } from './shapes';
import type { NotebookCommand } from './spec';
import { textCommands } from './text';
import { toolCommands } from './tools';
import { viewingCommands } from './viewing';

export const notebookCommands: readonly NotebookCommand[] = [
  ...fileCommands,
  ...exportCommands,
  ...toolCommands,
  ...barCommands,
  ...formulaCommands,
  ...inkCommands,
  ...pdfCommands,
  ...searchCommands,
  ...clipboardCommands,
  ...selectionCommands,
  ...textCommands,
  ...goingCommands,
  ...viewingCommands,
  ...pageCommands,
  ...layerCommands,
  ...audioCommands,
  ...shapeCommands,
];
