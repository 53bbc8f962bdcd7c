"use strict";
/* global DESIGN */

const KEYS = [["KeyF", "Digit1", "ArrowLeft"], ["KeyJ", "Digit2", "ArrowRight"]];
const PAUSE_BETWEEN_TRIALS = 400;

const $ = (id) => document.getElementById(id);
const answerButtons = [...document.querySelectorAll(".answer")];
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const tidy = (text) => text.normalize("NFC").toLowerCase().trim().split(/\s+/).join(" ");
// One element for every sound: a phone lets it play again once the listener has started it.
const player = new Audio();

function storage(kind) {
  const memory = new Map();
  const name = (key) => `${DESIGN.id} ${key}`;
  return {
    get(key) {
      try { return JSON.parse(window[kind].getItem(name(key))) ?? memory.get(key); } catch { return memory.get(key); }
    },
    set(key, value) {
      memory.set(key, value);
      try { window[kind].setItem(name(key), JSON.stringify(value)); } catch { /* memory still has it */ }
    },
  };
}
const browser = storage("localStorage");
const tab = storage("sessionStorage");

function translate() {
  const language = $("language").value;
  document.documentElement.lang = language;
  document.title = DESIGN.instructions[language].title;
  for (const element of document.querySelectorAll("[data-line]")) {
    element.textContent = DESIGN.instructions[language][element.dataset.line];
  }
  tab.set("language", language);
}

function say(element, line) {
  element.dataset.line = line;
  translate();
}

function show(screen) {
  for (const element of document.querySelectorAll(".screen")) element.hidden = element.id !== screen;
}

async function persistently(attempt) {
  for (;;) {
    try {
      const result = await attempt();
      $("waiting").hidden = true;
      return result;
    } catch {
      $("waiting").hidden = false;
      await sleep(700);
    }
  }
}

async function request(path, options) {
  const reply = await fetch(path, { ...options, signal: AbortSignal.timeout(30000) });
  if (!reply.ok) throw new Error(reply.statusText);
  return reply;
}

async function play(id) {
  const path = `audio/${id}.wav`;
  // Fetched whole, so that a slow network cannot put a gap in a stimulus.
  const source = DESIGN.served ? URL.createObjectURL(await (await request(path)).blob()) : path;
  try {
    await new Promise((resolve, reject) => {
      Object.assign(player, { onended: resolve, onerror: reject, src: source });
      player.play().catch(reject);
    });
  } finally {
    if (DESIGN.served) URL.revokeObjectURL(source);
  }
}

/** Numbers from 0 to 1 that depend on the text alone. */
function seededRandom(text) {
  let state = 2166136261;
  for (const character of text) state = Math.imul(state ^ character.codePointAt(0), 16777619);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The listener's own order, with no sentence twice in a row while another is left. */
function orderFor(listener) {
  const random = seededRandom(DESIGN.id + listener);
  const left = [...DESIGN.trials];
  const order = [];
  while (left.length) {
    const others = left.filter((trial) => trial.item !== order.at(-1)?.item);
    const pool = others.length ? others : left;
    order.push(...left.splice(left.indexOf(pool[Math.floor(random() * pool.length)]), 1));
  }
  return order.map((trial) => trial.id);
}

function signIn() {
  show("welcome");
  const known = tab.get("person");
  if (known) [$("listener").value, $("native-language").value] = [known.listener, known.native_language];
  $(known ? "start" : "listener").focus();
  return new Promise((resolve) => {
    $("welcome").onsubmit = (event) => {
      event.preventDefault();
      const person = { listener: tidy($("listener").value), native_language: tidy($("native-language").value) };
      tab.set("person", person);
      resolve(person);
    };
  });
}

function message(line, sound) {
  show("message");
  say($("text"), line);
  $("play").hidden = !sound;
  $("next").disabled = Boolean(sound);
  $(sound ? "play" : "next").focus();
  $("play").onclick = async () => {
    $("play").disabled = $("next").disabled = true;
    await persistently(() => play(sound));
    $("play").disabled = $("next").disabled = false;
    $("next").focus();
  };
  return new Promise((resolve) => { $("next").onclick = resolve; });
}

async function runTrial(id, done, total, isPractice) {
  show("trial");
  const prefix = isPractice ? `${DESIGN.instructions[$("language").value].practice} ` : "";
  $("count").textContent = `${prefix}${done + 1} / ${total}`;
  Object.assign($("progress"), { max: total, value: done });
  say($("state"), "listen");
  await sleep(PAUSE_BETWEEN_TRIALS);
  await persistently(() => play(id));
  const ended = performance.now();
  say($("state"), "answer");
  const choice = await new Promise((resolve) => {
    answerButtons.forEach((button, index) => Object.assign(button, { disabled: false, onclick: () => resolve(index) }));
  });
  for (const button of answerButtons) button.disabled = true;
  return { answer: DESIGN.answers[choice], reaction_time: Math.round(performance.now() - ended) / 1000 };
}

async function answeredBy(listener) {
  if (!DESIGN.served) return (browser.get(listener) ?? []).map((response) => response.trial);
  return persistently(async () => (await request(`answered?listener=${encodeURIComponent(listener)}`)).json());
}

async function record(response) {
  if (DESIGN.served) return persistently(() => request("answer", { method: "POST", body: JSON.stringify(response) }));
  return browser.set(response.listener, [...(browser.get(response.listener) ?? []), response]);
}

function saveFile(listener) {
  const lines = (browser.get(listener) ?? []).map((response) => `${JSON.stringify(response)}\n`);
  const href = URL.createObjectURL(new Blob(lines, { type: "application/jsonl" }));
  const download = `${DESIGN.task}.${listener.replace(/[^\p{L}\p{M}\p{N}]/gu, "_")}.jsonl`;
  Object.assign(document.createElement("a"), { href, download }).click();
}

async function main() {
  for (const [code, lines] of Object.entries(DESIGN.instructions)) $("language").add(new Option(lines.name, code));
  const wanted = tab.get("language") ?? DESIGN.language;
  if (wanted in DESIGN.instructions) $("language").value = wanted;
  $("language").onchange = () => { translate(); $("language").blur(); };
  answerButtons.forEach((button, index) => { button.firstChild.dataset.line = DESIGN.answers[index]; });
  say($("question"), DESIGN.task);
  document.addEventListener("keydown", (event) => {
    if (!event.repeat) answerButtons[KEYS.findIndex((codes) => codes.includes(event.code))]?.click();
  });

  const person = await signIn();
  const order = orderFor(person.listener);
  const answered = new Set(await answeredBy(person.listener));
  $("save").onclick = () => saveFile(person.listener);
  if (!answered.size) {
    await message("volume", DESIGN.volume);
    await message(DESIGN.task);
    for (const [done, id] of DESIGN.practice.entries()) await runTrial(id, done, DESIGN.practice.length, true);
    await message("ready");
  }
  $("save").hidden = $("send").hidden = DESIGN.served;
  for (const [done, id] of order.entries()) {
    if (answered.has(id)) continue;
    const reply = await runTrial(id, done, order.length, false);
    const time = new Date().toISOString();
    await record({ version: 1, ...person, task: DESIGN.task, trial: id, position: done + 1, ...reply, time });
  }
  show("end");
  if (!DESIGN.served) saveFile(person.listener);
}

main();
