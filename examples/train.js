// Trains a small network from nothing, and tries it on tracks that it never saw: node examples/train.js
// Given a room's link, it then races there. Given only a server's address, it starts a race of its own.
import { Client } from '@colyseus/sdk';
import { createEnvironment, observeRoom } from 'hairpin';

const [SPEED, ROAD_AHEAD, RIVALS] = [9, 15, 31]; // Where these start in an observation.
const INPUTS = RIVALS; // This network trains alone.
const HIDDEN = 8;
const GENERATIONS = 100;
const PAIRS = 12;
const NOISE = 0.05;
const TRIAL_S = 40;

// Seeded, so that every run learns the same network.
let draw = 1;
const random = () => (draw = (draw * 48271) % 2147483647) / 2147483647;
const gaussian = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
const sum = (values) => values.reduce((total, value) => total + value, 0);

// Each point of a straight road reads 1 forward. The network learns sooner from inputs that are usually near 0.
const USUAL = Array.from({ length: INPUTS }, (_, i) => (i >= ROAD_AHEAD && (i - ROAD_AHEAD) % 2 === 0 ? 1 : 0));

/** The network has one hidden layer. It chooses the steering, and a speed for the pedals to hold. */
function act(weights, observation) {
  let [steer, speed, next] = [0, 0.15, 0];
  for (let unit = 0; unit < HIDDEN; unit++) {
    let total = weights[next++];
    for (let i = 0; i < INPUTS; i++) total += 2 * weights[next++] * (observation[i] - USUAL[i]);
    const output = Math.tanh(total);
    steer += weights[next++] * output;
    speed += 0.3 * weights[next++] * output;
  }
  const pedal = 20 * (speed - observation[SPEED]);
  return [steer, pedal, -pedal];
}

/** Drives an episode. In a room the controls land a little late, so here they do too. */
function drive(env, weights, seed, isCutShort = () => false) {
  let step = env.reset(seed);
  let [action, metres] = [[0, 0, 0], 0];
  while (!step.terminated && !step.truncated && !isCutShort(step.info)) {
    const next = act(weights, step.observation);
    step = env.step(action);
    [action, metres] = [next, metres + step.reward];
  }
  return { ...step, metres };
}

/** The metres driven in a trial. Leaving the road ends it, and costs more the faster the car was. */
function score(env, weights, seed) {
  const { metres, observation, info } = drive(env, weights, seed, ({ offRoad, timeS }) => offRoad || timeS > TRIAL_S);
  return metres - (info.offRoad ? 400 * observation[SPEED] : 0);
}

/** An evolution strategy: try pairs of opposite changes, and lean towards the better of each pair. */
function train() {
  const env = createEnvironment({ tracks: [{ difficulty: 'hard' }, { theme: 'snow' }], trackCount: 12 });
  let weights = Array.from({ length: HIDDEN * (INPUTS + 3) }, () => 0.1 * gaussian());
  for (let generation = 1; generation <= GENERATIONS; generation++) {
    const changes = Array.from({ length: PAIRS }, () => weights.map(gaussian));
    const changed = (pair, size) => weights.map((weight, i) => weight + size * changes[pair][i]);
    const scores = changes.map((_, pair) =>
      [NOISE, -NOISE].map((size) => score(env, changed(pair, size), `${generation}/${pair}`)),
    );
    const gains = scores.map(([plus, minus]) => plus - minus);
    const rate = (NOISE * (1 - (0.8 * generation) / GENERATIONS)) / (Math.hypot(...gains) || 1);
    weights = weights.map((weight, i) => weight + rate * sum(gains.map((gain, pair) => gain * changes[pair][i])));
    if (generation % 10 === 0)
      console.log(`Generation ${generation}: ${Math.round(sum(scores.flat()) / (2 * PAIRS))} m`);
  }
  return weights;
}

async function race(weights, link) {
  const roomId = link.pathname.split('/')[2];
  const client = new Client(link.origin);
  const me = { name: 'Network' };
  const room = await (roomId ? client.joinById(roomId, me) : client.create('race', { ...me, start: 'now' }));
  console.log(`Watch at ${link.origin}/watch/${room.roomId}`);

  const input = room.input();
  let asked, circuit;
  let lostPatches = 0;
  room.onStateChange(async (state) => {
    const wanted = `${state.trackId} ${state.settings.car}`;
    if (wanted !== asked) {
      asked = wanted;
      circuit = await room.request('circuit');
    }
    if (state.phase === 'lobby' && !state.players.get(room.sessionId)?.ready) room.send('ready', { ready: true });
    const observation = observeRoom(room, circuit);
    if (!observation) return;
    if (state.phase === 'results') {
      const { position, finishS } = state.entrants.find(({ sessionId }) => sessionId === room.sessionId);
      console.log(finishS ? `Finished in position ${position}, in ${finishS.toFixed(2)} s.` : 'Did not finish.');
      circuit = undefined;
      return room.leave();
    }
    // Nothing knocked it about in training, so it asks to be put back when it is stuck or faces the wrong way.
    const isLost = state.phase === 'race' && (observation[SPEED] < 0.03 || observation[ROAD_AHEAD] < 0);
    lostPatches = isLost ? lostPatches + 1 : 0;
    const [steer, throttle, brake] = act(weights, observation);
    Object.assign(input.data, { steer, throttle, brake, reset: lostPatches > 40 });
    input.send();
  });
}

const link = process.argv[2] && new URL(process.argv[2]);
const weights = train();
for (const seed of ['monday', 'tuesday', 'wednesday', 'thursday', 'friday']) {
  const { terminated, metres, info } = drive(createEnvironment({ tracks: seed }), weights);
  const lap = terminated ? `a lap in ${info.timeS.toFixed(1)} s` : 'no lap';
  console.log(`New track ${seed}: ${lap}, ${Math.round(metres)} m on the road`);
}
if (link) await race(weights, link);
else console.log('To race it, give the address of a server or the link of a room.');
