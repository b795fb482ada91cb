// The calculator. Its address holds the question that was last asked; a draft holds what was typed since.

import { all, make } from "./common/dom.js";
import { draft, keepDraft } from "./common/drafts.js";
import { ask } from "./common/program.js";
import { hasAnswer, remarks, verbatim } from "./common/reply.js";
import { Task } from "./common/task.js";
import { loadTypesetter, typeset } from "./common/typeset.js";
import { fragmentOf, readLine } from "./common/words.js";
import { Answer } from "./playground/answer.js";
import { Form, takesFile } from "./playground/form.js";

const PAUSE = 150; // ms without a key, before the input is read
const LONGEST_ADDRESS = 500_000;

const [holder] = all("#calculator");
const [guide] = all("#claims");
const examples = JSON.parse(decodeURIComponent(holder.dataset.files));
const answer = new Answer();
const reading = new Task(" ");
let form;
let pause;

function read() {
  guide.hidden = form.command.operands !== "working";
  if (form.isEmpty || takesFile(form.command) || form.command.operands === "none")
    return reading.clear();
  return reading.start(async (ask) => {
    const reply = await ask({ ask: "preview", ...form.question() });
    const nodes = [
      reply.output && make("p.key", {}, "Read as"),
      reply.output && typeset(reply.output),
      ...remarks(reply, form.locate),
    ];
    // Half a polynomial is no reason to interrupt a screen reader.
    for (const node of nodes.filter(Boolean)) node.removeAttribute("role");
    return nodes;
  });
}

const keep = (isAnswered) =>
  keepDraft("form", { address: location.hash, typed: form.typed, isAnswered });

function change() {
  keep(false);
  answer.markStale();
  clearTimeout(pause);
  pause = setTimeout(read, PAUSE);
}

// A reload asks again only what was answered, and so not what had to be stopped.
async function show(wishes = {}) {
  keep(false);
  if ((await answer.show(form.question(), form.command, form.locate, wishes)) && !answer.isStale)
    keep(true);
}

function visit(address) {
  if (address !== location.hash)
    history.pushState(null, "", address.length <= LONGEST_ADDRESS ? address : "#");
}

async function run() {
  if (form.isEmpty)
    return answer.showText([
      make("p.note", { role: "alert" }, "Type something first, or press “Show an example”."),
    ]);
  visit(fragmentOf(form.question()));
  const shown = show();
  answer.focus();
  await shown;
}

function example() {
  if (!form.isEmpty) visit(fragmentOf(form.question())); // so that Back brings it again
  visit(
    form.command.operands === "working"
      ? "mark%20examples/working/cubics.txt"
      : fragmentOf(readLine(form.command.example)),
  );
  follow();
}

function lineOf(fragment) {
  try {
    return decodeURIComponent(fragment.slice(1));
  } catch {
    throw new Error("This link is damaged, or was cut short: a % in it starts no character.");
  }
}

// The parts of the question in the address; or the reply that says why it has none.
async function linked() {
  const { words, files } = readLine(lineOf(location.hash));
  const reply = await ask({ ask: "parts", words });
  if (!reply.output.startsWith("{")) return { reply };
  const parts = JSON.parse(reply.output);
  const texts = new Map(Object.entries({ ...examples, ...files }));
  if (parts.operands.length === 0 && "-" in files) parts.operands = ["-"];
  for (const list of ["operands", "second"])
    parts[list] = parts[list].map((word) => texts.get(word) ?? word);
  return { parts };
}

async function follow(isFirst = false) {
  try {
    const { parts, reply } = await linked();
    if (!parts)
      return answer.showText([...remarks(reply), hasAnswer(reply) && verbatim(reply.output)]);
    form.fill(parts);
    const given = new Map(parts.options);
    const wishes = {
      isFirst,
      steps: given.has("--steps") || given.has("--divisions"),
      format: given.get("--format"),
    };
    const shown = form.isEmpty ? answer.clear() : show(wishes);
    await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, PAUSE))]);
    await read();
    // A working is there to be continued.
    if (form.isEmpty || form.command.operands === "working") scrollTo(0, 0);
    else answer.focus();
  } catch (error) {
    answer.showText([make("pre.problem", { role: "alert" }, error.message)]);
  }
}

// The page's own anchors, such as that of "Skip to the text", are no questions.
const holdsQuestion = () =>
  location.hash.length > 1 && !document.getElementById(location.hash.slice(1));

async function start() {
  holder.replaceChildren(make("p.note", { role: "status" }, "Loading the program…"));
  loadTypesetter();
  const reply = await ask({ ask: "declarations" });
  if (!hasAnswer(reply)) return holder.replaceChildren(...remarks(reply));
  reading.element.classList.add("reading");
  form = new Form(JSON.parse(reply.output).commands, reading.element, { change, run, example });
  holder.replaceChildren(form.element, answer.element);
  addEventListener("hashchange", () => holdsQuestion() && follow());
  const kept = draft("form");
  const [arrival] = /** @type {any[]} */ (performance.getEntriesByType("navigation"));
  const isReturn = arrival?.type !== "navigate" && kept?.address === location.hash;
  if (holdsQuestion() && (!isReturn || kept.isAnswered)) return follow(true);
  form.restore(kept?.typed ?? {});
  return read();
}

start();
