import { documentCommands } from './document';
import { rowCommands } from './rows';
import { portCommands, trafficCommands, viewCommands } from './tools';

export { globalCommands, LEARN_ADDRESS } from './document';

export const mappingCommands = [
  ...documentCommands,
  ...rowCommands,
  ...viewCommands,
  ...portCommands,
  ...trafficCommands,
];
