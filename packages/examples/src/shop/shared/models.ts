// The shop's data, defined once for the server and the page.
import * as t from "twoway";
import en from "twoway/locales/en";

/** Words the built-in messages for people, in the page and in the server's replies. */
export const locale = en;

/** The server sets it, so it is in no view that a request is read with. */
const readOnly = <C extends t.AnyField>(codec: C) => t.visibleIn(["read"], codec);

export const MAX_STOCK = 100_000;

const Sku = t.string.with(t.trim(), t.pattern(/^[A-Z]{3}-\d{3}$/, "Use a code like TEA-001"));

export const Product = t.describe(
  t.object({
    id: readOnly(t.int64),
    sku: t.visibleIn(["read", "create"], Sku),
    name: t.string.with(t.trim(), t.minLength(1), t.maxLength(40)),
    price: t.decimal.with(t.gt("0"), t.max("10000"), t.multipleOf("0.01", "Use whole cents")),
    // Not in the "edit" view: writing a total would overwrite the sales made since it was read.
    stock: t.visibleIn(
      ["read", "create"],
      t.withDefault(t.int.with(t.min(0), t.max(MAX_STOCK)), 0),
    ),
    photoChangedAt: readOnly(t.optional(t.date)),
  }),
  { name: "Product", description: "Something for sale" },
);
export type Product = t.Infer<typeof Product>;

export const NewProduct = t.view(Product, "create");
export type NewProduct = t.Infer<typeof NewProduct>;

export const ProductDetails = t.view(Product, "edit");

/** `next` is the `before` of the next page, and is absent on the last. */
export const ProductPage = t.object({ items: t.array(Product), next: t.optional(t.int64) });

export const PHOTO_TYPES = ["image/png", "image/jpeg", "image/webp"];
export const NOT_A_PHOTO = "Choose a PNG, JPEG or WebP photo";
export const Photo = t.file.with(
  t.mimeType(PHOTO_TYPES, NOT_A_PHOTO),
  t.maxLength(5_000_000, "Choose a photo of 5 MB or less"),
);

export const Credentials = t.object({
  name: t.string.with(t.trim(), t.minLength(1), t.maxLength(40)),
  password: t.secret(t.string.with(t.minLength(1))),
});

export const SessionCookie = t.object({ session: t.optional(t.secret(t.string)) });

export const User = t.object({ name: t.string });
export type User = t.Infer<typeof User>;

/** What the payment provider sends, in its own spelling. */
export const Payment = t.object(
  {
    paymentId: t.string,
    sku: Sku,
    quantity: t.int.with(t.min(1)),
    paidAt: t.epochSeconds,
  },
  { naming: "snake_case" },
);
export type Payment = t.Infer<typeof Payment>;

export const Activity = t.describe(
  t.union([
    t.object({
      type: t.enumOf(["added", "changed", "removed"]),
      at: t.date,
      product: Product,
      by: t.string,
    }),
    t.object({ type: t.literal("sold"), at: t.date, product: Product, quantity: t.int }),
  ]),
  { name: "Activity", description: "Something that has just happened in the shop" },
);
export type Activity = t.Infer<typeof Activity>;
