import { createHmac, randomUUID } from 'node:crypto';
import { WEBHOOK_SECRET } from './credentials.ts';

export interface Delivery {
  id: number;
  guid: string;
  event: string;
  payload: object;
  /** 0 when nothing answered. */
  status: number;
  at: string;
}

/** Signs and sends webhooks, and keeps GitHub's list of deliveries. */
export class Webhooks {
  /** The server's origin. While there is none, deliveries fail. */
  target: string | undefined;
  deliveries: Delivery[] = [];

  send(event: string, payload: object) {
    return this.repeat({ guid: randomUUID(), event, payload });
  }

  async repeat({ guid, event, payload }: Pick<Delivery, 'guid' | 'event' | 'payload'>, secret = WEBHOOK_SECRET) {
    const body = JSON.stringify(payload);
    const headers = {
      'content-type': 'application/json',
      'x-github-event': event,
      'x-github-delivery': guid,
      'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
    };
    const response =
      this.target &&
      (await fetch(`${this.target}/api/github/webhooks`, { method: 'POST', headers, body }).catch(() => undefined));
    if (response) await response.text();
    const delivery = {
      id: this.deliveries.length + 1,
      guid,
      event,
      payload,
      status: response ? response.status : 0,
      at: new Date().toISOString(),
    };
    this.deliveries.push(delivery);
    return delivery;
  }
}
