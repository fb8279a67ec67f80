/** What we use of a web worker, from outside or inside. The DOM's own types would leak into every package. */
export interface MessageEndpoint<Sent, Received> {
  postMessage(message: Sent): void;
  onmessage: (event: { data: Received }) => void;
}

export interface WebWorker<Sent, Received> extends MessageEndpoint<Sent, Received> {
  onerror: (event: { message?: string; preventDefault(): void }) => void;
  terminate(): void;
}
