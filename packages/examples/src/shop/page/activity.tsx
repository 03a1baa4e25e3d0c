import { useEffect, useState, type ReactNode } from "react";
import type { Activity } from "../shared/models.js";
import { checkSession, reloadProducts } from "./client.js";
import { Alert } from "./failure.js";
import { watchNews, type News } from "./live.js";

const describe = (activity: Activity): string =>
  activity.type === "sold"
    ? `Sold ${activity.quantity} × ${activity.product.name}`
    : `${activity.by} ${activity.type} ${activity.product.name}`;

export function ActivityPanel(): ReactNode {
  const [{ state, latest }, setNews] = useState<News>({ state: "Connecting", latest: [] });
  useEffect(() => {
    const stop = new AbortController();
    watchNews((news) => {
      setNews(news);
      // The server ends the stream at sign-out, so a lost stream may mean a lost session.
      if (news.state === "Live") void reloadProducts();
      else checkSession();
    }, stop.signal);
    return () => stop.abort();
  }, []);

  return (
    <section id="activity" className="panel">
      <div className="row">
        <h2>Activity</h2>
        <span role="status" data-state={state}>
          {state}
        </span>
      </div>
      <Alert>{state === "Stopped" && "Reload the page to see new activity."}</Alert>
      <ol>
        {latest.map((activity, index) => (
          <li key={index}>
            <span>{describe(activity)}</span>
            <time className="quiet">{activity.at.toLocaleTimeString()}</time>
          </li>
        ))}
      </ol>
    </section>
  );
}
