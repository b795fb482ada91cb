// Reads [[tex, display], …] and writes [{html} or {error}, …]. The argument is KaTeX's path.
"use strict";
const katex = require(process.argv[2]);
const formulas = JSON.parse(require("fs").readFileSync(0, "utf8"));
const strict = (code) => (code === "unicodeTextInMathMode" || code === "commentAtEnd" ? "error" : "ignore");

function typeset([tex, displayMode]) {
  try {
    return { html: katex.renderToString(tex, { displayMode, strict }) };
  } catch (error) {
    return { error: error.message };
  }
}
process.stdout.write(JSON.stringify(formulas.map(typeset)));
