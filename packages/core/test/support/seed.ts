import fc from 'fast-check';

// Every run draws the same cases. Set SEED to draw others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2020) });
