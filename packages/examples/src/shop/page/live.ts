// Over HTTP/1.1 a browser opens only six connections to a site, and an event stream keeps one busy.
// So the tab that holds a lock reads the stream, and passes it on. If it closes, another takes over.
import { reconnecting } from "twoway/http";
import type { Activity } from "../shared/models.js";
import { client } from "./client.js";

export interface News {
  readonly state: "Connecting" | "Live" | "Stopped";
  readonly latest: readonly Activity[];
}

/** Calls `show` with the news, until the signal aborts. */
export function watchNews(show: (news: News) => void, signal: AbortSignal): void {
  const tabs = new BroadcastChannel("news");
  signal.addEventListener("abort", () => tabs.close());
  /** Set only in the tab that reads the stream. */
  let told: News | undefined;

  function tell(state: News["state"], latest = told?.latest ?? []): void {
    if (signal.aborted) return;
    told = { state, latest };
    tabs.postMessage(told);
    show(told);
  }

  async function readStream(): Promise<void> {
    const options = {
      retryFirstCall: true,
      maxDelay: 5000,
      onDisconnect: () => tell("Connecting"),
    };
    for await (const latest of reconnecting(client.staff.activity, { signal }, options)) {
      tell("Live", latest);
    }
  }

  tabs.onmessage = ({ data }: MessageEvent<News | "hello">) => {
    if (data !== "hello") show(data);
    else if (told) tabs.postMessage(told);
  };
  tabs.postMessage("hello");
  navigator.locks.request("news", { signal }, readStream).catch(() => {
    tell("Stopped");
    told = undefined;
  });
}
