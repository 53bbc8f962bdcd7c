// The papers' figure as SVG, and where its pixels lie in time and amplitude.

import { contour, withoutNegative } from "./commands.js";

const LEFT = 74;
const ROWS = { wave: [8, 56], words: [68, 28], f0: [106, 210], phrase: [326, 74], accent: [410, 124] };
const HEIGHT = 560;
const LEAST_PIXELS_PER_SECOND = 170;

function element(parent, name, attributes, text) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  if (text !== undefined) made.textContent = text;
  return parent.appendChild(made);
}

export class Figure {
  constructor(svg) {
    this.svg = svg;
    [this.backdrop, this.curves, this.commands] = [0, 1, 2].map(() => element(svg, "g", {}));
    this.cursor = element(svg, "line", { id: "cursor", y1: 0, y2: HEIGHT - 24, visibility: "hidden" });
  }

  x(time) { return LEFT + (time - this.start) * this.scale; }

  time(x) { return this.start + (x - LEFT) / this.scale; }

  y(hertz) { return ROWS.f0[0] + ROWS.f0[1] * (Math.log(this.high / hertz) / Math.log(this.high / this.low)); }

  trackAt(y) { return ["phrase", "accent"].find((kind) => y >= ROWS[kind][0] && y <= ROWS[kind][0] + ROWS[kind][1]); }

  /** Chooses the axes. They stay as they are during a drag. */
  frame({ prosody, samples, measured }) {
    this.start = Math.min(-0.15, ...prosody.phrase_commands.map(({ t0 }) => t0 - 0.1));
    const span = Math.max(prosody.duration, prosody.accent_commands.at(-1)?.t2 ?? 0) + 0.05 - this.start;
    this.scale = Math.max((this.svg.parentElement.clientWidth - LEFT - 10) / span, LEAST_PIXELS_PER_SECOND);
    this.width = Math.floor(LEFT + span * this.scale);
    this.svg.setAttribute("width", this.width);
    this.svg.setAttribute("height", HEIGHT);
    const values = [prosody.model.fb, ...contour(prosody, this.start, 0.02, Math.ceil(span / 0.02)).f0, ...(measured?.f0 ?? [])];
    this.low = values.reduce((a, b) => Math.min(a, b)) / 1.15;
    this.high = values.reduce((a, b) => Math.max(a, b)) * 1.15;
    this.tracks = {};
    for (const [kind, amplitudes] of [["phrase", prosody.phrase_commands.map((c) => c.ap)], ["accent", prosody.accent_commands.map((c) => c.aa)]]) {
      const [top, bottom] = [Math.max(0.45, ...amplitudes) + 0.05, Math.min(kind === "accent" ? -0.35 : -0.1, ...amplitudes) - 0.05];
      const unit = ROWS[kind][1] / (top - bottom);
      this.tracks[kind] = { unit, zero: ROWS[kind][0] + top * unit };
    }
    this.backdrop.replaceChildren();
    this.drawAxes(prosody.duration);
    this.drawWords(prosody.words);
    if (samples) this.drawWave(samples);
    const dots = (measured?.times ?? []).map((time, n) => `M${this.x(time).toFixed(1)} ${this.y(measured.f0[n]).toFixed(1)}h0`);
    element(this.backdrop, "path", { id: "measured", d: dots.join("") });
  }

  drawAxes(duration) {
    const rule = (y, kind) => element(this.backdrop, "line", { class: kind, x1: LEFT, x2: this.width, y1: y, y2: y });
    const step = this.high - this.low > 200 ? 50 : 20;
    for (let hertz = Math.ceil(this.low / step) * step; hertz < this.high; hertz += step) {
      rule(this.y(hertz), "grid");
      element(this.backdrop, "text", { class: "tick", x: LEFT - 6, y: this.y(hertz) + 4 }, hertz);
    }
    for (let time = 0; time <= duration; time += 0.5) {
      element(this.backdrop, "text", { x: this.x(time), y: HEIGHT - 8, "text-anchor": "middle" }, `${time} s`);
    }
    for (const { zero } of Object.values(this.tracks)) rule(zero, "axis");
    const titles = [["Wave", 40], ["Words", 87], ["Hz", 214], ["Phrase", this.tracks.phrase.zero + 4], ["Accent", this.tracks.accent.zero + 4]];
    for (const [title, y] of titles) element(this.backdrop, "text", { x: 5, y }, title);
  }

  drawWords(words) {
    const [y, height] = ROWS.words;
    for (const word of words) {
      const [x, width] = [this.x(word.start), (word.end - word.start) * this.scale];
      if (word.phrase_onset) element(this.backdrop, "line", { class: "grid", x1: x, x2: x, y1: y, y2: HEIGHT - 24 });
      element(this.backdrop, "rect", { class: word.class === "content" ? "content" : "function", x, y, width, height });
      const size = Math.min(Math.max(width / (0.55 * word.text.length), 9), 16);
      element(this.backdrop, "text", { class: "word", x: x + width / 2, y: y + 19, style: `font-size: ${size}px` }, word.text);
    }
  }

  drawWave({ data, rate }) {
    const [top, height] = ROWS.wave;
    const peaks = [];
    for (let x = Math.ceil(this.x(0)); this.time(x + 1) * rate < data.length; x++) {
      const part = data.subarray(Math.floor(this.time(x) * rate), Math.ceil(this.time(x + 1) * rate));
      peaks.push([x, part.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0)]);
    }
    const gain = height / 2 / peaks.reduce((most, [, peak]) => Math.max(most, peak), 0.01);
    const d = peaks.map(([x, peak]) => `M${x} ${(top + height / 2 - peak * gain - 0.3).toFixed(1)}v${(2 * peak * gain + 0.6).toFixed(1)}`);
    element(this.backdrop, "path", { class: "wave", d: d.join("") });
  }

  /** Draws what an edit changes. */
  update({ prosody, negative, selection }) {
    const found = contour(negative ? prosody : withoutNegative(prosody), this.start, 2 / this.scale, Math.floor((this.width - LEFT) / 2));
    const points = (values) => Array.from(values, (hertz, n) => `${LEFT + 2 * n},${this.y(hertz).toFixed(1)}`).join(" ");
    const baseline = this.y(prosody.model.fb);
    this.curves.replaceChildren();
    element(this.curves, "line", { class: "baseline", x1: LEFT, x2: this.width, y1: baseline, y2: baseline });
    element(this.curves, "polyline", { class: "component", points: points(found.phrase) });
    element(this.curves, "polyline", { id: "model-f0", points: points(found.f0) });

    const all = [
      ...prosody.phrase_commands.map((command, index) => ["phrase", index, command]),
      ...prosody.accent_commands.map((command, index) => ["accent", index, command]),
    ];
    // The groups are reused, so that the keyboard's focus and a drag outlive a redraw.
    while (this.commands.children.length > all.length) this.commands.lastChild.remove();
    all.forEach(([kind, index, command], n) => {
      const group = this.commands.children[n] ?? this.newCommand();
      const amplitude = command.ap ?? command.aa;
      const states = { negative: amplitude < 0, muted: command.aa < 0 && !negative, selected: selection?.kind === kind && selection.index === index };
      group.setAttribute("class", ["command", kind, ...Object.keys(states).filter((state) => states[state])].join(" "));
      group.setAttribute("aria-label", `${kind} command of ${amplitude} at ${command.t0 ?? command.t1} s`);
      Object.assign(group.dataset, { kind, index });
      this.shape(group, kind, command, amplitude);
    });
  }

  newCommand() {
    const group = element(this.commands, "g", { tabindex: 0, role: "button" });
    for (const name of ["reach", "shape"]) element(group, "path", { class: name });
    for (const edge of ["t1", "t2"]) element(group, "path", { class: "grip", "data-edge": edge });
    return group;
  }

  shape(group, kind, command, amplitude) {
    const { zero, unit } = this.tracks[kind];
    const tip = zero - amplitude * unit;
    const [x1, x2] = [this.x(command.t0 ?? command.t1), this.x(command.t0 ?? command.t2)];
    const box = (left, right, margin) => `M${left} ${Math.min(zero, tip) - margin}H${right}V${Math.max(zero, tip) + margin}H${left}Z`;
    const head = amplitude < 0 ? -9 : 9;
    const grip = Math.min(5, (x2 - x1) / 4);
    const paths = kind === "phrase"
      ? [box(x1 - 8, x1 + 8, 6), `M${x1} ${zero}V${tip + head}h-5L${x1} ${tip}L${x1 + 5} ${tip + head}h-5Z`, "", ""]
      : [box(x1, x2, 6), box(x1, x2, 0), box(x1, x1 + grip, 3), box(x2 - grip, x2, 3)];
    paths.forEach((d, n) => group.children[n].setAttribute("d", d));
  }

  showCursor(time) {
    this.cursor.setAttribute("visibility", time === null ? "hidden" : "visible");
    if (time !== null) for (const name of ["x1", "x2"]) this.cursor.setAttribute(name, this.x(time));
  }
}
