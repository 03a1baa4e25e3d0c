import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, type ReactNode } from "react";
import { mutationOptions, queryOptions } from "twoway/query";
import { NewProduct, ProductDetails } from "../shared/models.js";
import { products } from "./client.js";
import { Alert, explain } from "./failure.js";
import { Field, Form } from "./form.js";

export function AddProduct(): ReactNode {
  const add = useMutation(mutationOptions(products.add));
  return (
    <section id="add" className="panel">
      <h2>Add a product</h2>
      <Form
        codec={NewProduct}
        initial={{ name: "", sku: "", price: "", stock: "" }}
        send={(body) => add.mutateAsync({ body })}
      >
        <Field name="name" label="Name" placeholder="Green tea" />
        <Field name="sku" label="Code" placeholder="TEA-002" />
        <Field name="price" label="Price in €" inputMode="decimal" placeholder="4.50" />
        <Field name="stock" label="Stock" inputMode="numeric" placeholder="0" />
        <button className="primary">Add</button>
      </Form>
    </section>
  );
}

export function EditProduct({ id, onClose }: { id: bigint; onClose(): void }): ReactNode {
  const params = { id };
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = () => dialog.current?.close();

  const { data: product, error } = useQuery(queryOptions(products.byId.get, { params }));
  const change = useMutation({ ...mutationOptions(products.byId.change), onSuccess: close });
  const remove = useMutation({ ...mutationOptions(products.byId.remove), onSuccess: close });
  // After any other failure the form stays, with what has been typed.
  const isGone = products.byId.get.isError(error) && error.status === 404;

  return (
    <dialog ref={dialog} aria-labelledby="edit-title" onClose={onClose}>
      <div className="panel">
        <div className="row">
          <h2 id="edit-title" tabIndex={-1}>
            Edit {product?.sku}
          </h2>
          <button onClick={close}>Close</button>
        </div>
        {product && !isGone ? (
          <Form
            codec={ProductDetails}
            initial={{ name: product.name, price: product.price }}
            // Sending only the changes keeps what someone else has done to the other field.
            send={async (_, body) =>
              Object.keys(body).length ? change.mutateAsync({ params, body }) : close()
            }
          >
            <Field name="name" label="Name" autoFocus />
            <Field name="price" label="Price in €" inputMode="decimal" />
            <button className="primary">Save</button>
            <button
              type="button"
              className="danger"
              onClick={() =>
                !remove.isPending && confirm(`Remove ${product.name}?`) && remove.mutate({ params })
              }
            >
              Remove this product
            </button>
            <Alert>{remove.error && explain(remove.error)}</Alert>
          </Form>
        ) : (
          <Alert>{error && explain(error)}</Alert>
        )}
      </div>
    </dialog>
  );
}
