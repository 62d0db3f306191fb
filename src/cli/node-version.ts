import { InputError } from '../text/input-error.ts';
import { isOlder } from '../text/version.ts';

const NODE_FOR_THE_APP = '22.13';

/** Asked before a command of the GitHub App is loaded, since loading it is what would fail. */
export function requireNodeForTheApp(command: string, node = process.versions.node): void {
  if (isOlder(node, NODE_FOR_THE_APP)) {
    throw new InputError('usage', `${command} needs Node ${NODE_FOR_THE_APP} or later, and this is Node ${node}`);
  }
}
