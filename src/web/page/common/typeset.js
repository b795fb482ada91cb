// Shows the program's Markdown, which is what the built pages show too. `explain/page.cpp` writes
// only headings, paragraphs, lists, line breaks, escapes and formulas.

import { button, fold, loadScript, make } from "./dom.js";

// KaTeX sets about 100,000 characters a second, and the page waits meanwhile.
const CHARACTERS_AT_ONCE = 12_000;
const LONGEST_FORMULA = 30_000;

/** Without KaTeX, formulas stay TeX. */
export const loadTypesetter = () => loadScript("live/katex.js").catch(() => {});

function formula(tex, displayMode = false) {
  if (tex.length > LONGEST_FORMULA)
    return make(
      "em",
      {},
      `(a formula of ${tex.length} characters, too long to set; copy it as text)`,
    );
  const element = make("span", {}, tex);
  globalThis.katex?.render(tex, element, {
    displayMode,
    throwOnError: false,
    strict: "ignore",
    trust: false,
  });
  return element;
}

/** The nodes of one line. */
export function phrase(markdown) {
  const nodes = [];
  for (const [text, tex, after] of markdown.matchAll(
    /\$([^$]+)\$([.,;:)]*)|(?:\\.|[^$\\]+|[$\\])/gs,
  )) {
    if (tex === undefined) {
      nodes.push(text.replace(/^\\(.)$/s, "$1"));
      continue;
    }
    nodes.push(formula(tex));
    // Inside the formula's last box, a full stop cannot fall to the start of the next line.
    const last = nodes.at(-1).querySelector(".base:last-child") ?? nodes.at(-1);
    if (after) last.append(make("span.after", {}, after));
  }
  return nodes;
}

/** For the name of a control, from which browsers leave MathML out. */
export const spoken = (markdown) => markdown.replace(/\\math[a-z]+|[$\\{}_]/g, "");

/** Cut into blocks, with each entry of a list on its own. */
export const blocksOf = (markdown) =>
  markdown
    .trim()
    .split(/\n\n|\n(?=- )/)
    .filter(Boolean);

const isBoard = (block) => block.startsWith("$$");
export const headingOf = (block) => /^#+ (.*)/.exec(block)?.[1];

function appendBlock(into, block) {
  if (block.startsWith("- ")) {
    if (into.lastElementChild?.tagName !== "UL") into.append(make("ul"));
    into.lastElementChild.append(make("li", {}, ...phrase(block.slice(2))));
  } else if (isBoard(block)) {
    const scrolling = { tabIndex: 0, role: "group", "aria-label": "A table of the working" };
    into.append(make("div.board", scrolling, formula(block.slice(2, -2), true)));
  } else if (headingOf(block)) {
    into.append(make("p.stage", {}, ...phrase(headingOf(block))));
  } else {
    const lines = block.split("  \n").flatMap((line) => [make("br"), ...phrase(line)]);
    into.append(make("p", {}, ...lines.slice(1)));
  }
}

/** Appends the blocks; where they are many, a part at a time. Divisions may be left folded. */
export function appendBlocks(into, blocks, foldsDivisions = false) {
  let at = 0;
  for (let characters = 0; at < blocks.length && characters < CHARACTERS_AT_ONCE;) {
    const board = [];
    while (foldsDivisions && isBoard(blocks[at] ?? "")) board.push(blocks[at++]);
    if (board.length > 0) {
      into.append(fold(".division", "The division", (inside) => appendBlocks(inside, board)));
    } else {
      characters += blocks[at].length;
      appendBlock(into, blocks[at++]);
    }
  }
  if (at === blocks.length) return into;
  const more = button(".more", `Show more (${blocks.length - at} lines are left)`, () => {
    const rest = appendBlocks(make("div", { tabIndex: -1 }), blocks.slice(at), foldsDivisions);
    more.replaceWith(rest);
    rest.focus({ preventScroll: true });
  });
  into.append(more);
  return into;
}

export const typeset = (markdown) => appendBlocks(make("div.output"), blocksOf(markdown));

/** As an image, an SVG can run no script. It describes itself in its title. */
export function picture(svg) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
  const alt = [...drawing.querySelectorAll("svg > title, svg > desc")].map(
    (part) => part.textContent,
  );
  const src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  return make("div.pictures", {}, make("img", { src, alt: alt.join(". ") || "A picture" }));
}
