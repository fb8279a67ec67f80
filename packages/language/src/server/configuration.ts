import { URI } from 'langium';
import {
  DidChangeConfigurationNotification,
  Emitter,
  MessageType,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { DEFAULT_SETTINGS, readSettings, type Settings } from '../protocol/settings';
import type { FileSettings, SettingsByFile } from '../protocol/file-settings';
import { showMessage } from './client';

/** Windows paths differ in their slashes and in the case of the drive's letter. */
const comparable = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^\/?([a-z]):/i, (_, drive: string) => `/${drive.toLowerCase()}:`);

const pathOf = (uri: string): string => comparable(URI.parse(uri).path);

/** The entry of `ltl.files` for a document. `folders` are the URIs of the workspace's folders. */
export function settingsOfFile(files: SettingsByFile, uri: string, folders: readonly string[]): FileSettings {
  const names = (key: string): string[] => [
    key,
    ...folders.map((folder) => `${pathOf(folder).replace(/\/$/, '')}/${key}`),
  ];
  return Object.entries(files).find(([key]) => names(comparable(key)).includes(pathOf(uri)))?.[1] ?? {};
}

/** Keeps the settings current. Some clients send them, at the start or on a change, and others wait to be asked. */
export class Configuration {
  settings: Settings = DEFAULT_SETTINGS;
  private complaints: readonly string[] = [];
  private folders: readonly string[] = [];
  private canAsk = false;
  private mustRegister = false;
  private received = false;
  private readonly changed = new Emitter<void>();

  readonly onChange = this.changed.event;

  constructor(private readonly connection: Connection) {
    connection.onDidChangeConfiguration(({ settings }) => (settings?.ltl ? this.adopt(settings.ltl) : this.ask()));
  }

  /** A file's own dialect replaces the general one, and its ignored codes add to the general ones. */
  forFile(uri: string): FileSettings {
    const { dialect, checks, files } = this.settings;
    const own = settingsOfFile(files, uri, this.folders);
    return { dialect: own.dialect ?? dialect, ignore: [...checks.ignore, ...(own.ignore ?? [])] };
  }

  initialize({ capabilities, initializationOptions, workspaceFolders, rootUri }: InitializeParams): void {
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.canAsk = capabilities.workspace?.configuration ?? false;
    this.mustRegister = capabilities.workspace?.didChangeConfiguration?.dynamicRegistration ?? false;
    // Many clients send `{}`, or options of their own, where the user has set none.
    const hasSettings = Object.keys(DEFAULT_SETTINGS).some((key) => initializationOptions?.[key] !== undefined);
    if (hasSettings) this.take(initializationOptions);
  }

  /** The server may ask nothing before the client has said `initialized`. */
  initialized(): void {
    if (!this.received) void this.ask();
    // A client that refuses sends its changes unasked, or never.
    if (this.mustRegister)
      this.connection.client.register(DidChangeConfigurationNotification.type, { section: 'ltl' }).catch(() => {});
  }

  private async ask(): Promise<void> {
    if (!this.canAsk) return;
    const section: unknown = await this.connection.workspace.getConfiguration('ltl').catch(() => undefined);
    if (section) this.adopt(section);
  }

  private adopt(section: unknown): void {
    const before = JSON.stringify(this.settings);
    this.take(section);
    if (JSON.stringify(this.settings) !== before) this.changed.fire();
  }

  /** A wrong value is complained about once, however often it is sent. */
  private take(section: unknown): void {
    const { settings, complaints } = readSettings(section);
    for (const complaint of complaints) {
      if (!this.complaints.includes(complaint)) showMessage(this.connection, MessageType.Warning, complaint);
    }
    this.settings = settings;
    this.complaints = complaints;
    this.received = true;
  }
}
