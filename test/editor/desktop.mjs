// `npm run test:desktop` downloads desktop VS Code and runs desktop/suite.cjs in its extension host.
import { runTests } from '@vscode/test-electron';
import { inProject, installAndBuild } from '../../scripts/project.mjs';

installAndBuild();
await runTests({
  extensionDevelopmentPath: inProject(),
  extensionTestsPath: inProject('test/editor/desktop/suite.cjs'),
  launchArgs: [inProject('examples'), '--disable-extensions'],
});
