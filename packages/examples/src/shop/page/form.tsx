// react-hook-form with a codec. The page's mistakes and the server's appear in the same place.
import { useId, useRef, type ComponentProps, type ReactNode } from "react";
import { FormProvider, useForm, useFormContext, type ResolverResult } from "react-hook-form";
import * as t from "twoway";
import { locale } from "../shared/models.js";
import { Alert, explain, problemOf } from "./failure.js";

type Texts = Record<string, string>;

/** `decodeForm` reads what was typed: "4" becomes a number, and a blank gets its default. */
function resolve<T>(codec: t.Codec<T>, texts: Texts): ResolverResult<Texts, T> {
  const result = t.decodeForm(codec, new URLSearchParams(texts), { locale });
  if (result.ok) return { values: result.value, errors: {} };
  const errors = Object.entries(t.fieldErrors(result.issues)).map(([name, messages]) => [
    name,
    { type: "codec", message: messages[0] },
  ]);
  return { values: {}, errors: Object.fromEntries(errors) };
}

interface FormProps<T> {
  codec: t.Codec<T>;
  initial: Texts;
  /** Gets the decoded value, and the part of it that the user has changed. */
  send(value: T, changes: Partial<T>): Promise<unknown>;
  children: ReactNode;
}

export function Form<T extends object>({
  codec,
  initial,
  send,
  children,
}: FormProps<T>): ReactNode {
  const form = useForm<Texts, unknown, T>({
    defaultValues: initial,
    resolver: (texts) => resolve(codec, texts),
  });
  const { errors, dirtyFields, isSubmitting } = form.formState;
  // A second click or Enter does nothing, while the form is being sent and until it is next edited.
  // Disabling the button instead would take the focus from it.
  const stage = useRef<"editing" | "sending" | "sent">("editing");

  async function submit(value: T): Promise<void> {
    const changes = Object.entries(value).filter(([name]) => dirtyFields[name]);
    try {
      await send(value, Object.fromEntries(changes) as Partial<T>);
      stage.current = "sent";
      form.reset();
    } catch (error) {
      const field = problemOf(error)?.issues[0]?.path.join(".") ?? "";
      const name = field in initial ? field : "root";
      form.setError(name, { message: explain(error) }, { shouldFocus: true });
    }
  }

  return (
    <FormProvider {...form}>
      <form
        aria-busy={isSubmitting}
        onInput={() => {
          if (stage.current === "sent") stage.current = "editing";
        }}
        onSubmit={async (event) => {
          event.preventDefault();
          if (stage.current !== "editing") return;
          stage.current = "sending";
          await form.handleSubmit(submit)(event);
          if (stage.current === "sending") stage.current = "editing";
        }}
      >
        {children}
        <Alert>{errors.root?.message}</Alert>
      </form>
    </FormProvider>
  );
}

type FieldProps = ComponentProps<"input"> & { name: string; label: string };

export function Field({ name, label, ...input }: FieldProps): ReactNode {
  const { register, formState } = useFormContext<Texts>();
  const message = formState.errors[name]?.message;
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        {...input}
        {...register(name)}
        id={id}
        readOnly={formState.isSubmitting}
        aria-invalid={!!message}
        aria-describedby={`${id}-error`}
      />
      <small id={`${id}-error`} aria-live="polite">
        {message}
      </small>
    </div>
  );
}
