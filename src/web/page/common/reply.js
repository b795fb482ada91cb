// Shows a reply of the program: its notes, its message, its answer and its files.

import { button, download, make } from "./dom.js";
import { Status } from "./program.js";
import { picture, typeset } from "./typeset.js";
import { hasOption, withOptions } from "./words.js";

const LONGEST_TEXT = 200_000;
const FOR_A_SHELL = /\n(For example: (groebner|printf) .*|See groebner \S+ --help\.)$/;
const PLACE = /^(argument \d+|--\w+|[^,\n]+), line (\d+), column (\d+): /;

export const hasAnswer = (reply) => reply.status <= Status.no;

export function verbatim(text) {
  const rest = text.length > LONGEST_TEXT ? "\n… (copy or save it to have the rest)" : "";
  return make("pre.verbatim", { tabIndex: 0 }, text.slice(0, LONGEST_TEXT) + rest);
}

/** Selects the character at a line and column, both counted from 1. */
export function pointAt(box, line, column) {
  const lines = box.value.split("\n");
  const before = [
    ...lines.slice(0, line - 1),
    [...(lines[line - 1] ?? "")].slice(0, column - 1).join(""),
  ];
  const at = before.join("\n").length;
  box.focus();
  box.setSelectionRange(at, at + 1);
}

// `locate(source, line)` may give the box and its line; the place then becomes a button that goes there.
function placed(text, locate) {
  const [whole, source, line, column] = PLACE.exec(text) ?? [];
  const found = whole && locate?.(source, Number(line));
  if (!found) return [text];
  const go = () => pointAt(found.box, found.line, Number(column));
  return [
    button(".place", `Line ${found.line}, column ${column}`, go),
    `: ${text.slice(whole.length)}`,
  ];
}

export function remarks(reply, locate = null) {
  const notes = reply.notes.map((note) => make("p.note", {}, "Note: ", ...placed(note, locate)));
  return [
    ...notes,
    reply.error &&
      make(
        "pre.problem",
        { role: "alert" },
        ...placed(reply.error.replace(FOR_A_SHELL, ""), locate),
      ),
  ];
}

/** Sets off the lines that `mark` faults, and lets each lead to its line of the working. */
export function withMarks(output, locate) {
  for (const paragraph of output.querySelectorAll("p")) {
    const [, line, verdict] = /^Line (\d+) is (WRONG|not marked)/.exec(paragraph.textContent) ?? [];
    if (!line) continue;
    paragraph.classList.add(verdict === "WRONG" ? "faulted" : "unmarked");
    const found = locate?.("standard input", Number(line));
    if (found)
      paragraph.append(
        " ",
        button(".place", "Go to the line", () => pointAt(found.box, found.line, 1)),
      );
  }
  return output;
}

function fileNodes({ name, text }) {
  if (text.includes("<svg") && name.endsWith(".svg")) return [picture(text)];
  return [
    name.endsWith(".txt") && verbatim(text),
    name === "-" ? verbatim(text) : download(name, text),
  ];
}

// The checker's words, the help and a system file are text as they stand.
const isTypeset = (question) =>
  !/^(verify|help|-.*|)$/.test(question.words[0] ?? "") &&
  !["--format", "--help", "-o", "--output"].some((name) => hasOption(question, name));

/** Runs a command line as the book does. Gives the reply, and the nodes that show it. */
export async function runAndShow(ask, question, locate = null) {
  const asked = isTypeset(question) ? withOptions(question, "--format", "markdown") : question;
  const reply = await ask({ ask: "run", ...asked });
  const show = () => [
    ...remarks(reply, locate),
    reply.output &&
      (asked === question ? verbatim(reply.output) : withMarks(typeset(reply.output), locate)),
    ...reply.files.flatMap(fileNodes),
  ];
  return { reply, show };
}
