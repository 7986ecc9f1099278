import { once } from 'node:events';
import { RedisPresence } from '@colyseus/redis-presence';

type Listener = (...parts: unknown[]) => void;

/**
 * Colyseus makes these calls with nothing to catch a failure, which would end the process whenever Redis did. What is
 * missed is made good: subscriptions are renewed on reconnecting, and a message that is lost times out.
 */
export class ForgivingPresence extends RedisPresence {
  override subscribe(topic: string, listener: Listener): Promise<this> {
    return super.subscribe(topic, listener).catch(() => this);
  }

  override unsubscribe(topic: string, listener?: Listener): Promise<this> {
    return super.unsubscribe(topic, listener).catch(() => this);
  }

  override publish(topic: string, data: unknown): Promise<void> {
    return super.publish(topic, data).catch(() => undefined);
  }

  override hset(key: string, field: string, value: string): Promise<boolean> {
    return super.hset(key, field, value).catch(() => false);
  }

  override hdel(key: string, field: string): Promise<boolean> {
    return super.hdel(key, field).catch(() => false);
  }

  /** Counts those who are about to open the same kind of room. Without Redis, each is the first. */
  override hincrbyex(key: string, field: string, value: number, expireInSeconds: number): Promise<number> {
    return super.hincrbyex(key, field, value, expireInSeconds).catch(() => 1);
  }

  get isConnected(): boolean {
    return this.pub.status === 'ready' && this.sub.status === 'ready';
  }

  /** The two connections drop and return separately. */
  onReconnect(listener: () => void): void {
    this.pub.on('ready', listener);
    this.sub.on('ready', listener);
  }

  /** Waits for the first attempt to connect. If that fails, others follow. */
  async listening(): Promise<void> {
    if (this.sub.status !== 'ready') await once(this.sub, 'ready').catch(() => undefined);
  }

  /** The other connection is the cluster's to close. */
  override shutdown(): void {
    this.sub.disconnect();
  }
}
