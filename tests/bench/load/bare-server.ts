// The least that a Colyseus room can do for a race: take the same input, and sync 12 moving cars 20 times a second.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Room, Server } from '@colyseus/core';
import { schema, t } from '@colyseus/schema';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import { ControlsInput } from '../../../shared/src/protocol/input.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';

const field = () => t.float32().default(0);
const Car = schema({ x: field(), y: field(), heading: field(), vx: field(), vy: field(), yawRate: field() }, 'Car');
const State = schema({ cars: t.array(Car) }, 'State');

class BareRoom extends Room {
  override state = new State();
  override inputs = this.defineInput(ControlsInput);

  override onCreate() {
    const steers = Array.from({ length: MAX_CARS }, () => 0);
    this.state.cars.push(...steers.map(() => new Car()));
    this.setFixedTimestep(({ dt, tick }) => {
      this.clients.forEach(({ sessionId }, slot) => {
        const inputs = this.inputs.get(sessionId);
        while (inputs.size > 0) steers[slot] = inputs.next()!.steer;
      });
      this.state.cars.forEach((car, slot) => {
        car.yawRate = steers[slot] + Math.sin(tick * dt + slot);
        car.heading += car.yawRate * dt;
        car.vx = 40 * Math.cos(car.heading);
        car.vy = 40 * Math.sin(car.heading);
        car.x += car.vx * dt;
        car.y += car.vy * dt;
      });
    }, TICK_RATE);
  }
}

export async function startBareServer() {
  const http = createServer();
  const server = new Server({ transport: new WebSocketTransport({ server: http }), greet: false });
  server.define('bare', BareRoom);
  await server.listen(0, '127.0.0.1');
  return { url: `http://127.0.0.1:${(http.address() as AddressInfo).port}` };
}
