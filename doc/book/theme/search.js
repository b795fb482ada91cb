// Looks through window.searchIndex, whose entries are [title, kind, address, exact names, text].
"use strict";
(() => {
  const MOST_HITS = 20;
  const input = document.getElementById("search");
  const list = document.getElementById("hits");
  let entries = null;
  let selected = 0;

  // "Gröbner", "groebner" and "grobner" are one word, and "eu3.27" is "eu 3.27".
  const fold = (text) =>
    text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("groeb", "grob")
      .replace(/[\s_-]+/g, " ").trim().replace(/^([a-z]{2})(?=\d)/, "$1 ");

  function score({ names, heading, text }, query, words) {
    if (names.includes(query)) return 4;
    if (names.some((name) => name.startsWith(query))) return 3;
    if (words.every((word) => heading.includes(word))) return 2;
    return words.every((word) => heading.includes(word) || text.includes(word)) ? 1 : 0;
  }

  function find(query) {
    entries ??= window.searchIndex.map(([title, kind, url, names, text]) => (
      { title, kind, url, names: names.map(fold), heading: fold(title), text: fold(text) }));
    const seen = new Set();
    return entries
      .map((entry) => ({ entry, points: score(entry, query, query.split(" ")) }))
      .filter(({ points }) => points > 0)
      .sort((a, b) => b.points - a.points)
      .map(({ entry }) => entry)
      .filter(({ url }) => !seen.has(url) && seen.add(url))
      .slice(0, MOST_HITS);
  }

  const element = (name, properties) => Object.assign(document.createElement(name), properties);

  function row({ title, kind, url }, index) {
    const link = element("a", { href: document.documentElement.dataset.root + url, tabIndex: -1 });
    link.append(element("span", { textContent: title }), element("small", { textContent: kind }));
    const item = element("li", { id: `hit-${index}`, role: "option" });
    item.append(link);
    return item;
  }

  function select(index) {
    const rows = [...list.children];
    selected = (index + rows.length) % rows.length;
    rows.forEach((item, i) => item.setAttribute("aria-selected", i === selected));
    input.setAttribute("aria-activedescendant", rows[selected].id);
    rows[selected].scrollIntoView({ block: "nearest" });
  }

  function show(open) {
    list.hidden = !open;
    input.setAttribute("aria-expanded", open);
  }

  input.addEventListener("input", () => {
    const query = fold(input.value);
    const rows = query ? find(query).map(row) : [];
    if (!rows.length) rows.push(element("li", { className: "nothing", textContent: "Nothing found" }));
    list.replaceChildren(...rows);
    show(query !== "");
    select(0);
  });

  input.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") show(false);
    if (list.hidden) return;
    if (event.key === "Enter") list.children[selected].querySelector("a")?.click();
    if (move) {
      event.preventDefault();
      select(selected + move);
    }
  });

  addEventListener("click", (event) => event.target === input || show(false));
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target.matches("input, textarea, select")) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
})();
