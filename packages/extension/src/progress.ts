import * as vscode from 'vscode';
import { asPlainText } from './context';

/** Work that ends sooner shows nothing, since a notification that flashes by only distracts. */
const QUIET_MILLISECONDS = 400;

/** Shows long work with a Cancel button. Cancelling, there or through `outer`, rejects with a `CancellationError`. */
export function withProgress<T>(
  title: string,
  work: (token: vscode.CancellationToken) => PromiseLike<T>,
  outer?: vscode.CancellationToken,
): Promise<T> {
  const source = new vscode.CancellationTokenSource();
  const link = outer?.onCancellationRequested(() => source.cancel());
  const result = new Promise<T>((resolve, reject) => {
    source.token.onCancellationRequested(() => reject(new vscode.CancellationError()));
    work(source.token).then(resolve, reject);
  });
  const timer = setTimeout(() => {
    const options = { title: asPlainText(title), location: vscode.ProgressLocation.Notification, cancellable: true };
    void vscode.window.withProgress(options, (_progress, token) => {
      token.onCancellationRequested(() => source.cancel());
      return Promise.allSettled([result]);
    });
  }, QUIET_MILLISECONDS);
  return result.finally(() => {
    clearTimeout(timer);
    link?.dispose();
    source.dispose();
  });
}
