"use strict";
const filters = document.getElementById("filters");
const search = document.getElementById("search");
const boxes = [...filters.querySelectorAll("[type=checkbox]")];
const workings = [...document.querySelectorAll("details")];
const entries = [...document.querySelectorAll("[data-status]")].map((element) => ({
  element,
  text: element.textContent.toLowerCase(),
}));

function filter() {
  const shown = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { element, text } of entries) {
    element.hidden = !(shown.has(element.dataset.status) && words.every((w) => text.includes(w)));
  }
  const hidden = entries.filter(({ element }) => element.hidden).length;
  document.getElementById("tally").value = hidden
    ? `Filtered: ${hidden} of ${entries.length} entries are hidden.`
    : "";
}

function unfold(open) {
  for (const working of workings) working.open = open;
}

function reveal(anchor) {
  const working = workings.find((each) => `#${each.id}` === anchor);
  if (!working) return;
  working.hidden = false;
  working.open = true;
  working.querySelector("summary").focus();
}

filters.hidden = false;
filters.addEventListener("input", filter);
document.getElementById("unfold").addEventListener("click", () => unfold(true));
document.getElementById("fold").addEventListener("click", () => unfold(false));
document.addEventListener("click", (event) => reveal(event.target.hash));
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("pageshow", () => {
  filter();
  reveal(location.hash);
});

// Paper gets the whole report, so that a filter cannot hide a failure from its reader.
let before = [];
addEventListener("beforeprint", () => {
  before = workings.map((working) => working.open);
  unfold(true);
  for (const { element } of entries) element.hidden = false;
});
addEventListener("afterprint", () => {
  workings.forEach((working, index) => (working.open = before[index]));
  filter();
});
