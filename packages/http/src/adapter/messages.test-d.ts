import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { form, jsonResponse, readBody } from "twoway/http";

const Order = t.object({ at: t.date });
declare const request: Request;

expectType<Promise<t.Result<{ at: Date }>>>(readBody(Order, request));
expectType<Promise<t.Result<{ at: Date }>>>(readBody(form(Order), new Response()));
expectType<Promise<t.Result<{ at: Date } | undefined>>>(readBody(t.optional(Order), request));
expectType<Response>(jsonResponse(Order, { at: new Date() }, { status: 201 }));
expectError(jsonResponse(Order, { at: "today" }));
