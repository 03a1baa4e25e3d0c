import { QueryClientProvider, useMutation, useQuery } from "@tanstack/react-query";
import { StrictMode, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { mutationOptions } from "twoway/query";
import { Credentials } from "../shared/models.js";
import { ActivityPanel } from "./activity.js";
import { Catalogue } from "./catalogue.js";
import { cache, client, sessionOptions, setUser } from "./client.js";
import { Alert, explain, LoadFailure } from "./failure.js";
import { Field, Form } from "./form.js";
import { AddProduct } from "./product-forms.js";
import { ignoreStrayClicks, keepFocus } from "./redraws.js";

function SignIn(): ReactNode {
  const start = useMutation({ ...mutationOptions(client.session.start), onSuccess: setUser });
  return (
    <main id="sign-in" className="panel">
      <h2 tabIndex={-1}>Sign in</h2>
      <Form
        codec={Credentials}
        initial={{ name: "", password: "" }}
        send={(body) => start.mutateAsync({ body })}
      >
        <Field name="name" label="Name" autoComplete="username" autoFocus />
        <Field name="password" label="Password" type="password" autoComplete="current-password" />
        <button className="primary">Sign in</button>
      </Form>
      <p className="quiet">Any name will do. The terminal shows the password.</p>
    </main>
  );
}

function Account({ name }: { name: string }): ReactNode {
  const end = useMutation({
    ...mutationOptions(client.session.end),
    onSuccess: () => setUser(null),
  });
  return (
    <div id="account" className="row">
      <span>{name}</span>
      <button onClick={() => end.mutate()}>Sign out</button>
      <Alert>{end.error && explain(end.error)}</Alert>
    </div>
  );
}

function App(): ReactNode {
  const session = useQuery(sessionOptions);
  const user = session.data;
  return (
    <>
      <header className="row">
        <h1>
          <img src="/icon.svg" alt="" /> Corner Shop
        </h1>
        <a href="/openapi.json">OpenAPI</a>
        {user && <Account name={user.name} />}
      </header>
      {user === undefined && <LoadFailure query={session} />}
      {user === null && <SignIn />}
      {user && (
        <main id="shop">
          <Catalogue />
          <aside>
            <AddProduct />
            <ActivityPanel />
          </aside>
        </main>
      )}
    </>
  );
}

keepFocus();
ignoreStrayClicks();
createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <QueryClientProvider client={cache}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
