// Uses every live part of a page, and reports the faults. Selenium gives it a callback.
const report = { examples: 0, answers: 0, instances: 0, faults: [] };
const all = (selector, inside = document) => [...inside.querySelectorAll(selector)];
const pause = () => new Promise((resolve) => setTimeout(resolve, 2));
const fault = (where, what) => report.faults.push(`${where.closest("[id]").id}: ${what}`);

// The instances are the same in every run.
let seed = 1;
Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

async function outcomeOf(part) {
  const outcome = part.querySelector(".outcome");
  while (outcome.hasAttribute("aria-busy")) await pause();
  if (outcome.querySelector(".katex-error")) fault(part, "KaTeX refuses a formula");
  return outcome;
}

// Pandoc sets quotation marks and dashes, and the live page does not.
const words = (element) =>
  element.textContent.replace(/[^\p{L}\p{N}^+=<>]/gu, "").replace("Copy", "");

async function tryExample(holder) {
  const built = all(".output", holder.parentElement).at(-1);
  const isRefused = holder.parentElement.matches(".run") && !!built.matches(".message");
  holder.querySelector(".edit").click();
  const outcome = await outcomeOf(holder);
  while (outcome.querySelector(".more")) outcome.querySelector(".more").click();
  const live = outcome.querySelector(".output, .verbatim, .problem");
  if (!live || (outcome.querySelector(".problem") && !isRefused))
    fault(holder, outcome.textContent);
  else if (holder.parentElement.matches(".figure") && !outcome.querySelector("img"))
    fault(holder, "no picture");
  else if (holder.parentElement.matches(".run") && !words(built).includes(words(live)))
    fault(holder, `${words(live)} is not ${words(built)}`);
  report.examples++;
}

async function tryAnswers(exercise, asks) {
  await exercise.querySelector(".answer").fill();
  for (const [k, form] of all(".ask", exercise).entries()) {
    const { kind, answer } = asks[k];
    const choices = answer.split(" | ");
    const right = kind === "choice" ? choices.find((choice) => choice[0] === "*").slice(1) : answer;
    const wrong = kind === "choice" ? choices.find((choice) => choice[0] !== "*") : "0, 0, 0, 1/97";
    for (const [given, verdict] of [
      [right, ".right"],
      [["ideal", "basis"].includes(kind) ? "0" : wrong, ".wrong, .problem"],
    ]) {
      form.querySelector("input, select").value = given;
      form.requestSubmit();
      const outcome = await outcomeOf(form);
      if (!outcome.querySelector(verdict)) fault(exercise, `${given}: ${outcome.textContent}`);
    }
    if (form.querySelector(".katex-error")) fault(exercise, "KaTeX refuses a label");
    report.answers++;
  }
}

async function tryInstance(holder) {
  holder.querySelector(".draw").click();
  const outcome = await outcomeOf(holder);
  if (outcome.querySelector(".problem") || !outcome.querySelector(".run"))
    fault(holder, outcome.textContent);
  holder.querySelector(".close").click();
  report.instances++;
}

async function tryEverything() {
  for (const holder of all("[data-example]")) await tryExample(holder);
  for (const holder of all("[data-recipe]")) await tryInstance(holder);
  for (const exercise of all(".exercise")) {
    const asked = globalThis.groebnerAnswers?.[exercise.id];
    if (asked) await tryAnswers(exercise, asked.asks);
  }
}

const done = arguments[0];
tryEverything()
  .catch((error) => report.faults.push(String(error)))
  .then(() => done(report));
