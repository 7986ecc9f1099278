import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { TICK_S } from '../../shared/src/physics/car.ts';

/** The sampler wakes the process this often, and the delays that it reports include this much. */
const LOOP_SAMPLE_MS = 100;

/** The process's own figures, event-loop delay among them. They outlive a server, so they are set up once. */
let processRegistry: Registry | undefined;

/** What `/metrics` shows. No label may hold an id, a name or an address. */
export class Metrics {
  readonly #registry = new Registry();
  readonly tickSeconds = this.#histogram(
    'tick_seconds',
    'Time that one tick of all the rooms takes.',
    [0.0005, 0.001, 0.002, 0.004, 0.008, 0.016, 0.05],
  );
  readonly tickLateSeconds = this.#histogram(
    'tick_late_seconds',
    'How long after its time the last room has run its tick and sent its patch.',
    [0.125, 0.25, 0.5, 1, 2, 6].map((ticks) => ticks * TICK_S),
  );
  readonly generationSeconds = this.#histogram(
    'generation_seconds',
    'Time to generate a track, with its wait for a thread.',
    [0.1, 0.25, 0.5, 1, 2, 5, 15, 60],
  );
  readonly rejections = this.#counter('generation_rejections_total', 'Candidate tracks rejected.', 'reason');
  readonly generationFailures = this.#counter('generation_failures_total', 'Generations that gave no track.');
  readonly storeErrors = this.#counter('store_errors_total', 'Statements and connections that failed.');
  readonly roomErrors = this.#counter('room_errors_total', 'Rooms closed because their code threw.');
  readonly refusals = this.#counter('refusals_total', 'Requests refused, by error code.', 'code');
  readonly droppedSockets = this.#counter('dropped_sockets_total', 'Sockets that the server ended.', 'reason');

  constructor() {
    if (processRegistry) return;
    processRegistry = new Registry();
    collectDefaultMetrics({ register: processRegistry, eventLoopMonitoringPrecision: LOOP_SAMPLE_MS });
  }

  /** A figure that is read when it is asked for. */
  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name: `hairpin_${name}`,
      help,
      registers: [this.#registry],
      collect: () => gauge.set(read()),
    });
  }

  async text(): Promise<string> {
    return (await Promise.all([this.#registry.metrics(), processRegistry?.metrics()])).join('\n');
  }

  #counter(name: string, help: string, ...labelNames: string[]): Counter {
    return new Counter({ name: `hairpin_${name}`, help, labelNames, registers: [this.#registry] });
  }

  #histogram(name: string, help: string, buckets: number[]): Histogram {
    return new Histogram({ name: `hairpin_${name}`, help, buckets, registers: [this.#registry] });
  }
}
