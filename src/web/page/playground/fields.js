// A field of the form for each kind of option.

import { labelled, make, textBox, textLine } from "../common/dom.js";

export const RING = {
  "--vars": "Variables",
  "--order": "Order",
  "--field": "Field",
  "--params": "Parameters",
};

export const sentence = (words) => words[0].toUpperCase() + words.slice(1);
export const isSecondList = (option) => option.takes === "polynomials";

// Messages speak of an option by its name.
const withName = (words, option) => make("span", {}, `${words} `, make("code", {}, option.name));

export function controlFor(option) {
  if (option.takes === "nothing") return make("input", { type: "checkbox", name: option.name });
  if (isSecondList(option)) return textBox({ name: option.name });
  if (option.takes !== "choice") return textLine({ name: option.name });
  const choices = option.choices.map(({ name, meaning }, k) =>
    make("option", { value: k === 0 ? "" : name }, `${name}: ${meaning}`),
  );
  return make("select", { name: option.name }, ...choices);
}

export function fieldFor(option, control) {
  if (option.takes === "nothing")
    return make("label.flag", {}, control, withName(sentence(option.description), option));
  if (option.takes === "choice") return labelled(sentence(option.name.slice(2)), control);
  if (!(option.name in RING))
    return labelled(withName(sentence(option.description), option), control);
  const field = labelled(withName(RING[option.name], option), control, option.description);
  if (option.choices.length > 1) {
    const id = `choices${option.name}`;
    control.setAttribute("list", id);
    field.append(
      make(
        "datalist",
        { id },
        ...option.choices.map(({ name }) => make("option", { value: name })),
      ),
    );
  }
  return field;
}

/** From its values on a command line. */
export function setOption(control, option, values) {
  const value = option.takes === "variables" ? values.join(",") : values.at(-1);
  if (option.takes === "nothing") control.checked = value !== "false";
  else if (option.takes === "choice" && value === option.choices[0].name) control.value = "";
  else {
    // A wrong choice stays, so that the program can say what is wrong with it.
    if (option.takes === "choice" && !option.choices.some(({ name }) => name === value))
      control.append(make("option", {}, value));
    control.value = value;
  }
}
