// The page that checks a log: it hands the files to the worker, and shows what the engine answers.
// Text from logs is only ever set with textContent.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const page = document.getElementById("check");
  const [bar, status, result] = ["progress", "[role=status]", "#result"].map((part) => page.querySelector(part));
  const region = document.documentElement.dataset.region;
  const number = (value) => value.toLocaleString(region);
  // One byte more than the engine takes is enough for it to say that a file is too large.
  const MOST_BYTES = { log: 16 * 2 ** 20 + 1, inbox: 2 ** 30 + 1 };
  let worker, dropped, map;

  function part(name, fill = {}) {
    const copy = document.getElementById(`${name}-part`).content.cloneNode(true);
    const slots = Object.fromEntries(all("[data-slot]", copy).map((slot) => [slot.dataset.slot, slot]));
    for (const [key, content] of Object.entries(fill)) {
      const items = [content].flat().filter(Boolean);
      if (items.length) slots[key].append(...items);
      else slots[key].closest("[data-optional]")?.remove();
    }
    return copy;
  }

  const nest = (name, children, attributes) => children.reduce((parent, child) => (parent.append(child), parent), element(name, "", attributes));
  const row = (cells, heading, attributes) => nest("tr", cells.map((cell, at) => nest(at === heading ? "th" : "td", [cell].flat())), attributes);
  const download = (data, name) => element("a", name, { href: URL.createObjectURL(data), download: name, className: "button quiet" });

  function problems(found) {
    const items = found.map(({ severity, code, place, text }) => {
      const item = nest("li", [element("span", page.dataset[severity], { className: `tag ${severity}` }), " ", element("code", place), " ", text]);
      item.dataset.code = code;
      return item;
    });
    return items.length ? part("problems", { items }) : part("no-problems");
  }

  function standing({ name, score, steps }) {
    const rows = steps.map(([title, sum, value], at) => nest("div", [element("dt", title), element("dd", sum, { className: "sum" }), element("dd", value, { className: "figure" })], { className: at === steps.length - 1 ? "result" : "" }));
    const card = part("standing", { name, rows });
    card.firstElementChild.dataset.score = score;
    return card;
  }

  function weight({ grams, limit, parts }) {
    const items = parts.map(([name, each, weighed]) => nest("li", [`${name} `, element(weighed ? "b" : "s", `${each === null ? "?" : number(each)} g`)]));
    const card = part("weight", { grams: grams ? `${number(grams)} g` : "?", limit: `${number(limit)} g`, items, over: grams > limit && `+${number(grams - limit)} g` });
    Object.assign(card.querySelector("meter"), { max: Math.max(limit, grams ?? 0), high: limit, optimum: 0, value: grams ?? 0 });
    return card;
  }

  function qso({ cells, fault, why, place, sum, points }) {
    const verdict = [fault && element("span", fault, { className: "verdict bad" }), " ", why && element("small", `${why} `), fault && element("code", place)];
    const line = row([...cells, verdict.filter(Boolean), [element("small", sum && `${sum} = `), points]], 1, { className: fault ? "lost" : "" });
    line.lastChild.className = "n";
    return line;
  }

  function mail({ to, subject, link, names }) {
    const files = Object.entries(names).map(([file, name]) => dropped.has(file) && download(dropped.get(file), name));
    const card = part("mail", { to, subject, files });
    card.querySelector("[data-send]").href = link;
    return card;
  }

  const edition = ({ days }) => (days ? new Intl.DateTimeFormat(region, { dateStyle: "long", timeZone: "UTC" }).formatRange(...days.map((day) => new Date(day))) : "");

  function showLog(answer) {
    const stations = answer.stations.map((station) => part("station", {
      call: station.call,
      edition: edition(answer),
      facts: station.facts.flatMap(([name, value]) => [element("dt", name), element("dd", value)]),
      status: [station.status, ...station.reasons].filter(Boolean).join(" · "),
      cards: [...station.standings.map(standing), station.weight && weight(station.weight)],
    }));
    const details = answer.stations.map((station) => part("qsos", { call: station.call, rows: station.qsos.map(qso) }));
    result.append(...stations, problems(answer.problems), ...answer.stations.map((station) => mail(station.mail)), ...details);
    const [first] = answer.stations;
    const reached = document.getElementById("reached");
    reached.hidden = !answer.map?.markers.some((marker) => marker.base === first?.base);
    if (reached.hidden) return;
    map ??= vettaMap(document.getElementById("map"));
    map.show(answer.map);
    map.draw({ station: first.base });
  }

  function showInbox(answer, archive) {
    result.append(part("inbox", {
      edition: edition(answer),
      archive: archive && download(new Blob([archive]), `${answer.edition.replace("/", "-")}.zip`),
      ...(archive && { folder: `logs/${answer.edition}/` }),
      account: (answer.account ?? []).flatMap(([heading, lines]) => [element("h3", heading), nest("ul", lines.map((line) => element("li", line)), { className: "notes" })]),
      scores: (answer.scores ?? []).map((cells) => row(cells, 0)),
    }), problems(answer.problems));
  }

  function finish(text) {
    bar.hidden = true;
    status.textContent = text;
    all("input", page).forEach((input) => (input.disabled = false));
  }

  function hear({ data }) {
    if (data.progress) bar.value = Math.max(bar.value, data.progress);
    if (data.failure) fail(data.failure);
    if (!data.answer) return;
    data.question === "inbox" ? showInbox(data.answer, data.archive) : showLog(data.answer);
    finish(page.dataset.done);
    result.focus();
  }

  function fail(cause) {
    worker?.terminate();
    worker = null;
    finish(location.protocol === "file:" ? page.dataset.onDisk : `${page.dataset.failed} (${cause})`);
  }

  // It starts while the visitor is still looking for the file.
  function wake() {
    if (worker) return;
    try {
      worker = new Worker(page.dataset.worker, { type: "module" });
    } catch (failure) {
      return fail(failure.message);
    }
    Object.assign(worker, { onmessage: hear, onerror: (failure) => fail(failure.message ?? "worker") });
    worker.postMessage({ rules: new URL(page.dataset.rules, location.href).href, language: document.documentElement.lang, region });
  }

  function ask(question, named) {
    wake();
    if (!named.length || !worker) return;
    dropped = new Map();
    for (const [path, file] of named) {
      let name = question === "inbox" ? path : file.name;
      while (dropped.has(name)) name = name.replace(/(\.[^./]*)?$/, "+$1");
      dropped.set(name, file);
    }
    result.replaceChildren();
    document.getElementById("reached").hidden = true;
    Object.assign(bar, { hidden: false, value: 0 });
    status.textContent = page.dataset.working;
    all("input", page).forEach((input) => (input.disabled = true));
    bar.scrollIntoView({ block: "nearest" });
    worker.postMessage({ question, files: [...dropped].map(([name, file]) => [name, file.slice(0, MOST_BYTES[question])]) });
  }

  async function filesIn(entry) {
    if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((done, failed) => entry.file(done, failed))]];
    const [reader, found] = [entry.createReader(), []];
    for (let batch; (batch = await new Promise((done) => reader.readEntries(done))).length; ) found.push(...batch);
    return (await Promise.all(found.map(filesIn))).flat();
  }

  for (const zone of all(".drop", page)) {
    const [input, { question }] = [zone.querySelector("input"), zone.dataset];
    input.addEventListener("click", wake);
    input.addEventListener("change", () => {
      ask(question, [...input.files].map((file) => [file.name, file]));
      input.value = "";
    });
    zone.addEventListener("dragover", (event) => (event.preventDefault(), zone.classList.add("over"), wake()));
    zone.addEventListener("dragleave", () => zone.classList.remove("over"));
    zone.addEventListener("drop", async (event) => {
      event.preventDefault();
      zone.classList.remove("over");
      const items = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
      const found = await Promise.all(items.map(([entry, file]) => (entry?.isDirectory ? filesIn(entry) : [[file.name, file]])));
      if (!input.disabled) ask(question, found.flat());
    });
  }
  // A file that misses the field must not replace the page.
  for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
});
