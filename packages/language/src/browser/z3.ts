// Only the extension can read its own files, so a worker that needs Z3 asks it for the module over a channel.
import type { LoadZ3 } from '../jobs/z3';
import type { MessageEndpoint } from './web-worker';

/** A worker sends `wanted`, and the extension the module or why it cannot be read. */
type Message = 'wanted' | Uint8Array | Error;

declare const BroadcastChannel: new (name: string) => MessageEndpoint<Message, Message> & { close(): void };

/** The extension's side. */
export function serveZ3(name: string, read: () => PromiseLike<Uint8Array>): { dispose(): void } {
  const channel = new BroadcastChannel(name);
  channel.onmessage = ({ data }) => {
    if (data !== 'wanted') return;
    read().then(
      (bytes) => channel.postMessage(bytes),
      (error: unknown) => channel.postMessage(new Error(String(error))),
    );
  };
  return { dispose: () => channel.close() };
}

async function requestModule(name: string): Promise<Uint8Array> {
  const channel = new BroadcastChannel(name);
  const reply = await new Promise<Uint8Array | Error>((resolve) => {
    channel.onmessage = ({ data }) => data !== 'wanted' && resolve(data);
    channel.postMessage('wanted');
  });
  channel.close();
  if (reply instanceof Error) throw reply;
  return reply;
}

/** A worker's side. The module's memory is shared, which only a cross-origin isolated page allows. */
export function z3From(name: string): LoadZ3 | undefined {
  if (typeof SharedArrayBuffer === 'undefined') return undefined;
  return async (options) => {
    const { default: instantiate } = await import('z3-solver/build/z3-built.js');
    return instantiate({ ...options, wasmBinary: await requestModule(name) });
  };
}
