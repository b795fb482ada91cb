// Chooses light or dark before the page is first painted.
"use strict";
(() => {
  const root = document.documentElement;
  const attempt = (action) => {
    try {
      return action();
    } catch {
      return null; // some browsers give a file:// page no storage
    }
  };
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = attempt(() => localStorage.getItem("theme")) ?? preferred;

  addEventListener("DOMContentLoaded", () => {
    document.getElementById("theme").addEventListener("click", () => {
      root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
      attempt(() => localStorage.setItem("theme", root.dataset.theme));
    });
  });
})();
