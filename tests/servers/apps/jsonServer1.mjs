// Its command listens on every interface, whatever --host says, so its app is started here as the command would.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { NormalizedAdapter } from "json-server-1/lib/adapters/normalized-adapter.js";
import { createApp } from "json-server-1/lib/app.js";

// json-server 0.17 brings an older lowdb.
const { resolve } = createRequire(import.meta.resolve("json-server-1/package.json"));
const { Low } = await import(pathToFileURL(resolve("lowdb")).href);
const { JSONFile } = await import(pathToFileURL(resolve("lowdb/node")).href);

const db = new Low(new NormalizedAdapter(new JSONFile(`${process.env.DATA_DIR}/db.json`)), {});
await db.read();

const announce = () => console.log(`http://127.0.0.1:${server.address().port}`);
const server = createApp(db).listen(0, announce, "127.0.0.1");
