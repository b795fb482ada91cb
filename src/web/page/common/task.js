// Work whose result fills one place on the page. If it lasts, it shows its progress and a Stop button.

import { button, make } from "./dom.js";
import { ask } from "./program.js";
import { loadTypesetter } from "./typeset.js";

const QUIET_FOR = 300; // ms

export class Task {
  #control = new AbortController();
  #progress = make("span.progress");
  #advice = make("p.advice");
  #stop = button(".stop", "Stop", () => this.#control.abort());
  #bar = make("div.busy", { hidden: true }, this.#stop, this.#progress, this.#advice);
  #spoken = make("p.spoken", { role: "status" });
  result = make("div.outcome", { tabIndex: -1 });
  element = make("div.task", {}, this.#bar, this.#spoken, this.result);

  /** `words` tell a screen reader that it is done. With none, it reads the result out. */
  constructor(words = "") {
    this.words = words;
    if (!words) this.result.setAttribute("aria-live", "polite");
  }

  /** `work(ask)` gives the nodes to show. Says whether they were shown: a later task wins. */
  async start(work) {
    this.cancel();
    const control = this.#control;
    const began = performance.now();
    const news = { progress: "", advice: "" };
    const timer = setInterval(
      () => control === this.#control && this.#show(began, news),
      QUIET_FOR,
    );
    this.result.setAttribute("aria-busy", "true");
    let nodes;
    try {
      const typesetter = loadTypesetter();
      nodes = await work(async (message) => {
        const reply = await ask(message, control.signal, (told) => Object.assign(news, told));
        await typesetter;
        return reply;
      });
    } catch (error) {
      nodes = [make("pre.problem", { role: "alert" }, error.message)];
    }
    clearInterval(timer);
    if (control !== this.#control) return false;
    this.#rest();
    this.result.replaceChildren(...nodes.filter(Boolean));
    this.#spoken.textContent = this.result.querySelector(".problem") ? "" : this.words;
    return true;
  }

  cancel() {
    this.#control.abort();
    this.#control = new AbortController();
    this.#rest();
  }

  clear() {
    this.cancel();
    this.result.replaceChildren();
  }

  #rest() {
    if (document.activeElement === this.#stop) this.result.focus();
    this.#bar.hidden = true;
    this.#spoken.textContent = "";
    this.result.removeAttribute("aria-busy");
  }

  #show(began, { progress, advice }) {
    const seconds = Math.floor((performance.now() - began) / 1000);
    if (this.#bar.hidden) this.#spoken.textContent = "Working. There is a button to stop.";
    this.#bar.hidden = false;
    this.#progress.textContent = `Working, ${seconds} s${progress && `: ${progress}`}`;
    this.#advice.textContent = seconds >= 3 ? advice : "";
  }
}
