import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { useState, type CSSProperties, type ReactNode } from "react";
import * as t from "twoway";
import { infiniteQueryOptions, mutationOptions } from "twoway/query";
import { locale, NOT_A_PHOTO, Photo, PHOTO_TYPES, type Product } from "../shared/models.js";
import { products, reloadProducts } from "./client.js";
import { Alert, explain, LoadFailure } from "./failure.js";
import { EditProduct } from "./product-forms.js";

const euros = new Intl.NumberFormat(locale.language, { style: "currency", currency: "EUR" });

/** The server checks only a photo's first bytes. A browser can also find damage further in. */
const canBeDrawn = (file: File) =>
  createImageBitmap(file).then(
    (image) => (image.close(), true),
    () => false,
  );
const DrawablePhoto = Photo.with(t.refineAsync(canBeDrawn, NOT_A_PHOTO));

function Card({ product, onEdit }: { product: Product; onEdit(): void }): ReactNode {
  const { id, sku, name, price, stock, photoChangedAt } = product;
  const params = { id };
  const [failure, setFailure] = useState<string>();
  const report = {
    onMutate: () => setFailure(undefined),
    onError: (error: Error) => setFailure(explain(error)),
  };
  const adjust = useMutation({ ...mutationOptions(products.byId.adjustStock), ...report });
  const setPhoto = useMutation({ ...mutationOptions(products.byId.setPhoto), ...report });

  async function upload(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    // Emptied, so that the same file can be chosen again after a failure.
    picker.value = "";
    if (!file) return;
    const photo = await t.decodeAsync(DrawablePhoto, file, { locale });
    if (photo.ok) setPhoto.mutate({ params, body: { photo: photo.value } });
    else setFailure(photo.issues[0]?.message);
  }

  return (
    <li className="card" style={{ "--hue": String((id * 47n) % 360n) } as CSSProperties}>
      <div className="picture">
        {photoChangedAt ? (
          <img
            src={products.byId.getPhoto.url({ params, query: { version: photoChangedAt } })}
            alt=""
          />
        ) : (
          <span aria-hidden>{[...name][0]}</span>
        )}
        <label className="upload">
          {setPhoto.isPending ? "Uploading…" : "Upload a photo"}
          <input
            type="file"
            accept={PHOTO_TYPES.join()}
            aria-label={`Upload a photo of ${name}`}
            onChange={(event) => upload(event.target)}
          />
        </label>
      </div>
      <div className="row">
        <h3>{name}</h3>
        <b className="price">{euros.format(Number(price))}</b>
      </div>
      <div className="row">
        <span className="quiet">{sku}</span>
        <button aria-label={`Edit ${name}`} onClick={onEdit}>
          Edit
        </button>
      </div>
      <div className="row">
        <span className={stock < 5 ? "stock low" : "stock"}>
          {stock ? `${stock} in stock` : "Sold out"}
        </span>
        <button
          aria-label={`One fewer ${name}`}
          onClick={() => adjust.mutate({ params, body: { by: -1 } })}
        >
          −
        </button>
        <button
          aria-label={`One more ${name}`}
          onClick={() => adjust.mutate({ params, body: { by: 1 } })}
        >
          +
        </button>
      </div>
      <Alert>{failure}</Alert>
    </li>
  );
}

export function Catalogue(): ReactNode {
  const [editing, setEditing] = useState<bigint>();
  const list = useInfiniteQuery(
    infiniteQueryOptions(products.list, {
      input: (before: bigint | undefined) => ({ query: { before } }),
      initialPageParam: undefined,
      getNextPageParam: (page) => page.next,
    }),
  );
  // Loading a page cancels a reload that is under way, so another follows.
  const showMore = () => list.hasNextPage && list.fetchNextPage().then(reloadProducts);

  return (
    <section id="catalogue">
      <h2 tabIndex={-1}>Products</h2>
      <LoadFailure query={list} />
      <ul>
        {list.data?.pages
          .flatMap((page) => page.items)
          .map((product) => (
            <Card key={product.id} product={product} onEdit={() => setEditing(product.id)} />
          ))}
      </ul>
      {list.data && (
        <button id="more" aria-disabled={!list.hasNextPage} onClick={showMore}>
          {list.hasNextPage ? "Show more" : "No more products"}
        </button>
      )}
      {editing !== undefined && <EditProduct id={editing} onClose={() => setEditing(undefined)} />}
    </section>
  );
}
