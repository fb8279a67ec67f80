// `npm test [-- FILTER…]`
import { installAndBuild, runScript } from './project.mjs';

installAndBuild();
runScript('node_modules/vitest/vitest.mjs', ['run', ...process.argv.slice(2)]);
