import { canada, citm, twitter } from "./corpus.js";
import { events } from "./events.js";
import { datedOrders, indentedOrders, orders, shuffledOrders } from "./orders.js";
import { request } from "./request.js";
import { optionalKeys, smallIntegers, wideObject } from "./tables.js";
import { escapes, nonAscii } from "./text.js";
import { webhooks, webhooksInPart } from "./webhooks.js";
import type { Workload } from "./workload.js";

export const workloads: readonly Workload[] = [
  request,
  orders,
  events,
  indentedOrders,
  shuffledOrders,
  twitter,
  citm,
  canada,
  webhooks,
  webhooksInPart,
  nonAscii,
  escapes,
  smallIntegers,
  optionalKeys,
  wideObject,
  datedOrders,
];

export function workloadNamed(name: string): Workload {
  const workload = workloads.find((each) => each.name === name);
  if (!workload) throw new Error(`There is no workload named ${name}`);
  return workload;
}
