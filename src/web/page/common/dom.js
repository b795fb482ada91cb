// Small helps for making pages. Text only ever enters the document as text.

export const root = document.documentElement.dataset.root;

/** `make("p.note", { title: "…" }, children…)`. A name with a hyphen is set as an attribute. */
export function make(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = /** @type {any} */ (document.createElement(tag));
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role" || name === "list") element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter(Boolean));
  return element;
}

/** @returns {any[]} */
export const all = (selector, inside = document.body) => [...inside.querySelectorAll(selector)];

export const button = (selector, words, onclick) =>
  make(`button${selector}`, { type: "button", onclick }, words);

export const labelled = (words, control, hint = "") =>
  make("label.labelled", {}, make("span", {}, words), control, hint && make("small", {}, hint));

// A phone's keyboard would correct and capitalise.
const VERBATIM = { spellcheck: false, autocapitalize: "none", autocomplete: "off" };

export function textLine(properties = {}) {
  const input = make("input", { type: "text", ...VERBATIM, ...properties });
  input.setAttribute("autocorrect", "off");
  return input;
}

/** A text area that grows with its lines, once `fit` is called or something is typed. */
export function textBox(properties = {}) {
  const box = make("textarea", { rows: 2, ...VERBATIM, ...properties });
  box.setAttribute("autocorrect", "off");
  const least = box.rows;
  box.fit = () => {
    box.rows = least;
    while (box.rows < 20 && box.scrollHeight > box.clientHeight + 2) box.rows++;
  };
  box.addEventListener("input", box.fit);
  return box;
}

/** A form that Ctrl+Enter submits too, since Enter starts a new line in a text area. */
export function form(selector, submit, ...children) {
  const element = make(`form${selector}`, {}, ...children);
  element.onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  element.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) element.onsubmit(event);
  };
  return element;
}

/** Folded until it is first opened, and only then filled by `fill(element)`. */
export function fold(selector, title, fill) {
  const element = make(`details.fold${selector}`, {}, make("summary", {}, title));
  let filled;
  element.fill = () => (filled ??= Promise.resolve(fill(element)));
  element.addEventListener("toggle", () => element.open && element.fill());
  return element;
}

const scripts = new Map();

/** A page from `file://` can fetch nothing, but it can load a script. */
export function loadScript(path) {
  if (!scripts.has(path)) {
    const loading = new Promise((onload, reject) => {
      const onerror = () => {
        scripts.delete(path);
        reject(new Error(`${path} could not be loaded`));
      };
      document.head.append(make("script", { src: root + path, onload, onerror }));
    });
    scripts.set(path, loading);
  }
  return scripts.get(path);
}

export function download(name, text) {
  return button(".download", `Save ${name}`, () => {
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

export function copyButton(words, text) {
  const element = button(".copy-text", words, async () => {
    try {
      await navigator.clipboard.writeText(text());
      element.textContent = "Copied";
      setTimeout(() => (element.textContent = words), 1500);
    } catch {
      prompt("Copy this:", text()); // a page that is served without HTTPS has no clipboard
    }
  });
  element.setAttribute("aria-live", "polite");
  return element;
}
