import { createClient } from "twoway/http";
import { api } from "../shared/api.js";

export const client = createClient(api);
