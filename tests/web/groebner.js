#!/usr/bin/env node
// The book's WebAssembly and its worker, as a program for a shell. So whatever tests the program
// from outside can test that build. It reads and writes the files that its arguments name.
"use strict";
const fs = require("fs");
const path = require("path");
const vm = require("vm");

const PACKED = path.join(__dirname, "../../build/wasm/live/program.js");

function filesNamedIn(words) {
  const files = {};
  const add = (name, source = name) => (files[name] = [...fs.readFileSync(source)]);
  const kind = (name) => (fs.existsSync(name) ? fs.statSync(name) : null);
  for (const word of words) {
    if (kind(word)?.isFile()) add(word);
    if (kind(word)?.isDirectory() && words[0] === "mark")
      for (const name of fs.readdirSync(word))
        if (kind(`${word}/${name}`).isFile()) add(`${word}/${name}`);
  }
  if (!process.stdin.isTTY) add("-", 0);
  return files;
}

function finish({ status, output, files, notes, error }) {
  for (const note of notes) console.error(`note: ${note}`);
  for (const { name, text } of files)
    name === "-" ? process.stdout.write(text) : fs.writeFileSync(name, text);
  process.stdout.write(output);
  if (error) console.error(`groebner: ${error}`);
  process.exitCode = status;
}

function receive({ reply, failure, cause }) {
  if (reply) finish(reply);
  if (failure)
    finish({
      status: failure === "memory" ? 3 : 70,
      output: "",
      files: [],
      notes: [],
      error: `${failure}: ${cause}`,
    });
}

vm.runInThisContext(fs.readFileSync(PACKED, "utf8"));
const { worker, program } = globalThis.groebnerProgram;
Object.assign(globalThis, {
  self: { location: { href: "" } },
  postMessage: receive,
  onmessage: null,
});
globalThis.crypto ??= require("crypto").webcrypto;
vm.runInThisContext(worker);
const words = process.argv.slice(2);
globalThis.onmessage({ data: { program } });
globalThis.onmessage({ data: { ask: "run", words, files: filesNamedIn(words) } });
