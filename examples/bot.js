// Joins a room and drives one race: node examples/bot.js http://127.0.0.1:2567/race/ROOM
// Given only the server's address, it starts a race of its own.
import { Client } from '@colyseus/sdk';
import { buildTrack, locate, poseAt, valueAt } from 'hairpin';

const link = new URL(process.argv[2] ?? 'http://127.0.0.1:2567');
const roomId = link.pathname.split('/')[2];
const client = new Client(link.origin);
const me = { name: 'Example bot' };
const room = await (roomId ? client.joinById(roomId, me) : client.create('race', { ...me, start: 'now' }));
console.log(`Watch at ${link.origin}/watch/${room.roomId}`);

const input = room.input();
let asked, track, car;
room.onStateChange(async (state) => {
  const wanted = `${state.trackId} ${state.settings.car}`;
  if (wanted !== asked) {
    [asked, track] = [wanted, undefined];
    const circuit = await room.request('circuit');
    [track, car] = [buildTrack(circuit.track, circuit.theme.surfaces), circuit.car];
  }
  if (state.phase === 'lobby' && !state.players.get(room.sessionId)?.ready) room.send('ready', { ready: true });
  const slot = state.entrants.findIndex((entrant) => entrant.sessionId === room.sessionId);
  if (slot < 0 || !track) return;
  if (state.phase === 'results') return report(state.entrants[slot]);
  Object.assign(input.data, drive(state.cars[slot]));
  input.send();
});

let slowPatches = 0;
function drive({ x, y, heading, vx, vy, yawRate, nearM }) {
  const place = { distanceM: nearM, offsetM: 0 };
  locate(track, x, y, place);
  const speed = Math.hypot(vx, vy);
  const aim = poseAt(track, place.distanceM + 6 + 0.5 * speed);
  // The state is a little old when these controls land, so allow for the turn that is under way.
  const turn = Math.atan2(aim.y - y, aim.x - x) - heading - 0.15 * yawRate;
  const safe = Math.min(...[0, 0.4].map((s) => valueAt(track, track.speedMs, place.distanceM + s * speed)));
  // A track's speeds are for the formula car on dry asphalt.
  const grip = Math.min(car.gripMs2 / 17, car.brakeMs2 / 16) * (room.state.settings.weather === 'dry' ? 1 : 0.75);
  const spare = 0.95 * Math.sqrt(grip * track.surfaces.road.friction) * safe - speed;
  slowPatches = speed < 2 && room.state.phase === 'race' ? slowPatches + 1 : 0;
  // The wire holds each control to its range.
  return { steer: (2 + 0.1 * speed) * Math.sin(turn), throttle: spare, brake: -spare / 3, reset: slowPatches > 60 };
}

function report({ position, finishS }) {
  console.log(finishS ? `Finished in position ${position}, in ${finishS.toFixed(2)} s.` : 'Did not finish.');
  track = undefined;
  room.leave();
}
