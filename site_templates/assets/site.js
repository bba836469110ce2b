// What a page gains with JavaScript: search, sorting, filtering and today's view of the calendar.
// Text from logs is only ever set with textContent.
"use strict";

const all = (selector, parent = document) => [...parent.querySelectorAll(selector)];
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase().replaceAll("Ø", "0");

function element(name, text, attributes = {}) {
  return Object.assign(document.createElement(name), { textContent: text }, attributes);
}

// A browser shows a folder's listing, and not its index page, when the site is opened from a disk.
function pageAddress(href) {
  return location.protocol === "file:" && !/^https?:/.test(href) ? href.replace(/\/(#|$)/, "/index.html$1") : href;
}

function setUpSearch(form) {
  const [input, list] = [form.querySelector("input"), form.querySelector("ul")];
  let requested = false;
  function show() {
    if (!requested) document.head.append(element("script", "", { src: `${form.dataset.home}calls.js`, onload: show }));
    requested = true;
    const typed = plain(input.value).replace(/\s/g, "");
    list.replaceChildren();
    if (!typed || !window.vettaCalls) return;
    const base = typed.split("/").reduce((longest, part) => (part.length >= longest.length ? part : longest));
    const closeness = ([station]) => (station === base ? 0 : station.startsWith(base) ? 1 : 2);
    const found = vettaCalls.filter(([station, call]) => station.includes(base) || call.includes(typed));
    for (const [, call, report, summary] of found.sort((a, b) => closeness(a) - closeness(b)).slice(0, 8)) {
      const link = element("a", "", { href: pageAddress(form.dataset.home + report) });
      link.append(element("strong", call), element("small", summary));
      list.appendChild(element("li", "")).append(link);
    }
    if (!found.length) list.append(element("li", form.dataset.none));
  }
  input.addEventListener("focus", show);
  input.addEventListener("input", show);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("a")?.click();
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...all("a", list)];
    stops[stops.indexOf(document.activeElement) + step]?.focus({ preventScroll: true });
  });
}

function setUpSorting(table) {
  const headings = all("thead th", table);
  const rows = all("tbody tr", table);
  const valueIn = (cell) => cell.dataset.value ?? cell.textContent.trim();
  table.classList.add("sorts");
  headings.forEach((heading, column) => {
    if ("unsorted" in heading.dataset) return;
    heading.replaceChildren(element("button", heading.textContent, { type: "button" }));
    heading.addEventListener("click", () => {
      const current = heading.getAttribute("aria-sort");
      const descending = current ? current === "ascending" : heading.classList.contains("n");
      const numeric = rows.every((row) => "value" in row.cells[column].dataset);
      const sorted = [...rows].sort((one, other) => {
        const [a, b] = [valueIn(one.cells[column]), valueIn(other.cells[column])];
        if (!a || !b) return !a - !b;
        return (numeric ? a - b : a.localeCompare(b, document.documentElement.lang)) * (descending ? -1 : 1);
      });
      table.tBodies[0].append(...sorted);
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
    });
  });
}

function setUpFilter(input) {
  input.addEventListener("input", () => {
    const typed = plain(input.value.trim());
    const sections = all("[data-filtered]");
    for (const section of sections) {
      const rows = all("tbody tr", section);
      rows.forEach((row) => (row.hidden = !plain(row.textContent).includes(typed)));
      section.hidden = rows.every((row) => row.hidden);
    }
    document.querySelector("[data-nothing]").hidden = !sections.every((section) => section.hidden);
  });
}

// The build may not look at the clock, so it lists many years and the next date of each contest is picked here.
function showComingDates() {
  const today = new Date().toISOString().slice(0, 10);
  const shown = new Set();
  for (const item of all("[data-until]")) {
    item.hidden = item.dataset.until < today || shown.has(item.dataset.series);
    if (!item.hidden) shown.add(item.dataset.series);
  }
}

all(".needs-script").forEach((part) => (part.hidden = false));
all("form.search").forEach(setUpSearch);
all("table.sortable").forEach(setUpSorting);
all("[data-filter]").forEach(setUpFilter);
all("[data-print]").forEach((button) => button.addEventListener("click", () => print()));
all("[data-here]").forEach((part) => (part.textContent = new URL(part.textContent, location.href).href));
all("nav.tabs [aria-current]").forEach((tab) => (tab.parentNode.scrollLeft = tab.offsetLeft - 100));
const embedded = document.querySelector(".embedded") && document.getElementById(new URLSearchParams(location.search).get("ranking"));
if (embedded) all("main > section").forEach((section) => (section.hidden = section !== embedded));
showComingDates();
if (location.protocol === "file:") all("a[href]").forEach((link) => link.setAttribute("href", pageAddress(link.getAttribute("href"))));
all(".languages a").forEach((link) => link.addEventListener("click", () => (link.hash = location.hash)));
