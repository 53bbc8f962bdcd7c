// The editor's state, and what each button, key and drag does to it.

import { LISTS, add, change, commandAt, withoutNegative } from "./commands.js";
import { Figure } from "./figure.js";
import { get, post, samplesOf, upload } from "./service.js";

const FORMATS = "wav flac mp3 ogg png svg pdf json TextGrid PitchTier PAC f0_ascii csv npy npz lf0 pho ssml".split(" ");
const NEED_SOUND = new Set(FORMATS.slice(0, 7));
const FIELDS = {
  phrase: { t0: "T0 (s)", ap: "Ap" },
  accent: { t1: "T1 (s)", t2: "T2 (s)", aa: "Aa" },
  model: { fb: "Fb (Hz)", alpha: "α (1/s)", beta: "β (1/s)", gamma: "γ" },
};
const MODEL_LIMITS = { fb: [20, 1000, 1], alpha: [0.5, 10, 0.1], beta: [5, 60, 1], gamma: [0.5, 1, 0.05] };

const $ = (id) => document.getElementById(id);
const figure = new Figure($("figure"));
const player = new Audio();
let voices = [];
// `request` is how a text was spoken, and `recording` the file that stands in its place.
let state = { prosody: null, selection: null, request: null, recording: null, samples: null, measured: null, rules: {} };
let negative = true;
const [past, future] = [[], []];

const snapshot = () => ({ ...state, prosody: structuredClone(state.prosody) });
const heard = () => (negative ? state.prosody : withoutNegative(state.prosody));

function showFields(parent, kind, values, onChange) {
  if (parent.dataset.kind !== kind) {
    parent.dataset.kind = kind;
    parent.replaceChildren(...Object.entries(FIELDS[kind] ?? {}).map(([name, title]) => {
      const label = Object.assign(document.createElement("label"), { textContent: title });
      label.append(Object.assign(document.createElement("input"), { type: "number", id: name, step: "any" }));
      return label;
    }));
  }
  for (const input of parent.querySelectorAll("input")) {
    input.value = values[input.id];
    input.onchange = () => (Number.isFinite(input.valueAsNumber) ? onChange(input.id, input.valueAsNumber) : draw());
  }
}

function draw(reframe = true) {
  const { prosody, selection, recording, rules } = state;
  $("tools").disabled = $("panels").hidden = $("figure").parentElement.hidden = !prosody;
  $("recording").hidden = !recording;
  $("recording-name").textContent = recording?.name ?? "";
  if (!prosody) return;
  if (reframe) figure.frame(state);
  figure.update({ prosody, negative, selection });
  [$("undo").disabled, $("redo").disabled, $("refine").disabled] = [!past.length, !future.length, !recording];
  $("negative").setAttribute("aria-pressed", negative);

  const command = commandAt(prosody, selection);
  const word = prosody.words[command?.word]?.text;
  const title = selection?.kind === "phrase" ? "Phrase command" : "Accent command";
  $("selection").textContent = command ? title + (word ? ` on ${word}` : "") : "Select a command to see its numbers and its rule";
  $("actions").hidden = !command;
  $("rule").textContent = command ? rules[command.rule] ?? (command.rule ? `rule: ${command.rule}` : "No rule: fitted, or added by hand.") : "";
  showFields($("numbers"), selection?.kind ?? "", command, (name, value) => edit(() => change(state.prosody, selection, { [name]: value })));
  showFields($("model"), "model", prosody.model, (name, value) => edit(() => {
    state.prosody.model[name] = Math.min(Math.max(value, MODEL_LIMITS[name][0]), MODEL_LIMITS[name][1]);
  }));
}

function remember(before) {
  if (before.prosody) past.push(before);
  future.length = 0;
}

function edit(action) {
  remember(snapshot());
  action();
  delete state.prosody.fit;
  draw();
}

function travel(from, to) {
  if (!from.length) return;
  to.push(snapshot());
  state = from.pop();
  draw();
}

function focusSelection() {
  $("figure").querySelector(".selected")?.focus();
}

let queue = Promise.resolve();
/** One call at a time, so that a slow answer never replaces a later one; its error shows in place. */
function attempt(doing, action) {
  queue = queue.then(async () => {
    $("error").hidden = true;
    $("status").textContent = `${doing}…`;
    document.body.classList.add("busy");
    try {
      $("status").textContent = (await action()) ?? "";
    } catch (error) {
      $("status").textContent = "";
      Object.assign($("error"), { hidden: false, textContent: error.message });
    }
    document.body.classList.remove("busy");
  });
}

/** Takes a document from the service, and returns what there is to say about it. */
async function adopt({ contour, measured, warnings = [], ...prosody }, rest) {
  const known = voices.some((voice) => voice.name === prosody.voice);
  const query = new URLSearchParams({ voice: prosody.voice, style: prosody.style ?? "neutral" });
  const rules = known ? await get(`rules?${query}`).catch(() => ({})) : {};
  prosody.accent_commands.sort((a, b) => a.t1 - b.t1);
  remember(snapshot());
  state = { ...state, prosody, selection: null, measured: measured ?? state.measured, rules, ...rest };
  negative = true;
  draw();
  $("play").focus();
  return [...(prosody.fit ? [`Fitted with an RMSE of ${prosody.fit.rmse} in ln F0.`] : []), ...warnings].join(" ");
}

async function speak(request, prosody) {
  const found = prosody ?? (await (await post("contour", request)).json());
  const samples = await samplesOf(await (await post("speech", request)).blob());
  return adopt(found, { request, samples, recording: null, measured: null });
}

async function generate() {
  const request = { text: $("text").value.trim(), voice: $("voice").value, style: $("style").value };
  if (!request.text) throw new Error(state.recording ? "Type the recording's transcript first." : "Type some text first.");
  if (!state.recording) return speak(request);
  return adopt(await (await upload("apply", state.recording, { ...request, format: "json" })).json());
}

async function fit(recording, fields) {
  const found = await (await upload("fit", recording, fields)).json();
  return adopt(found, { recording, request: null, samples: recording === state.recording ? state.samples : await samplesOf(recording) });
}

function fitAnew(recording) {
  // The text of the last sentence spoken is not this recording's transcript.
  if ([state.request?.text, recording === state.recording ? null : state.prosody?.text].includes($("text").value.trim())) $("text").value = "";
  const language = voices.find((voice) => voice.name === $("voice").value).language;
  return fit(recording, { text: $("text").value.trim(), lang: language });
}

async function openDocument(file) {
  const data = await file.text().then(JSON.parse).catch(() => { throw new Error(`${file.name} is not JSON.`); });
  const prosody = await (await post("export", { document: data })).json();
  $("text").value = prosody.text ?? "";
  if (voices.some((voice) => voice.name === prosody.voice)) chooseVoice(prosody.voice, prosody.style);
  if (state.recording && Math.abs(prosody.duration - state.prosody.duration) < 0.05) return adopt(prosody);
  const request = { text: prosody.text, voice: $("voice").value };
  const spoken = await post("contour", request).then((reply) => reply.json()).catch(() => null);
  if (Math.abs(spoken?.duration - prosody.duration) < 0.05) return speak(request, prosody);
  await adopt(prosody, { request: null, recording: null, samples: null, measured: null });
  return "To hear these commands, open their recording too.";
}

async function openRecording(recording) {
  const waiting = state.prosody && !state.request && !state.recording ? state.prosody : null;
  const samples = waiting && (await samplesOf(recording));
  if (!samples || Math.abs(samples.data.length / samples.rate - waiting.duration) > 0.1) return fitAnew(recording);
  const { measured } = await (await upload("fit", recording, {})).json();
  return adopt({ ...waiting, measured }, { recording, samples });
}

function open(files) {
  for (const file of [...files].sort((a, b) => b.name.endsWith(".json") - a.name.endsWith(".json"))) {
    attempt(`Opening ${file.name}`, () => (/\.json$/i.test(file.name) ? openDocument(file) : openRecording(file)));
  }
}

async function render(format) {
  if (NEED_SOUND.has(format) && state.recording) return (await upload("apply", state.recording, { contour: heard(), format })).blob();
  if (NEED_SOUND.has(format) && state.request) return (await post("speech", { ...state.request, document: heard(), format })).blob();
  if (FORMATS.indexOf(format) < 4) throw new Error("These commands have no sound yet: open their recording.");
  return (await post("export", { document: heard(), format })).blob();
}

function download(blob, format) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: `prosody.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

async function play(blob) {
  URL.revokeObjectURL(player.src);
  player.src = URL.createObjectURL(blob);
  await player.play();
  const follow = () => {
    figure.showCursor(player.paused ? null : player.currentTime);
    if (!player.paused) requestAnimationFrame(follow);
  };
  follow();
}

function addCommand(kind, time, amplitude = 0.2) {
  const selected = commandAt(state.prosody, state.selection);
  const usual = selected?.t2 ?? (selected ? selected.t0 + 0.3 : figure.time($("scroller").scrollLeft + $("scroller").clientWidth / 2));
  edit(() => { state.selection = add(state.prosody, kind, Math.min(time ?? usual, state.prosody.duration - 0.1), amplitude); });
  focusSelection();
}

function nudge(seconds, amplitude, offsetAlone) {
  const { t0, t1, t2, ap, aa } = commandAt(state.prosody, state.selection);
  const accent = offsetAlone ? { t2: t2 + seconds } : { t1: t1 + seconds, t2: t2 + seconds };
  const numbers = t0 === undefined ? { ...accent, aa: aa + amplitude } : { t0: t0 + seconds, ap: ap + amplitude };
  edit(() => change(state.prosody, state.selection, numbers));
}

function chooseVoice(name, style) {
  const voice = voices.find((one) => one.name === name);
  $("voice").value = name;
  $("style").replaceChildren(...[...new Set([voice.style, ...Object.keys(voice.styles)])].map((one) => new Option(one)));
  $("style").value = style in voice.styles ? style : voice.style;
}

const BUTTONS = {
  open: () => $("file").click(),
  original: () => state.recording && attempt("Playing", () => play(state.recording)),
  fit: () => attempt("Fitting", () => fitAnew(state.recording)),
  close: () => { remember(snapshot()); state = { ...state, prosody: null, recording: null, measured: null }; draw(); },
  play: () => (player.paused ? attempt("Synthesizing", async () => play(await render("wav"))) : player.pause()),
  undo: () => travel(past, future),
  redo: () => travel(future, past),
  "add-accent": () => addCommand("accent"),
  "add-phrase": () => addCommand("phrase"),
  negative: () => { negative = !negative; draw(false); },
  refine: () => attempt("Refining", () => fit(state.recording, { start: heard() })),
  save: () => attempt("Saving", async () => download(await (await post("export", { document: state.prosody })).blob(), "json")),
  download: () => attempt("Exporting", async () => download(await render($("format").value), $("format").value)),
  flip: () => state.selection && nudge(0, -2 * (commandAt(state.prosody, state.selection).ap ?? commandAt(state.prosody, state.selection).aa)),
  delete: () => state.selection && edit(() => {
    state.prosody[LISTS[state.selection.kind]].splice(state.selection.index, 1);
    state.selection = null;
    $("play").focus();
  }),
};
const KEYS = { Space: "play", KeyO: "original", KeyA: "add-accent", KeyP: "add-phrase", KeyN: "negative", KeyR: "refine", KeyF: "flip", Delete: "delete", Backspace: "delete" };
const ARROWS = { ArrowLeft: [-0.01, 0], ArrowRight: [0.01, 0], ArrowUp: [0, 0.01], ArrowDown: [0, -0.01] };

function onKey(event) {
  if (event.target === $("text") && event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    $("source").requestSubmit();
  }
  const typing = event.target.matches("textarea, select") || (event.target.matches("input") && event.code !== "Space");
  if (typing || !state.prosody || event.altKey) return;
  const withControl = { KeyZ: event.shiftKey ? "redo" : "undo", KeyY: "redo", KeyS: "save" };
  const button = (event.ctrlKey || event.metaKey ? withControl : KEYS)[event.code];
  if (button) {
    // Leaving a field commits its number, and keeps Space from pressing the last button again.
    if (event.code === "Space" && event.target.matches("input, button")) $("play").focus();
    $(button).click();
  } else if (ARROWS[event.code] && state.selection) {
    nudge(...ARROWS[event.code], event.shiftKey);
  } else return;
  event.preventDefault();
}

function select(event) {
  const group = event.target.closest(".command");
  state.selection = group && { kind: group.dataset.kind, index: Number(group.dataset.index) };
  draw(false);
  return group;
}

function drag(down) {
  const group = select(down);
  if (!group) return;
  const [before, edge] = [snapshot(), down.target.dataset.edge];
  const from = commandAt(before.prosody, state.selection);
  group.setPointerCapture(down.pointerId);
  group.onpointermove = (move) => {
    const seconds = (move.clientX - down.clientX) / figure.scale;
    const amplitude = (down.clientY - move.clientY) / figure.tracks[state.selection.kind].unit;
    const names = edge ? [edge] : Object.keys(FIELDS[state.selection.kind]);
    change(state.prosody, state.selection, Object.fromEntries(names.map((name) => [name, from[name] + (name[0] === "t" ? seconds : amplitude)])));
    draw(false);
  };
  group.onlostpointercapture = () => {
    group.onpointermove = group.onlostpointercapture = null;
    if (JSON.stringify(from) === JSON.stringify(commandAt(state.prosody, state.selection))) return;
    remember(before);
    delete state.prosody.fit;
    draw();
  };
}

function addWhereClicked(event) {
  const { left, top } = $("figure").getBoundingClientRect();
  const kind = figure.trackAt(event.clientY - top);
  if (!kind || event.target.closest(".command")) return;
  const amplitude = (figure.tracks[kind].zero - (event.clientY - top)) / figure.tracks[kind].unit;
  addCommand(kind, figure.time(event.clientX - left), Math.round(amplitude * 100) / 100 || 0.1);
}

for (const [id, action] of Object.entries(BUTTONS)) $(id).onclick = action;
$("format").replaceChildren(...FORMATS.map((format) => new Option(format)));
$("source").onsubmit = (event) => { event.preventDefault(); attempt("Generating", generate); };
$("voice").onchange = () => chooseVoice($("voice").value);
$("file").onchange = () => { open($("file").files); $("file").value = ""; };
$("figure").addEventListener("pointerdown", drag);
$("figure").addEventListener("dblclick", addWhereClicked);
document.addEventListener("focusin", (event) => event.target.closest?.(".command") && select(event));
document.addEventListener("keydown", onKey);
document.addEventListener("keyup", (event) => event.code === "Space" && state.prosody && event.target.matches("button") && event.preventDefault());
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop") open(event.dataTransfer.files);
  });
}
window.onresize = () => draw();
draw();
attempt("Loading", async () => {
  voices = await get("voices");
  $("voice").replaceChildren(...voices.map((voice) => Object.assign(new Option(voice.name), { title: voice.description })));
  chooseVoice(voices[0].name);
  $("text").focus();
});
