"use strict";
// A browser is slow to lay out thousands of rows, so only so many show until more are asked for.
const AT_FIRST = 200;
const [filters, search, rule, tally, more] = ["filters", "search", "rule", "tally", "more"].map(
  (id) => document.getElementById(id),
);
const boxes = [...filters.querySelectorAll("[type=checkbox]")];
const stations = [...document.querySelectorAll("[data-gate]")].map((row) => ({
  gate: row.dataset.gate,
  fails: row.dataset.fails.split(" "),
  text: row.textContent.toLowerCase(),
  rows: [],
}));
for (const row of document.querySelectorAll("[data-station]")) {
  stations[row.dataset.station - 1].rows.push(row);
}
let most = AT_FIRST;

function show(station, shown) {
  for (const row of station.rows) if (row.hidden === shown) row.hidden = !shown;
}

function filter() {
  const gates = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
  const words = search.value.toLowerCase().split(/\s+/);
  let matches = 0;
  for (const station of stations) {
    const fits =
      gates.has(station.gate) &&
      (!rule.value || station.fails.includes(rule.value)) &&
      words.every((word) => station.text.includes(word));
    show(station, fits && ++matches <= most);
  }
  const cut = matches > most ? `; the first ${most} are shown` : "";
  tally.value = `${matches.toLocaleString()} of ${stations.length.toLocaleString()} stations${cut}`;
  more.hidden = !cut;
}

function reveal(anchor) {
  const station = /^#s\d+$/.test(anchor) && stations[anchor.slice(2) - 1];
  if (!station) return;
  show(station, true);
  station.rows.at(-1).focus();
}

filters.hidden = false;
filter();
filters.addEventListener("input", filter);
more.addEventListener("click", () => {
  most = Infinity;
  filter();
  search.focus();
});
document.addEventListener("click", (event) => reveal(event.target.hash));
addEventListener("pageshow", () => {
  filter();
  reveal(location.hash);
});

// Paper gets every station, so that a filter cannot hide a failure from its reader.
addEventListener("beforeprint", () => stations.forEach((station) => show(station, true)));
addEventListener("afterprint", filter);
