// Lets the reader edit the command of an example, and the files that it reads, and run it in place.

import { all, button, form, labelled, make, root, textBox } from "../common/dom.js";
import { draft, keepDraft } from "../common/drafts.js";
import { runAndShow } from "../common/reply.js";
import { Task } from "../common/task.js";
import { fragmentOf, readLine } from "../common/words.js";

// A link has no files, so their texts take the place of their names.
function selfContained({ words, files }) {
  const takesFile = words[0] === "mark" || words[0] === "verify";
  const name = words.find((word) => Object.hasOwn(files, word));
  if (name === undefined || name === "-") return { words, files };
  if (!takesFile)
    return {
      words: words.map((word) => (Object.hasOwn(files, word) ? files[word] : word)),
      files: {},
    };
  return { words: words.map((word) => (word === name ? "-" : word)), files: { "-": files[name] } };
}

function editor(original, typed, name, close) {
  const task = new Task("The result is below.");
  const command = textBox({ rows: 1, value: typed.command });
  const boxes = new Map(
    Object.keys(original.files).map((file) => [file, textBox({ value: typed.files[file] })]),
  );
  const texts = () => Object.fromEntries([...boxes].map(([file, box]) => [file, box.value]));
  const question = () => {
    const { words, files } = readLine(command.value);
    return { words, files: { ...texts(), ...files } };
  };
  const locate = (file, line) => boxes.has(file) && { box: boxes.get(file), line };
  const run = () => task.start(async (ask) => (await runAndShow(ask, question(), locate)).show());
  const link = make("a", { href: `${root}playground.html` }, "Open in the playground");
  const changed = () => {
    try {
      link.href = `${root}playground.html${fragmentOf(selfContained(question()))}`;
    } catch {
      // A quotation is still open.
    }
  };
  command.onkeydown = (event) => {
    if (
      event.key !== "Enter" ||
      event.shiftKey ||
      event.ctrlKey ||
      event.metaKey ||
      event.isComposing
    )
      return;
    event.preventDefault();
    run();
  };
  const element = form(
    ".editor",
    run,
    labelled("The command", command),
    ...[...boxes].map(([file, box]) => labelled(`The file ${file}`, box)),
    make(
      "div.actions",
      {},
      make("button.main", {}, "Run"),
      button(".original", "Back to the original", close),
      link,
    ),
  );
  element.oninput = () => {
    keepDraft(name, { command: command.value, files: texts() });
    changed();
  };
  changed();
  return { element, task, run, command };
}

// The editor takes the place of what is `shown`. Words and figures stay.
function makeEditable(holder, original, shown, place) {
  const name = `example ${place} ${original.command}`;
  const open = (typed) => {
    const close = () => {
      task.clear();
      keepDraft(name, null);
      box.replaceWith(opener);
      for (const part of shown) part.classList.remove("replaced");
      opener.focus();
    };
    const { element, task, run, command } = editor(original, typed, name, close);
    const box = make("div.editing", {}, element, task.element);
    opener.replaceWith(box);
    for (const part of shown) part.classList.add("replaced");
    for (const area of all("textarea", box)) area.fit();
    return { run, command };
  };
  const opener = button(
    ".edit",
    shown.length > 0 ? "Edit and run" : "Run it with your own input",
    () => {
      const { run, command } = open(original);
      command.focus();
      run();
    },
  );
  holder.append(opener);
  if (draft(name)) open(draft(name));
}

export function enableExamples() {
  for (const [place, holder] of all("[data-example]").entries()) {
    const original = JSON.parse(decodeURIComponent(holder.dataset.example));
    const block = holder.parentElement;
    const shown = block.matches(".run")
      ? [...block.children].filter((part) => part !== holder)
      : [];
    makeEditable(holder, original, shown, place);
  }
}
