import * as fc from 'fast-check';

// A fixed seed keeps the suite free of flakes; PROPERTY_SEED explores further.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1) });
