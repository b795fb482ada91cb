// Buchberger's algorithm a pair at a time, beside the staircase that it builds.

import { button, make } from "../common/dom.js";
import { hasAnswer, remarks } from "../common/reply.js";
import { Task } from "../common/task.js";
import { appendBlocks, blocksOf, phrase, picture, spoken, typeset } from "../common/typeset.js";

function pairButtons(state, choose) {
  const more = state.pending_count - state.pending.length;
  const buttons = state.pending.map(({ pair, name, about }) => {
    const element = button(".pair", "", () => choose(pair));
    element.append(...phrase(name), make("small", {}, ...phrase(about)));
    element.setAttribute("aria-label", spoken(`${name}, ${about}`));
    return element;
  });
  return [
    make("p", {}, `Choose the next pair. ${state.pending_count} pending, the oldest first:`),
    make("div.actions", {}, ...buttons, more > 0 && `and ${more} more`),
  ];
}

/** Its task joins `tasks`, so that a new question ends it. */
export function walkNodes(question, tasks) {
  const task = new Task("The step is done.");
  tasks.push(task);
  const steps = []; // shown with the newest first
  const view = async (ask, pairs) => {
    const reply = await ask({ ask: "walk", ...question, pairs });
    const back =
      pairs.length > 0 &&
      make(
        "div.actions",
        {},
        button(".back", "Undo", () => go(pairs.slice(0, -1))),
        button(".again", "Start again", () => go([])),
      );
    if (!hasAnswer(reply)) return [...remarks(reply), back];
    const state = JSON.parse(reply.output);
    if (state.last) steps[pairs.length - 1] = [`### Step ${pairs.length}`, ...blocksOf(state.last)];
    return [
      make("div.beside", {}, typeset(state.list), state.staircase && picture(state.staircase)),
      ...(state.pending.length > 0
        ? pairButtons(state, (pair) => go([...pairs, pair]))
        : [make("p.right", {}, "Done: the basis stands above.")]),
      back,
      appendBlocks(make("div.output.last"), steps.slice(0, pairs.length).reverse().flat(), true),
    ];
  };
  const go = async (pairs) => {
    if (await task.start((ask) => view(ask, pairs)))
      (task.result.querySelector(".pair, .back") ?? task.result).focus({ preventScroll: true });
  };
  task.start((ask) => view(ask, []));
  return [task.element];
}
