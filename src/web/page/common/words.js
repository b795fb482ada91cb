// A command line, cut into words as a shell would, and put together again. Nothing is expanded.

// A phone turns straight quotation marks into curly ones.
const PIECE =
  /'([^']*)'|"((?:[^"\\]|\\[^])*)"|[“„]([^”“"]*)[”“"]|‘([^’']*)[’']|\\([^])|([^\s'"“„‘\\]+)/y;

function cut(line) {
  const words = [];
  let word = null;
  for (let at = 0; at < line.length;) {
    if (/\s/.test(line[at]) || line.startsWith("\\\n", at)) {
      if (word !== null) words.push(word);
      word = null;
      at++;
      continue;
    }
    PIECE.lastIndex = at;
    const piece = PIECE.exec(line);
    if (!piece)
      throw new Error(`the quotation that starts at ${line.slice(at, at + 20)} is never closed`);
    word = (word ?? "") + (piece[2]?.replace(/\\([$`"\\])/g, "$1") ?? piece.slice(1).join(""));
    at = PIECE.lastIndex;
  }
  return word === null ? words : [...words, word];
}

/** The words after the program's name, and as the file `-` whatever follows `<<<`. */
export function readLine(line) {
  // A phone starts with a capital, and makes a dash of two hyphens.
  const words = cut(line.replace(/^\s*(\$\s+)?(\.\/run\s+)?groebner(\s|$)/i, "")).map((word) =>
    word.replace(/^—(?=[a-z]{2})/, "--"),
  );
  const at = words.indexOf("<<<");
  if (at < 0) return { words, files: {} };
  return { words, files: { "-": words.splice(at, 2)[1] ?? "" } };
}

function quoted(word) {
  if (/^[\w.,/-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

export function writeLine({ words, files }) {
  const input = "-" in files ? ["<<<", quoted(files["-"])] : [];
  return [...words.map(quoted), ...input].join(" ");
}

/** The address of the playground that asks this. Brackets would end a link in a message. */
export function fragmentOf(question) {
  const line = writeLine(question).replace(/\p{Surrogate}/gu, "\ufffd");
  const escape = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  return `#${encodeURIComponent(line).replace(/[()'*!]/g, escape)}`;
}

/** With options, which go before any `--`. */
export const withOptions = ({ words, files }, ...options) => ({
  words: [words[0], ...options, ...words.slice(1)],
  files,
});

export const hasOption = ({ words }, name) =>
  words.some((word) => word === name || word.startsWith(`${name}=`));
