// Draws a random instance of a result, by its recipe in doc/book/instances/.

import { all, button, make } from "../common/dom.js";
import { Status } from "../common/program.js";
import { hasAnswer, remarks, runAndShow } from "../common/reply.js";
import { Task } from "../common/task.js";
import { readLine } from "../common/words.js";

const MOST_DRAWS = 200;
const LONGEST = 6000; // characters of output
const SECONDS = "2";

// Gives the nodes, or null if this draw won't do.
async function attempt(ask, recipe) {
  const files = {};
  const shown = [];
  let length = 0;
  for (const line of recipe.split("\n")) {
    const [, role, due, command] = /^(given |quietly )?(?:(yes|no|any) )?(.*)$/.exec(line);
    const { words, files: input } = readLine(command);
    if ("-" in input) files["-"] = input["-"].replaceAll("; ", "\n");
    const { reply, show } = await runAndShow(ask, {
      words: [...words, "--timeout", SECONDS],
      files,
    });
    for (const { name, text } of reply.files) files[name] = text;
    const isAsDue = due in Status ? reply.status === Status[due] : hasAnswer(reply);
    if (!hasAnswer(reply) || (role && !isAsDue)) return null;
    if (role) continue;
    length += reply.output.length;
    if (length > LONGEST) return null;
    const surprise =
      !isAsDue &&
      make("pre.problem", {}, `The answer should be ${due}. This is a fault of the book.`);
    shown.push(() =>
      make(
        "div.run",
        {},
        make("div.command", {}, make("pre", {}, command.replace(/(?<![\w)])\((\d+)\)/g, "$1"))),
        ...show(),
        surprise,
      ),
    );
  }
  return shown.map((show) => show());
}

async function draw(ask, recipe) {
  for (let tries = 0; tries < MOST_DRAWS; tries++) {
    const drawn = await ask({ ask: "draw", recipe, seed: Math.floor(Math.random() * 2 ** 32) });
    if (!hasAnswer(drawn)) return remarks(drawn);
    const nodes = await attempt(ask, drawn.output);
    if (nodes) return nodes;
  }
  throw new Error("None of the draws would do. Try again.");
}

export function enableInstances() {
  for (const holder of all("[data-recipe]")) {
    const task = new Task("An instance is below.");
    const [words] = holder.children;
    const show = (isOpen) => {
      words.hidden = close.hidden = !isOpen;
      again.textContent = isOpen ? "Draw another" : "Draw an instance";
      if (isOpen) task.start((ask) => draw(ask, decodeURIComponent(holder.dataset.recipe)));
      else task.clear();
      again.focus({ preventScroll: true });
    };
    const again = button(".draw", "Draw an instance", () => show(true));
    const close = Object.assign(
      button(".close", "Close", () => show(false)),
      { hidden: true },
    );
    holder.prepend(make("div.actions", {}, again, close));
    holder.append(task.element);
  }
}
