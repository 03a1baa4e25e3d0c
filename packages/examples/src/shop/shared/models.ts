// The shop's data, defined once for the server and the page.
import * as t from "twoway";

/** The server sets it, so it is in no view that a request is read with. */
const readOnly = <C extends t.AnyField>(codec: C) => t.visibleIn(["read"], codec);

const Sku = t.string.with(t.trim(), t.pattern(/^[A-Z]{3}-\d{3}$/, "Use a code like TEA-001"));

export const Product = t.describe(
  t.object({
    id: readOnly(t.int64),
    sku: t.visibleIn(["read", "create"], Sku),
    name: t.string.with(t.trim(), t.minLength(2, "Give it a name"), t.maxLength(40)),
    price: t.decimal.with(
      t.gt("0", "Charge more than nothing"),
      t.max("10000"),
      t.multipleOf("0.01", "Use whole cents"),
    ),
    stock: t.withDefault(t.int.with(t.min(0, "Stock cannot be negative")), 0),
    photoChangedAt: readOnly(t.optional(t.date)),
  }),
  { name: "Product", description: "Something for sale" },
);
export type Product = t.Infer<typeof Product>;

export const NewProduct = t.view(Product, "create");
export type NewProduct = t.Infer<typeof NewProduct>;

export const ProductChange = t.patch(t.view(Product, "edit"));

export const ProductPage = t.object({ items: t.array(Product), page: t.int, pages: t.int });

export const Photo = t.object({
  photo: t.file.with(
    t.refine((file) => /^image\/(png|jpeg|webp)$/.test(file.type), {
      message: "Choose a PNG, JPEG or WebP picture",
    }),
  ),
});

export const Credentials = t.object({
  name: t.string.with(t.trim(), t.minLength(1, "Say who you are"), t.maxLength(40)),
  password: t.secret(t.string),
});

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
    t.object({ type: t.enumOf(["added", "changed"]), at: t.date, product: Product, by: t.string }),
    t.object({ type: t.literal("sold"), at: t.date, product: Product, quantity: t.int }),
  ]),
  { name: "Activity", description: "Something that has just happened in the shop" },
);
export type Activity = t.Infer<typeof Activity>;
