// Shows the frames of a computation one at a time. Without scripts the whole working is shown.
"use strict";
for (const stepper of document.querySelectorAll(".stepper")) {
  const frames = [...stepper.querySelectorAll(".frame")];
  const whole = stepper.querySelector(".whole");
  const controls = document.createElement("div");
  controls.className = "controls";
  controls.innerHTML = `<button class="back">Back</button><button class="next">Next</button>
    <input type="range" min="0" max="${frames.length - 1}" value="0" aria-label="Step">
    <output aria-live="polite"></output><button class="all" aria-pressed="false">All</button>`;
  const [back, next, slider, counter, all] = controls.children;

  const show = (step, everything = false) => {
    slider.value = step; // the slider keeps it in range
    const at = slider.valueAsNumber;
    frames.forEach((frame, i) => (frame.hidden = everything || i !== at));
    whole.hidden = !everything;
    counter.textContent = `${at} of ${frames.length - 1}`;
    back.setAttribute("aria-disabled", at === 0);
    next.setAttribute("aria-disabled", at === frames.length - 1);
    all.setAttribute("aria-pressed", everything);
  };
  const move = (by) => show(slider.valueAsNumber + by);

  back.addEventListener("click", () => move(-1));
  next.addEventListener("click", () => move(1));
  slider.addEventListener("input", () => move(0));
  all.addEventListener("click", () => show(slider.valueAsNumber, whole.hidden));
  controls.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && event.target !== slider) move(by);
  });
  stepper.querySelector(".command").after(controls);
  stepper.querySelector(".frames").hidden = false;
  show(0);
}
