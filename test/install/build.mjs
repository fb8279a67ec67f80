export { installAndBuild as default } from '../../scripts/project.mjs';
