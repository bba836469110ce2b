// Runs Vetta's own engine, in Pyodide. It only ever fetches this site's files, and sends nothing.
const ROOT = "/club";
const today = () => new Date().toISOString().slice(0, 10);
const plainFetch = fetch;
let started;

// The large files lie in a folder named by their content, so they are kept until the site has new ones.
async function keepingFetch(folder, sizes) {
  const store = await self.caches?.open(folder).catch(() => null);
  const older = (name) => name !== folder && name.startsWith(new URL("..", folder).href);
  if (store) for (const name of (await caches.keys()).filter(older)) caches.delete(name);
  const total = Object.entries(sizes).reduce((sum, [name, size]) => sum + (/\.mjs$|^inbox/.test(name) ? 0 : size), 0);
  let loaded = 0;
  const counter = () => new TransformStream({
    transform(chunk, stream) {
      postMessage({ progress: Math.min(0.6, (0.6 * (loaded += chunk.length)) / total) });
      stream.enqueue(chunk);
    },
  });
  return async (address) => {
    let reply = await store?.match(address);
    if (!reply) {
      reply = await plainFetch(address);
      if (!reply.ok) throw new Error(`${reply.status} ${address}`);
      store?.put(address, reply.clone()).catch(() => {});
    }
    const type = `${address}`.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(reply.body.pipeThrough(counter()), { headers: { "Content-Type": type } });
  };
}

async function start({ rules, language, region }) {
  const fresh = async (address) => {
    const reply = await plainFetch(address, { cache: "no-cache" });
    if (!reply.ok) throw new Error(`${reply.status} ${address}`);
    return reply;
  };
  const { version, sizes } = await (await fresh(new URL("check/files.json", import.meta.url))).json();
  const folder = new URL(`check/${version}/`, import.meta.url).href;
  self.fetch = await keepingFetch(folder, sizes);
  const bytes = async (reply) => (await reply).arrayBuffer();
  const [python, libraries, engine, contest] = await Promise.all([
    import(`${folder}pyodide.mjs`).then(({ loadPyodide }) => loadPyodide({ indexURL: folder, env: { RAPIDFUZZ_IMPLEMENTATION: "python", PYDANTIC_DISABLE_PLUGINS: "1", PYTHONTZPATH: `${ROOT}/zones` } })),
    ...[fetch(`${folder}libraries.zip`), fetch(`${folder}engine.zip`), fresh(rules)].map(bytes),
  ]);
  const unpack = (archive, extractDir = "/engine") => python.unpackArchive(archive, "zip", { extractDir });
  [libraries, engine].forEach((archive) => unpack(archive));
  unpack(contest, ROOT);
  postMessage({ progress: 0.75 });
  python.runPython("import gc, sys; gc.disable(); sys.dont_write_bytecode = True; sys.path.insert(0, '/engine')");
  const figures = new Intl.NumberFormat(region);
  const desk = python.pyimport("generator.manage.browser.desk").Desk(ROOT, "/engine/catalogues", language, (value) => figures.format(value));
  python.runPython("gc.freeze(); gc.enable()");
  let forInbox;
  const prepareInbox = () => (forInbox ??= bytes(fetch(`${folder}inbox.zip`)).then((archive) => (unpack(archive), python.runPython("import importlib; importlib.invalidate_caches()"))));
  return { files: python.FS, desk, prepareInbox };
}

async function answer({ question, files: dropped }) {
  const { files, desk, prepareInbox } = await started;
  if (question === "inbox") await prepareInbox();
  postMessage({ progress: 0.9 });
  for (const [name, file] of dropped) {
    const data = new Uint8Array(await file.arrayBuffer());
    files.mkdirTree(`${ROOT}/inbox/${name}`.replace(/\/[^/]*$/, ""));
    files.writeFile(`${ROOT}/inbox/${name}`, data, { canOwn: true });
  }
  const found = JSON.parse(desk.ask(question, today()));
  postMessage({ question, answer: found, archive: found.filed?.length ? files.readFile(`${ROOT}/outbox/filed.zip`) : null });
}

let queue = Promise.resolve();
onmessage = ({ data }) => {
  started ??= start(data);
  const work = data.question ? () => answer(data) : () => started.then(() => postMessage({ ready: true }));
  queue = queue.then(work).catch((failure) => postMessage({ failure: `${failure.message}`.trim().split("\n").at(-1) }));
};
