import {
  DidChangeConfigurationNotification,
  Emitter,
  MessageType,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { DEFAULT_SETTINGS, readSettings, type Settings } from '../protocol/settings';
import type { FileSettings } from '../protocol/file-settings';
import { settingsOfFile } from './file-settings';
import { showMessage } from './client';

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
