// Takes the answer to an exercise, or a whole working. The answers lie with the solutions, so that
// both are withheld together.

import {
  all,
  fold,
  form,
  labelled,
  loadScript,
  make,
  root,
  textBox,
  textLine,
} from "../common/dom.js";
import { draft, keepDraft } from "../common/drafts.js";
import { Status } from "../common/program.js";
import { hasAnswer, remarks, runAndShow } from "../common/reply.js";
import { Task } from "../common/task.js";
import { loadTypesetter, phrase, spoken } from "../common/typeset.js";

const SPELLINGS = {
  points: "(1, -2), (0, sqrt(3)), or none",
  list: "as in x^2y - 1/2; commas between several",
};

function verdict(isRight, hint = "") {
  return make(
    isRight ? "p.right" : "p.wrong",
    {},
    isRight ? "✓ Right." : "✗ Not yet. ",
    ...phrase(hint),
  );
}

function remembering(control, name, first = "") {
  control.value = draft(name) ?? first;
  control.addEventListener("input", () => keepDraft(name, control.value));
  return control;
}

// The right one of several choices has a star.
function choiceOf(answer) {
  const options = answer.split(" | ").map((choice) => choice.replace(/^\*/, ""));
  return make("select", {}, ...["", ...options].map((choice) => make("option", {}, choice)));
}

function question({ kind, label, answer }, start, name) {
  const task = new Task();
  const control = remembering(
    kind === "choice"
      ? choiceOf(answer)
      : textLine({ placeholder: SPELLINGS[kind] ?? SPELLINGS.list }),
    name,
  );
  control.setAttribute("aria-label", spoken(label));
  control.addEventListener("input", () => task.clear());
  const check = async (ask) => {
    const given = control.value.trim();
    if (!given) return [make("p.note", {}, "There is no answer yet.")];
    if (kind === "choice") return [verdict(answer.split(" | ").includes(`*${given}`))];
    const reply = await ask({ ask: "judge", kind, start, right: answer, given });
    return hasAnswer(reply) ? [verdict(reply.status === Status.yes, reply.output)] : remarks(reply);
  };
  const words = make("span", {}, ...phrase(label));
  const row = make("div.row", {}, labelled(words, control), make("button", {}, "Check"));
  return form(".ask", () => task.start(check), row, task.element);
}

function working(start, name) {
  const task = new Task();
  const box = remembering(textBox({ rows: start.split("\n").length + 2 }), name, start);
  const mark = async (ask) => {
    if (box.value.trim() === start.trim())
      return [make("p.note", {}, "Add your own lines under these.")];
    const question = { words: ["mark", "-"], files: { "-": box.value } };
    return (await runAndShow(ask, question, (_, line) => ({ box, line }))).show();
  };
  const help = make("a", { href: `${root}playground.html#mark` }, "What a line may say");
  return form(
    ".working",
    () => task.start(mark),
    labelled(
      "Or your whole working, one claim a line",
      box,
      "Such as S(f1, f2) -> 0, or f = (x + 1) f1 + 3. A line q := x + 1 only gives a name. Each line is checked, but not whether you have finished.",
    ),
    make("div.actions", {}, make("button", {}, "Mark my working"), help),
    task.element,
  );
}

async function fill(element, { start, asks }, id) {
  await loadTypesetter();
  element.append(...asks.map((each, k) => question(each, start, `${id} ${k}`)));
  if (start.includes("=")) element.append(working(start, id));
  for (const box of all("textarea", element)) box.fit();
}

export async function enableExercises() {
  if (all(".exercise[id^=exercise-]").length === 0) return;
  await loadScript("solutions/answers.js").catch(() => {});
  for (const exercise of all(".exercise")) {
    const asked = globalThis.groebnerAnswers?.[exercise.id];
    if (!asked) continue;
    const answer = fold(".answer", "Check your answer", (element) =>
      fill(element, asked, exercise.id),
    );
    exercise.insertBefore(answer, exercise.querySelector(".to-solution"));
  }
}
