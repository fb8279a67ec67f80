// Promela and NuSMV models belong to other extensions. We add to what those offer, and compete with none of it.
import {
  CodeLensRequest,
  DefinitionRequest,
  DocumentFormattingRequest,
  DocumentHighlightRequest,
  DocumentRangeFormattingRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  ReferencesRequest,
  SelectionRangeRequest,
  SemanticTokensRegistrationType,
  type DocumentSelector,
  type DynamicFeature,
} from 'vscode-languageclient';
import { OWN_FILES, type Extension } from './context';

/**
 * Each needs the whole file, or would take the place of the owner's provider even while it answers nothing.
 * A rename that we refuse goes on to the owner, so we can offer it for a property's label.
 */
const FOR_OWN_FILES = [
  CodeLensRequest,
  DefinitionRequest,
  DocumentFormattingRequest,
  DocumentHighlightRequest,
  DocumentRangeFormattingRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  ReferencesRequest,
  SelectionRangeRequest,
  SemanticTokensRegistrationType,
];

/** The client library has one selector for all its features, and hands it to each as the server starts. */
export function leaveModelsToTheirOwners({ client }: Extension): void {
  const featureOf = client.getFeature.bind(client) as (method: string) => DynamicFeature<unknown>;
  for (const feature of FOR_OWN_FILES.map(({ method }) => featureOf(method))) {
    const initialize = feature.initialize.bind(feature);
    feature.initialize = (capabilities) => initialize(capabilities, OWN_FILES as DocumentSelector);
  }
}
