import fc from 'fast-check';

// Seeded, so that a failure repeats. Set FC_SEED to explore further.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1729) });
