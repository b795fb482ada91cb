// The form for a question. Its fields come from the program's table of commands and options.

import { button, form, labelled, make, textBox } from "../common/dom.js";
import { RING, controlFor, fieldFor, isSecondList, sentence, setOption } from "./fields.js";

const LIMITS = ["--proved", "--seed", "--max-steps", "--timeout", "--max-memory"];
const MAIN_BOX = {
  list: [
    "Polynomials or equations",
    "One to a line, as in x^2y - 1. Or paste LaTeX, SymPy, Singular, Maple, …",
  ],
  "polynomial and list": ["The other polynomials", "One to a line, as in x^2y - 1."],
  working: ["Your working", "The lines vars: and order:, and then one claim a line."],
  certificate: ["The certificate", "Paste it, or open its file."],
};

const SUBMIT = { working: "Mark it", certificate: "Check it", none: "Make the sheet" };

export const takesFile = (command) => ["working", "certificate"].includes(command.operands);

// A file may be in UTF-16, or in an old code page.
function decoded(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export class Form {
  #commands;
  #controls = new Map();
  #question = make("select", { name: "question" });
  #first = textBox({ name: "first", rows: 1 });
  #main = textBox({ name: "main", rows: 4 });
  #submit = make("button.main");
  #boxes = make("div");
  #ring = make("div.ring");
  #more = make("details.fold", {}, make("summary", {}, "More options"), make("div.options"));
  // The arguments that a link gave for a box stay apart until the box is edited.
  #pieces = new Map();

  /** `on` has what to do at a `change`, to `run`, and for an `example`. */
  constructor(commands, reading, on) {
    this.#commands = new Map(commands.map((command) => [command.name, command]));
    this.#question.append(
      ...commands.map(({ name, summary }) =>
        make("option", { value: name }, `${sentence(summary)} (${name})`),
      ),
    );
    this.#question.onchange = () => this.#layOut();
    const picker = make("input", { type: "file", hidden: true });
    picker.onchange = async () => {
      this.#main.value = decoded(new Uint8Array(await picker.files[0].arrayBuffer()));
      picker.value = "";
      this.#main.dispatchEvent(new Event("input", { bubbles: true }));
    };
    this.opener = button(".open", "Open a file", () => picker.click());
    this.exampleButton = button(".show-example", "Show an example", on.example);
    const actions = make("div.actions", {}, this.#submit, this.exampleButton, this.opener, picker);
    this.element = form(
      ".question",
      on.run,
      labelled("What do you want to know?", this.#question),
      this.#boxes,
      reading,
      this.#ring,
      this.#more,
      actions,
    );
    // A list says that it has changed; a text says so at each key, and again when it is left.
    this.element.oninput = this.element.onchange = (event) => {
      if (event.target.matches("select") !== (event.type === "change")) return;
      this.#pieces.delete(event.target);
      on.change();
    };
    this.#layOut();
  }

  get command() {
    return this.#commands.get(this.#question.value);
  }

  get #hasFirst() {
    return this.command.operands === "polynomial and list";
  }

  get isEmpty() {
    return this.command.operands !== "none" && this.#operands().length === 0;
  }

  // The options that the form offers, by where they stand.
  #offered() {
    const { options, own_options: own, operands } = this.command;
    const named = (names) => options.filter((option) => names.includes(option.name));
    const owned = named(own).filter((option) => option.takes !== "file to write");
    if (operands === "none")
      return {
        needed: [...owned, { ...named(["--seed"])[0], description: "the number of the sheet" }],
        ring: named(["--order"]),
        more: [],
      };
    if (takesFile(this.command))
      return {
        needed: [],
        ring: [],
        more: named([...(operands === "working" ? Object.keys(RING) : []), "--timeout"]),
      };
    const isNeeded = (option) => isSecondList(option) || option.takes === "variables";
    return {
      needed: owned.filter(isNeeded),
      ring: Object.keys(RING).flatMap((name) => named([name])),
      more: [...owned.filter((option) => !isNeeded(option)), ...named(LIMITS)],
    };
  }

  #layOut() {
    const field = (option) => {
      if (!this.#controls.has(option.name)) this.#controls.set(option.name, controlFor(option));
      return fieldFor(option, this.#controls.get(option.name));
    };
    const { needed, ring, more } = this.#offered();
    const [title, hint] = MAIN_BOX[this.command.operands] ?? [];
    const boxes = [
      this.#hasFirst && labelled("The polynomial F", this.#first),
      title && labelled(title, this.#main, hint),
    ];
    this.#boxes.replaceChildren(...boxes.filter(Boolean), ...needed.map(field));
    this.#ring.replaceChildren(...ring.map(field));
    this.#more.lastElementChild.replaceChildren(...more.map(field));
    this.#more.hidden = more.length === 0;
    this.#submit.textContent = SUBMIT[this.command.operands] ?? "Answer";
    this.opener.hidden = !title;
    this.exampleButton.hidden = this.command.operands === "certificate";
    for (const box of this.element.querySelectorAll("textarea")) box.fit();
  }

  #textsOf(box) {
    return this.#pieces.get(box) ?? (box.value.trim() ? [box.value] : []);
  }

  // Each with its box, and the number of lines above it there.
  #operands() {
    if (this.command.operands === "none") return [];
    return [...(this.#hasFirst ? [this.#first] : []), this.#main].flatMap((box) => {
      const texts = this.#textsOf(box);
      const linesIn = (some) => some.flatMap((text) => text.split("\n")).length;
      return texts.map((text, k) => ({ text, box, above: linesIn(texts.slice(0, k)) }));
    });
  }

  #options() {
    return Object.values(this.#offered())
      .flat()
      .flatMap((option) => {
        const control = this.#controls.get(option.name);
        if (option.takes === "nothing") return control.checked ? [option.name] : [];
        const values = isSecondList(option) ? this.#textsOf(control) : [control.value.trim()];
        return values.filter(Boolean).flatMap((value) => [option.name, value]);
      });
  }

  /** As a command line. */
  question() {
    const words = [this.command.name, ...this.#options()];
    const texts = this.#operands().map(({ text }) => text);
    if (takesFile(this.command))
      return { words: [...words, "-"], files: { "-": this.#main.value } };
    const couldBeOption = texts.some((text) => /^(--|-[fo]$)/.test(text));
    return {
      words: couldBeOption ? [...words, "--", ...texts] : [words[0], ...texts, ...words.slice(1)],
      files: {},
    };
  }

  /** The box, and the line in it, of a place that a message names. */
  locate = (source, line) => {
    const operand = this.#operands()[Number(/^argument (\d+)$/.exec(source)?.[1]) - 1];
    if (operand) return { box: operand.box, line: operand.above + line };
    const box = source === "standard input" ? this.#main : this.#controls.get(source);
    return box && { box, line };
  };

  /** From the `parts` of a command line. Options that it does not offer are left to the answer. */
  fill({ command, operands, second, options }) {
    this.restore({ question: command });
    const put = (box, texts) => {
      box.value = texts.join("\n");
      this.#pieces.set(box, texts);
    };
    const firsts = this.#hasFirst && operands.length > 1 ? 1 : 0;
    put(this.#first, operands.slice(0, firsts));
    put(this.#main, operands.slice(firsts));
    for (const option of Object.values(this.#offered()).flat()) {
      const control = this.#controls.get(option.name);
      const values = options.filter(([name]) => name === option.name).map(([, value]) => value);
      if (isSecondList(option)) put(control, second);
      else if (values.length > 0) setOption(control, option, values);
    }
    this.#layOut();
    this.#showWhatIsSet();
  }

  #showWhatIsSet() {
    const isSet = (control) => (control.type === "checkbox" ? control.checked : control.value);
    this.#more.open = this.#offered().more.some(({ name }) => isSet(this.#controls.get(name)));
  }

  /** Everything typed, also in the fields that this question does not show. */
  get typed() {
    const all = [this.#question, this.#first, this.#main, ...this.#controls.values()];
    return Object.fromEntries(
      all.map((control) => [
        control.name,
        control.type === "checkbox" ? control.checked : control.value,
      ]),
    );
  }

  restore(typed) {
    this.#pieces.clear();
    this.#controls.clear();
    this.#question.value = this.#commands.has(typed.question) ? typed.question : "basis";
    this.#layOut();
    for (const control of [this.#first, this.#main, ...this.#controls.values()])
      control[control.type === "checkbox" ? "checked" : "value"] = typed[control.name] ?? "";
    this.#layOut();
    this.#showWhatIsSet();
  }
}
