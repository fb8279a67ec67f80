// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { inProject, installAndBuild } from './project.mjs';

/**
 * `npm install --global git+URL` prepares its clone with a second `npm install`, which inherits `--global`. That puts a
 * link to the clone in place of the folder that the package is about to be unpacked into, and the clone is then deleted.
 */
function undoLinkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: preparingClone, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!preparingClone || !prefix) return;
  const installed = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  const linked = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!linked || realpathSync(installed) !== realpathSync(inProject())) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

installAndBuild();
undoLinkToTemporaryClone();
