// Logs that keep their properties to the end, so that every row has to be checked against every one.
import { closeSync, openSync, writeSync } from 'node:fs';

function generator(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const CLIENTS = [0, 1, 2, 3];

/** Four clients. Each asks, is served after one to four steps, and then reports that it is done. */
const handshakes = {
  properties: CLIENTS.flatMap((i) => [
    `G(req${i} -> F ack${i})`,
    `G(req${i} -> F[0..6] ack${i})`,
    `G(ack${i} -> X done${i})`,
    `G(ack${i} -> Y(!ack${i} S req${i}))`,
    `G(req${i} -> (!done${i} U ack${i}))`,
  ]),
  header: ['time', ...CLIENTS.flatMap((i) => [`req${i}`, `ack${i}`, `done${i}`])],
  rows(random) {
    const due = CLIENTS.map(() => -2);
    return (row) => [
      row,
      ...CLIENTS.flatMap((i) => {
        const asks = row > due[i] + 1 && random() < 0.3;
        if (asks) due[i] = row + 1 + Math.floor(random() * 4);
        return [asks, row === due[i], row === due[i] + 1].map(Number);
      }),
    ];
  },
};

/** Four tanks, whose levels are measured with two decimals. */
const measurements = {
  properties: CLIENTS.flatMap((i) => [
    `G(level${i} >= 0 & level${i} <= 100)`,
    `G(level${i} > 90 -> F level${i} < 50)`,
    `G(mode${i} = fill -> level${i} + 2 * flow${i} < 120.5)`,
    `G(mode${i} = drain -> (flow${i} < 0 W mode${i} = fill))`,
    `G F(mode${i} = fill & flow${i} > 1)`,
  ]),
  header: ['time', ...CLIENTS.flatMap((i) => [`level${i}`, `flow${i}`, `mode${i}`])],
  rows(random) {
    const tanks = CLIENTS.map(() => ({ level: 50, sign: 1 }));
    return (row) => [
      row,
      ...tanks.flatMap((tank) => {
        if (tank.level > 92 || tank.level < 8) tank.sign = Math.sign(50 - tank.level);
        const flow = tank.sign * (0.5 + 3 * random());
        tank.level += flow;
        return [tank.level.toFixed(2), flow.toFixed(2), tank.sign > 0 ? 'fill' : 'drain'];
      }),
    ];
  },
};

/** Its deterministic automaton has 2⁴⁰ states, and no row is likely to be in one that another was in. */
const echo = {
  properties: ['G(a <-> X[40] b)'],
  header: ['time', 'a', 'b'],
  rows(random) {
    const recent = Array(40).fill(0);
    return (row) => {
      const earlier = recent[row % 40];
      return [row, (recent[row % 40] = Number(random() < 0.5)), earlier];
    };
  },
};

/** As many properties as columns. Every other column is a number, and the rest are bits that answer each other. */
export function wide(width) {
  const columns = [...Array(width).keys()];
  return {
    properties: columns.map((i) => (i % 2 ? `G(c${i - 1} -> c${i} < 90)` : `G(c${i} -> F[0..5] c${(i + 2) % width})`)),
    header: columns.map((i) => `c${i}`),
    rows: (random) => (row) =>
      columns.map((i) => (i % 2 ? Math.floor(90 * random()) : Number(row % 5 === 0 || random() < 0.2))),
  };
}

export const LOGS = { handshakes, measurements, echo };

export function writeLog(file, { header, rows }, count) {
  const descriptor = openSync(file, 'w');
  const rowAt = rows(generator(1));
  writeSync(descriptor, `${header}\n`);
  for (let from = 0; from < count; from += 10_000) {
    const lines = Array.from({ length: Math.min(10_000, count - from) }, (_, offset) => `${rowAt(from + offset)}\n`);
    writeSync(descriptor, lines.join(''));
  }
  closeSync(descriptor);
}
