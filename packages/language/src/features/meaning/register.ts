import type { Server } from '../../server/context';
import { registerChecks } from './diagnostics';
import { registerRequests } from './requests';

export function registerMeaning(server: Server): void {
  registerChecks(server);
  registerRequests(server);
}
