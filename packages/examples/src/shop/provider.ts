// Plays the payment provider, which a real shop would not have in its own code.
import { randomUUID } from "node:crypto";
import * as t from "twoway";
import { sign } from "./server/access.js";
import { Payment } from "./shared/models.js";

/** Sends a signed webhook for one sale. */
export function reportSale(shopUrl: string, key: string, sku: string): Promise<Response> {
  const payment = { paymentId: randomUUID(), sku, quantity: 1, paidAt: new Date() };
  const body = t.stringifyBytes(Payment, payment);
  const headers = { "content-type": "application/json", "x-signature": sign(body, key) };
  return fetch(`${shopUrl}/api/webhooks/payment`, { method: "POST", headers, body });
}
