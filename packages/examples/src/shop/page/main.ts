import * as t from "twoway";
import { Credentials, type User } from "../shared/models.js";
import { watchActivity } from "./activity.js";
import { client } from "./client.js";
import { complain, find } from "./dom.js";
import { onSubmit, startProductForm } from "./forms.js";

function enter(user: User): void {
  find("#user").textContent = user.name;
  find("#sign-in").hidden = true;
  find("#shop").hidden = find("#account").hidden = false;
  startProductForm();
  void watchActivity();
}

addEventListener("unhandledrejection", ({ reason }) => complain(String(reason)));

onSubmit(find("#sign-in"), async (data) => {
  const credentials = t.decodeForm(Credentials, data);
  if (!credentials.ok) return credentials;
  const reply = await client.session.start({ body: credentials.value });
  return reply.status === 201 ? enter(reply.body) : reply.body;
});

find("#sign-out").onclick = () => client.session.end().then(() => location.reload());

const session = await client.session.get();
if (session.status === 200) enter(session.body);
else find("#sign-in").hidden = false;
