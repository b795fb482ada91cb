// The menu, the copy buttons, and the keys that turn pages.
"use strict";
(() => {
  const menu = document.getElementById("menu");
  const contents = document.getElementById("contents");
  const showMenu = (open) => {
    contents.classList.toggle("open", open);
    menu.setAttribute("aria-expanded", open);
  };
  menu.addEventListener("click", () => showMenu(!contents.classList.contains("open")));
  contents.addEventListener("click", () => showMenu(false));

  async function copy(code, button) {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  }

  for (const code of document.querySelectorAll("main pre")) {
    const box = Object.assign(document.createElement("div"), { className: "copyable" });
    const button = Object.assign(document.createElement("button"), { className: "copy", textContent: "Copy" });
    button.addEventListener("click", () => copy(code, button));
    code.replaceWith(box);
    box.append(code, button);
  }

  addEventListener("keydown", (event) => {
    if (event.key === "Escape") showMenu(false);
    if (event.target.matches("input, textarea, select") || event.metaKey) return;
    const rel = { "[": "prev", "]": "next" }[event.key];
    if (rel) document.querySelector(`.turn [rel="${rel}"]`)?.click();
  });
})();
