// A practice sheet. Each problem leads to its marking and to its answer.

import { all, button, make } from "../common/dom.js";
import { typeset } from "../common/typeset.js";
import { fragmentOf, withOptions } from "../common/words.js";

export async function sheetNodes(ask, question, reply) {
  const output = typeset(reply.output);
  const data = await ask({ ask: "run", ...withOptions(question, "--format", "json") });
  const { problems, seed } = JSON.parse(data.output || '{"problems": []}');
  for (const paragraph of all("p", output)) {
    const problem = problems[Number(/^Problem (\d+)\./.exec(paragraph.textContent)?.[1]) - 1];
    if (!problem) continue;
    const link = (words, asked) => make("a", { href: fragmentOf(asked) }, words);
    const marking = link("Have your working marked", {
      words: ["mark", "-"],
      files: { "-": problem.start },
    });
    paragraph.after(
      make(
        "div.actions.of-problem",
        {},
        marking,
        link("See the answer", { words: problem.args, files: {} }),
      ),
    );
  }
  const words = [...question.words];
  if (words.includes("--seed")) words.splice(words.indexOf("--seed"), 2);
  const next = fragmentOf({
    words: [...words, "--seed", String((Number(seed) % 1e9) + 1)],
    files: {},
  });
  return [
    output,
    make(
      "div.actions",
      {},
      button(".print", "Print", () => print()),
      make("a", { href: next }, "Another sheet"),
    ),
  ];
}
