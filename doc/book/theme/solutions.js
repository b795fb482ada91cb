// Links each exercise to its solution. It lies with the solutions, so that both are withheld together.
"use strict";
for (const exercise of document.querySelectorAll(".exercise[id^=exercise-]")) {
  const href = `${document.documentElement.dataset.root}solutions/index.html#solution-${exercise.id}`;
  exercise.append(Object.assign(document.createElement("a"), { className: "to-solution", href, textContent: "Solution" }));
}
