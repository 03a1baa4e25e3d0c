import { readFileSync } from "node:fs";
import { dataPath } from "@twoway/tools/data-path";
import * as s from "../shapes/shape.js";
import type { Workload } from "./workload.js";

const text = s.nullable(s.string);
const Span = s.tuple(s.int, s.int);
const Links = s.array(
  s.object({ ...s.each(s.string, "url expanded_url display_url"), indices: Span }),
);
const LinkHolder = s.object({ urls: Links });
const Size = s.object({ w: s.int, h: s.int, resize: s.enumOf(["fit", "crop"]) });
const Point = s.object({ type: s.literal("Point"), coordinates: s.tuple(s.number, s.number) });

const Account = s.object({
  id: s.int,
  ...s.each(s.string, "id_str name screen_name location description"),
  url: text,
  entities: s.object({ url: s.optional(LinkHolder), description: LinkHolder }),
  protected: s.boolean,
  ...s.each(s.int, "followers friends listed", "_count"),
  created_at: s.string,
  favourites_count: s.int,
  utc_offset: s.nullable(s.int),
  time_zone: text,
  ...s.each(s.boolean, "geo_enabled verified"),
  statuses_count: s.int,
  lang: s.string,
  ...s.each(s.boolean, "contributors_enabled is_translator is_translation_enabled"),
  profile_background_color: s.string,
  ...s.each(s.string, "profile_background_image_url profile_background_image_url_https"),
  profile_background_tile: s.boolean,
  ...s.each(s.string, "profile_image_url profile_image_url_https"),
  profile_banner_url: s.optional(s.string),
  ...s.each(
    s.string,
    "profile_link profile_sidebar_border profile_sidebar_fill profile_text",
    "_color",
  ),
  ...s.each(s.boolean, "profile_use_background_image default_profile default_profile_image"),
  ...s.each(s.boolean, "following follow_request_sent notifications"),
});

const Media = s.object({
  id: s.int64,
  id_str: s.string,
  indices: Span,
  ...s.each(s.string, "media_url media_url_https url display_url expanded_url type"),
  sizes: s.object(s.each(Size, "medium small thumb large")),
  source_status_id: s.optional(s.int64),
  source_status_id_str: s.optional(s.string),
});

const beforeRetweet: s.Fields = {
  metadata: s.object(s.each(s.string, "result_type iso_language_code")),
  created_at: s.string,
  id: s.int64,
  ...s.each(s.string, "id_str text source"),
  truncated: s.boolean,
  in_reply_to_status_id: s.nullable(s.int64),
  in_reply_to_status_id_str: text,
  in_reply_to_user_id: s.nullable(s.int),
  ...s.each(text, "in_reply_to_user_id_str in_reply_to_screen_name"),
  user: Account,
  ...s.each(s.nullable(Point), "geo coordinates"),
  place: s.literal(null),
  contributors: s.nullable(s.array(s.int)),
};

const Hashtags = s.array(s.object({ text: s.string, indices: Span }));

const afterRetweet: s.Fields = {
  ...s.each(s.int, "retweet_count favorite_count"),
  entities: s.object({
    ...s.each(Hashtags, "hashtags symbols"),
    urls: Links,
    user_mentions: s.array(
      s.object({
        ...s.each(s.string, "screen_name name"),
        id: s.int,
        id_str: s.string,
        indices: Span,
      }),
    ),
    media: s.optional(s.array(Media)),
  }),
  ...s.each(s.boolean, "favorited retweeted"),
  possibly_sensitive: s.optional(s.boolean),
  lang: s.string,
};

const Search = s.object({
  statuses: s.array(
    s.object({
      ...beforeRetweet,
      retweeted_status: s.optional(s.object({ ...beforeRetweet, ...afterRetweet })),
      ...afterRetweet,
    }),
  ),
  search_metadata: s.object({
    completed_in: s.number,
    max_id: s.int64,
    ...s.each(s.string, "max_id_str next_results query refresh_url"),
    count: s.int,
    since_id: s.int64,
    since_id_str: s.string,
  }),
});

const ids = s.array(s.int);
const names = s.record(s.string);

const Performance = s.object({
  ...s.each(s.int, "eventId id"),
  ...s.each(text, "logo name"),
  prices: s.array(s.object(s.each(s.int, "amount audienceSubCategoryId seatCategoryId"))),
  seatCategories: s.array(
    s.object({ areas: s.array(s.object({ areaId: s.int, blockIds: ids })), seatCategoryId: s.int }),
  ),
  seatMapImage: text,
  start: s.int,
  venueCode: s.string,
});

const Catalog = s.object({
  ...s.each(names, "area audienceSubCategory block", "Names"),
  events: s.record(
    s.object({
      description: text,
      id: s.int,
      logo: text,
      name: s.string,
      subTopicIds: ids,
      ...s.each(text, "subjectCode subtitle"),
      topicIds: ids,
    }),
  ),
  performances: s.array(Performance),
  ...s.each(names, "seatCategory subTopic subject topic", "Names"),
  topicSubTopics: s.record(ids),
  venueNames: names,
});

const Borders = s.object({
  type: s.literal("FeatureCollection"),
  features: s.array(
    s.object({
      type: s.literal("Feature"),
      properties: s.object({ name: s.string }),
      geometry: s.object({
        type: s.literal("Polygon"),
        coordinates: s.array(s.array(s.tuple(s.number, s.number))),
      }),
    }),
  ),
});

const corpusFile = (name: string, file: string, shape: s.Shape): Workload => ({
  name,
  data: "corpus",
  samples: () => [{ shape, text: readFileSync(dataPath("corpus", file), "utf8") }],
});

export const twitter: Workload = corpusFile("twitter", "twitter.json", Search);
export const citm: Workload = corpusFile("citm", "citm_catalog.json", Catalog);
export const canada: Workload = corpusFile("canada", "canada.json", Borders);
