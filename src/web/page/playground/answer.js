// The answer first. Then, each on demand: its picture, its steps, its certificate, and other formats.

import { copyButton, download, fold, labelled, make } from "../common/dom.js";
import { hasAnswer, remarks, verbatim, withMarks } from "../common/reply.js";
import { Task } from "../common/task.js";
import { appendBlocks, blocksOf, headingOf, picture, typeset } from "../common/typeset.js";
import { fragmentOf, withOptions, writeLine } from "../common/words.js";
import { takesFile } from "./form.js";
import { sheetNodes } from "./sheet.js";
import { walkNodes } from "./walk.js";

const QUICK = 400; // ms; after so quick an answer, the picture and the certificate come unasked
const EXTENSIONS = {
  json: "json",
  latex: "tex",
  "latex-fragment": "tex",
  markdown: "md",
  singular: "sing",
  macaulay2: "m2",
  sympy: "py",
  msolve: "ms",
  csv: "csv",
};

const run = (ask, question, ...options) =>
  ask({ ask: "run", ...withOptions(question, ...options) });
const takes = (command, option) => command.own_options.includes(option);

// Each stage folds, and within it each division.
async function stepsNodes(ask, question) {
  const reply = await run(ask, question, "--divisions", "--format", "markdown");
  if (!hasAnswer(reply)) return remarks(reply);
  const stages = [];
  for (const block of blocksOf(reply.output)) {
    if (headingOf(block)) stages.push({ title: headingOf(block), blocks: [] });
    else stages.at(-1)?.blocks.push(block);
  }
  if (stages.length <= 1) return [make("p.note", {}, "This answer has no steps to show.")];
  return stages.slice(0, -1).map(({ title, blocks }) => {
    const output = appendBlocks(make("div.output"), blocks, title !== "Division");
    return make(
      "details.fold.stage-of-steps",
      { open: true },
      make("summary", {}, ...typeset(title).firstChild.childNodes),
      output,
    );
  });
}

async function pictureNodes(ask, question, command, list) {
  const drawn = takes(command, "--svg")
    ? question
    : { words: ["staircase", "-"], files: { "-": list } };
  const reply = await run(ask, drawn, "--svg", "picture.svg");
  if (!hasAnswer(reply)) return remarks(reply);
  return [picture(reply.files[0].text), download("picture.svg", reply.files[0].text)];
}

async function certificateNodes(ask, question) {
  const reply = await run(ask, question, "--certificate", "proof.json");
  if (reply.files.length === 0) return remarks(reply);
  const { text } = reply.files[0];
  const verdict = await ask({ ask: "run", words: ["verify", "-"], files: { "-": text } });
  return [
    ...remarks(verdict),
    verdict.output &&
      make(verdict.status === 0 ? "pre.verdict.right" : "pre.verdict.wrong", {}, verdict.output),
    make(
      "p.note",
      {},
      "A separate checker read the certificate just now. It trusts nothing of the computation.",
    ),
    download("proof.json", text),
  ];
}

function fillExport(element, question, command, wishes) {
  const task = new Task("The text is below.");
  const { choices } = command.options.find(({ name }) => name === "--format");
  const format = make(
    "select",
    { name: "format" },
    ...choices.map(({ name, meaning }) => make("option", { value: name }, `${name}: ${meaning}`)),
  );
  format.value = wishes.format ?? "latex-fragment";
  const hasSteps = !takesFile(command) && command.operands !== "none";
  const steps = make("input", { type: "checkbox", checked: hasSteps && wishes.steps });
  const write = async (ask) => {
    const reply = await run(
      ask,
      question,
      "--format",
      format.value,
      ...(steps.checked ? ["--steps"] : []),
    );
    if (!reply.output) return remarks(reply);
    const name = `${command.name}.${EXTENSIONS[format.value] ?? "txt"}`;
    return [
      make(
        "div.actions",
        {},
        copyButton("Copy", () => reply.output),
        download(name, reply.output),
      ),
      verbatim(reply.output),
    ];
  };
  format.onchange = steps.onchange = () => task.start(write);
  element.append(
    labelled("Format", format),
    hasSteps ? make("label.flag", {}, steps, "With the steps") : "",
    task.element,
  );
  task.start(write);
  return task;
}

// One after another, so that one worker does for all.
async function openInTurn(parts) {
  for (const part of parts) {
    if (!part.isConnected) return;
    part.open = true;
    await part.fill();
  }
}

export class Answer {
  #task = new Task("The answer is ready.");
  #parts = [];
  #extras = make("div.extras");
  #heading = make("h2", { tabIndex: -1 }, "Answer");
  element = make(
    "section.reply",
    { hidden: true, "aria-label": "Answer" },
    this.#heading,
    this.#task.element,
    this.#extras,
  );

  #part(selector, title, work) {
    const task = new Task(`${title}: ready.`);
    this.#parts.push(task);
    return fold(selector, title, (element) => {
      element.append(task.element);
      return task.start(work);
    });
  }

  #partsFor(question, command, read, wishes) {
    const list = read?.files[0]?.text;
    const variables = /^vars: (.*)$/m.exec(list ?? "")?.[1].split(",").length;
    const hasIdeal =
      takes(command, "--algorithm") &&
      !takes(command, "--with") &&
      !takes(command, "--by") &&
      !takes(command, "--drop");
    const curves = command.name === "solve";
    const isRational = /^field: QQ$/m.test(list) && !/^params:/m.test(list);
    const isDrawable =
      hasIdeal && (curves ? variables === 2 && isRational : variables === 2 || variables === 3);
    const pairs = {
      words: ["basis", "-", ...question.words.filter((word) => word === "--fraction-free")],
      files: { "-": list },
    };
    return {
      steps: list && this.#part(".steps", "The steps", (ask) => stepsNodes(ask, question)),
      picture:
        isDrawable &&
        this.#part(".picture", curves ? "The curves" : "The staircase of the ideal", (ask) =>
          pictureNodes(ask, question, command, list),
        ),
      walk:
        list &&
        hasIdeal &&
        !curves &&
        fold(".walk", "Buchberger’s algorithm, with the pairs that you choose", (element) =>
          element.append(...walkNodes(pairs, this.#parts)),
        ),
      certificate:
        takes(command, "--certificate") &&
        this.#part(".certificate", "A certificate, checked here", (ask) =>
          certificateNodes(ask, question),
        ),
      export: fold(".export", "Copy as LaTeX, or for another system", (element) =>
        this.#parts.push(fillExport(element, question, command, wishes)),
      ),
    };
  }

  clear() {
    for (const task of [this.#task, ...this.#parts.splice(0)]) task.clear();
    this.#extras.replaceChildren();
    this.element.hidden = true;
    this.element.classList.remove("stale");
  }

  get isStale() {
    return this.element.classList.contains("stale");
  }

  /** The question was edited since. */
  markStale() {
    this.element.classList.add("stale");
    this.#heading.textContent = "Answer, from before your last change";
  }

  focus() {
    this.#heading.focus({ preventScroll: true });
    const { top } = this.#heading.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) this.#heading.scrollIntoView();
  }

  showText(nodes) {
    this.clear();
    this.element.hidden = false;
    this.#heading.textContent = "Answer";
    this.#task.result.append(...nodes.filter(Boolean));
  }

  /** `wishes` are those of a link: for `steps`, or a `format`. Says if an answer came. */
  async show(question, command, locate, wishes = {}) {
    this.showText([]);
    let /** @type {any} */ reply, read;
    const began = performance.now();
    const isLatest = await this.#task.start(async (ask) => {
      reply = await run(ask, question, "--format", "markdown");
      if (reply.output && command.operands === "none") return sheetNodes(ask, question, reply);
      if (reply.output && !takesFile(command)) read = await ask({ ask: "preview", ...question });
      return [...remarks(reply, locate), reply.output && withMarks(typeset(reply.output), locate)];
    });
    if (!isLatest || !reply?.output) return false;
    const isQuick = performance.now() - began < QUICK || wishes.isFirst;
    const parts = this.#partsFor(question, command, read, wishes);
    const link = () => location.href.replace(/#.*/s, "") + fragmentOf(question);
    const sharing = make(
      "div.actions",
      {},
      copyButton("Copy a link", link),
      copyButton("Copy the command line", () => `groebner ${writeLine(question)}`),
    );
    this.#extras.append(...Object.values(parts).filter(Boolean), sharing);
    const opened = [
      wishes.steps && parts.steps,
      wishes.format && parts.export,
      isQuick && parts.picture,
      isQuick && command.name !== "solve" && parts.certificate,
    ];
    openInTurn(opened.filter(Boolean));
    return true;
  }
}
