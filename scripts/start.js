// `npm start`: set up, build and serve.

import "./build.js";
import { join } from "node:path";
import { root } from "./run.js";
import { serve } from "./serve.js";

const { url } = await serve(join(root, "dist"), Number(process.env.PORT ?? 8080));
console.log(`\nOpen ${url}\nPress Ctrl+C to stop.`);
