import { ShowMessageNotification, type Connection, type MessageType } from 'vscode-languageserver';

/** The library's `window.show…Message` sends a request, which some editors turn into a prompt that blocks. */
export function showMessage(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message });
}
