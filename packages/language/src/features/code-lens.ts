import { CodeLensRequest, type CodeLens, type Position } from 'vscode-languageserver';
import type { Server } from '../server/context';
import type { OpenDocument } from '../server/document';
import type { Target } from '../server/protocol';

/** A row of lenses takes a line of the screen, so the properties of a longer file get none. */
const MOST_PROPERTIES_WITH_LENSES = 20;

const COMMANDS = [
  { command: 'ltl.showAutomaton', title: 'Automaton' },
  { command: 'ltl.showExamples', title: 'Examples' },
  { command: 'ltl.exportDrw', title: 'Export DRW' },
];

function row(at: Position, target: Target, heading = ''): CodeLens[] {
  return COMMANDS.map(({ command, title }, index) => ({
    range: { start: at, end: at },
    command: { command, title: index === 0 ? heading + title : title, arguments: [target] },
  }));
}

function lenses(document: OpenDocument): CodeLens[] {
  const { uri, specification } = document;
  const { properties } = specification;
  // The rows stay above a property that is broken for the moment, or the text would jump with every keystroke.
  const ofFile = properties.length > 1 ? row(document.positionAt(0), { uri }, 'Whole file: ') : [];
  if (properties.length > MOST_PROPERTIES_WITH_LENSES) return ofFile;

  const starts = properties.map(({ start }) => document.positionAt(start));
  const firstOnTheirLine = starts.filter(({ line }, index) => line !== starts[index - 1]?.line);
  const ofProperties = firstOnTheirLine.flatMap((position) => {
    const sharesRow = position.line === 0 && ofFile.length > 0;
    return row(position, { uri, position }, sharesRow ? 'This property: ' : '');
  });
  return [...ofFile, ...ofProperties];
}

/** Links to the extension's commands, above the file and above each property. */
export function registerCodeLenses(server: Server): void {
  server.addCapabilities({ codeLensProvider: {} });
  server.onRequest(CodeLensRequest.type, (document) => (server.settings.codeLens.enabled ? lenses(document) : []));
}
