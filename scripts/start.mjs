// `npm start` shows the main job on an example. `npm start -- ARGUMENT…` runs `ltl` with those arguments.
import { readFileSync } from 'node:fs';
import { inProject, installAndBuild, runScript } from './project.mjs';

const EXAMPLE = 'examples/arbiter.ltl';

const TOUR = [
  ['Where each property stands in the safety-progress hierarchy', ['classify', EXAMPLE]],
  ['The same properties in Δ₂; only the last one has to change', ['normalise', EXAMPLE]],
  ['A deterministic Rabin automaton for that one', ['drw', '-f', 'F(r1 & G(g1 | g2 | F r2))']],
];

const quoted = (argument) => (argument.includes(' ') ? `'${argument}'` : argument);

function showTour() {
  console.log(`$ cat ${EXAMPLE}\n${readFileSync(inProject(EXAMPLE), 'utf8')}`);
  for (const [purpose, args] of TOUR) {
    console.log(`# ${purpose}\n$ ltl ${args.map(quoted).join(' ')}`);
    runScript('dist/ltl.cjs', args);
    console.log();
  }
  console.log('Next: `npm start -- --help` lists the commands, and `npm run package` builds the VS Code extension.');
}

installAndBuild();
if (process.argv.length > 2) runScript('dist/ltl.cjs', process.argv.slice(2));
else showTour();
