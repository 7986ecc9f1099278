import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Room } from '@colyseus/core';

const { dependencies } = JSON.parse(readFileSync(join(import.meta.dirname, '../../../package.json'), 'utf8'));

test('Colyseus is pinned, since the rooms use two of its private fields', () => {
  expect(dependencies['@colyseus/core']).toMatch(/^\d+\.\d+\.\d+$/);
});

test('a room keeps the timers of its seats where stray-timers.ts clears them', () => {
  expect(new Room()['_reservedSeatTimeouts']).toEqual({});
});

test('a seat is refused by the field that seated-room.ts deletes', () => {
  expect(Room.prototype.allowReconnection.toString()).toContain('._enqueuedMessages');
});
