// Turns the slides with the keys of a presenter, and shrinks the text of a full one.
"use strict";
(() => {
  const slides = [...document.querySelectorAll(".slide")];

  function fit() {
    for (const body of document.querySelectorAll(".slide > .body")) {
      for (let size = 100; size >= 55; size -= 5) {
        body.style.fontSize = `${size}%`;
        if (body.scrollHeight <= body.clientHeight + 1) break;
      }
    }
  }
  addEventListener("load", () => document.fonts.ready.then(fit));
  addEventListener("resize", fit);
  matchMedia("print").addEventListener("change", fit);

  addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1 }[event.key];
    if (!step || event.altKey || event.metaKey || event.target.closest(".stepper")) return;
    event.preventDefault();
    const next = slides[Math.round(scrollY / slides[0].offsetHeight) + step];
    if (next) location.replace(`#${next.id}`);
  });
})();
