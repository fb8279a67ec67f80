// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs from a git URL.
import { installAndBuild } from './project.mjs';

installAndBuild();
