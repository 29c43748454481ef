// The controls of what-if in a provider's page. Every figure comes from the page's steps.
"use strict";
{% include "steps.js" %}

const NAMES = {
  ...{{ names | tojson }},
  hcahps_consistency: "Survey consistency",
  clinical: "Clinical outcomes domain",
  efficiency: "Efficiency domain",
  engagement: "Patient experience domain",
  process: "Process of care domain",
  safety: "Safety domain",
};
const REASONS = {
  ...{{ reasons | tojson }},
  no_whole: "It was not reported, and its topic has no score. To give it one would change every weight.",
  rests_on_cms: "The score is CMS's own, and its files lack what gives it. Set the domain's score in its place.",
};
// Each figure's label, the places that it is shown to, and the node without which the page has no such figure.
const FIGURES = {
  "qip.total": ["Total score", 0],
  "qip.reduction": ["Payment reduction", 2],
  "qip.dollars": ["Dollars a year", 0],
  "vbp.total": ["VBP total", 4],
  "vbp.factor": ["VBP factor", 10],
  "vbp.dollars": ["VBP dollars", 0, "vbp.total"],
  "hrrp.factor": ["Readmissions factor", 4],
  "hrrp.dollars": ["Readmissions dollars", 0, "hrrp.factor"],
  "hac.total": ["HAC total", 8],
  "hac.penalized": ["HAC penalty", 0],
  "hac.dollars": ["HAC dollars", 0, "hac.total"],
  "all.dollars": ["Dollars of all programs", 0],
  "all.known": ["Dollars that are known", 0],
};
// A figure is also marked as the one that it follows from is.
const RESTS_ON = {
  "qip.reduction": "qip.total",
  "qip.dollars": "qip.total",
  "vbp.dollars": "vbp.factor",
  "all.dollars": "vbp.factor",
  "all.known": "vbp.factor",
};
const PROGRAMS = {
  vbp: "Value-Based Purchasing",
  hrrp: "Readmissions Reduction",
  hac: "Hospital-Acquired Conditions",
};
// By the end of a node's name.
const OUTPUTS = {
  ".points": ["Points", 0],
  ".share": ["Excess share", 6],
  _points: ["HAC points", 0],
  _z: ["HAC z-score", 4],
  "": ["Score", 4],
};
// What a field takes, what an arrow key adds, and its limits where the steps give none.
const UNITS = {
  percent: { words: "percent", arrow: "0.1", min: "0", max: "100" },
  ratio: { words: "ratio", arrow: "0.01", min: "0", max: "1000" },
  per_100: { words: "rate per 100", arrow: "1", min: "0", max: "10000" },
  points: { words: "points", arrow: "1" },
  score: { words: "score", arrow: "1" },
  z: { words: "z-score", arrow: "0.1", min: "-100", max: "100" },
};
const MARKS = {
  estimated: "estimated",
  provisional: "provisional",
  projected: "year to date",
  carried: "partly carried over",
  unofficial_slope: "on an unofficial slope",
};
const NOTES = {
  adjusted: "Enter the rate before the small facility adjustment.",
  already_adjusted: "CMS's rate includes the small facility adjustment, and so must yours.",
  carried: "Carried over from an earlier year.",
  estimated: "Estimated.",
  given_score: "HAC's score now is the given one. A value that you enter is scored afresh, and may differ a little.",
  given_whole: "Given as a whole, so its parts do not move it.",
  no_limits: "Its national limits are not known.",
  no_standards: "No value can be scored without national figures, so set the score.",
  not_reported: "Zero for not reporting.",
  not_submitted: "Not submitted, so it has HAC's worst score.",
  overrides: "A score that you enter overrides the measures below.",
  pooled: "A value that you enter overrides its parts in HAC.",
  published: "The points now are CMS's own. Once you change a rate they are worked out here, and may differ.",
  unofficial: "Its standards are not official.",
  unweighted: "Without the surgeries' weights, CMS's own points stand unless the two have equal points.",
};

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const nameOf = (field) => NAMES[field.of ?? field.name] ?? field.name;
const reasonOf = (code) => REASONS[code] ?? code.replaceAll("_", " ");

const FORMATS = new Map();

// As the rest of the page prints a figure.
function shown(name, value, places) {
  if (value === null) return name.endsWith(".total") ? "None" : "Not known";
  if (name.endsWith(".penalized")) return value ? "Yes" : "No";
  if (!FORMATS.has(name)) {
    FORMATS.set(name, new Intl.NumberFormat("en-US", {
      ...(/\.(dollars|known)$/.test(name) && { style: "currency", currency: "USD" }),
      minimumFractionDigits: 0,
      maximumFractionDigits: places,
      roundingMode: "halfEven",
      signDisplay: "negative",
    }));
  }
  const text = FORMATS.get(name).format(plain(value));
  return name.endsWith(".reduction") ? `${text}%` : text;
}

// One measure, with a line of the steps from each program that it is in.
class Row {
  constructor(lines, id, page) {
    const [field] = lines, unit = UNITS[field.unit], depth = field.under?.split("/").length ?? 0;
    Object.assign(this, { field, lines, page, limits: { ...unit, ...field } });
    this.crosses = lines.some((line) => line.crosses);
    this.outputs = lines.filter((line) => line.shows).map((line) => [line.shows, element("span")]);
    this.aims = element("span", { className: "aims" });
    this.fault = element("span", { className: "fault" });
    const notes = lines.flatMap((line) => listed(line.notes)).map((code) => NOTES[code]);
    if (lines.length > 1) notes.unshift(this.sharing());
    if (!unit && !page.steps.fields.some((part) => part.unit && part.under?.split("/").includes(field.name))) {
      if (field.name === "hcahps_consistency") notes.push("It follows the weakest survey measure.");
      else notes.push("It is made of other measures, none of which can be set.");
    }
    const about = element("div", { id: `${id}-about`, className: "about" }, this.fault);
    about.append(...this.outputs.map(([, output]) => output), this.aims, element("small", {}, notes.join(" ")));
    const label = element(unit ? "label" : "b", { htmlFor: id }, nameOf(field));
    this.element = element("div", { className: `setting depth-${depth}` }, label, about);
    if (!unit) return;
    label.append(" ", element("small", {}, `(${unit.words})`));
    this.input = element("input", { id, name: field.name, type: "number", step: unit.arrow, autocomplete: "off" });
    this.input.min = plain(down(number(this.limits.min), number(unit.arrow)));
    this.input.max = this.limits.max;
    this.input.setAttribute("aria-describedby", about.id);
    // The outcome, which stays at the foot of the screen, must not cover the field in use.
    const uncover = () => this.element.scrollIntoView({ block: "nearest" });
    this.element.addEventListener("keyup", uncover);
    this.input.addEventListener("input", () => this.read());
    label.after(this.input);
    this.reset();
  }

  sharing() {
    const each = this.lines.map((line) => `${plain(number(line.now)) ?? "not given"} in ${line.program.toUpperCase()}`);
    const differ = new Set(this.lines.map((line) => line.now)).size > 1;
    return `It moves both VBP and HAC.${differ ? ` Unchanged, it is ${each.join(" and ")}.` : ""}`;
  }

  reset() {
    this.input.value = plain(number(this.field.now)) ?? "";
    this.refuse("");
  }

  refuse(text) {
    this.fault.textContent = text;
    this.input.setAttribute("aria-invalid", Boolean(text));
  }

  faultOf(text) {
    const { min, max, over, gap, unit } = this.limits, [low, high] = [min, max].map(number);
    const what = unit === "points" ? "whole points" : `a ${this.limits.words}`;
    const range = `Enter ${what} from ${plain(low)} to ${plain(high)}.`;
    if (!/^-?(\d{1,9}\.?\d{0,30}|\.\d{1,30})$/.test(text)) return range;
    const value = number(text);
    if (value < low || value > high || (unit === "points" && value % ONE)) return range;
    if (value % number("1e-6")) return "Enter at most six decimal places.";
    if (over && value <= number(over)) return "Enter a percent, such as 85.3 and not 0.853.";
    return gap && value > 0n && value < number(gap) ? "That looks like a ratio. Enter a rate per 100." : "";
  }

  // An empty or refused field counts as it was stored.
  read() {
    const text = this.input.value, fault = text || this.input.validity.badInput ? this.faultOf(text) : "";
    this.refuse(fault && `${fault} Until then it counts as it was.`);
    if (text && !fault) this.page.settings.set(this.field.name, number(text));
    else this.page.settings.delete(this.field.name);
    this.page.show(this);
  }

  // Where the next point lies, and where a penalty ends or starts, with the other fields as they stand.
  targets(then) {
    const { name, by, better, over, gap } = this.field, { steps, settings } = this.page;
    if (!by) return [];
    const ends = [over ? number(over) + number(by) : number(gap ?? this.limits.min), number(this.limits.max)];
    const [worst, best] = better > 0 ? ends : ends.reverse();
    const first = (from, to, test) => steps.first(settings, name, [from, to, number(by)], test);
    return this.lines.flatMap(({ shows, crosses, ends: last }) => {
      if (last) return then(shows) === 0n ? [] : [["No excess at", down(number(last), number(by))]];
      if (!crosses) return [["Next point at", first(worst, best, (at) => at(shows) > then(shows))]];
      const differs = (at) => at(crosses) !== then(crosses);
      if (then(crosses)) return [["Penalty ends at", first(worst, best, differs)]];
      return [["Penalty starts at", first(best, worst, differs)]];
    }).filter(([, value]) => value !== null);
  }

  show(now, then) {
    for (const [name, output] of this.outputs) {
      const [label, places] = Object.entries(OUTPUTS).find(([end]) => name.endsWith(end))[1];
      const [before, after] = [now, then].map((at) => (at(name) === null ? "none" : shown(name, at(name), places)));
      Object.assign(output.dataset, { node: name, exact: plain(then(name)) ?? "" });
      output.replaceChildren(`${label} `, element("b", {}, after), before === after ? "" : `, was ${before}`);
    }
    this.element.classList.toggle("moved", this.page.settings.has(this.field.name));
  }

  aim(then) {
    const buttons = this.targets(then).map(([label, value]) => {
      const button = element("button", { type: "button" }, `${label} ${plain(value)}`);
      button.setAttribute("aria-label", `${button.textContent}: set ${nameOf(this.field)} to it`);
      button.onclick = () => {
        this.input.value = plain(value);
        this.read();
        (this.aims.firstChild ?? this.input).focus();
      };
      return button;
    });
    this.aims.replaceChildren(...buttons);
  }
}

class WhatIf {
  settings = new Map();
  rows = [];

  constructor(section) {
    const texts = Object.entries(section.dataset);
    this.section = section;
    this.steps = new Steps(texts.map(([, text]) => text).join(";"));
    this.now = this.steps.under(new Map());
    const fields = texts.flatMap(([program, text]) => new Steps(text).fields.map((field) => ({ ...field, program })));
    const body = element("div", {}, this.table());
    for (const [program] of texts) body.append(...this.group(program, fields));
    const reset = element("button", { type: "button", onclick: () => this.reset() }, "Reset");
    this.status = element("p", { role: "status" });
    if (this.rows.some((row) => row.input)) body.append(element("div", { className: "outcome" }, this.status, reset));
    else body.replaceChildren(element("p", {}, "Nothing here can be set."), ...body.querySelectorAll(".fixed"));
    section.querySelector(".fallback").replaceWith(body);
    this.show();
  }

  table() {
    const { nodes } = this.steps, cell = (tag, text, scope = "") => element(tag, scope ? { scope } : {}, text);
    const several = Object.keys(PROGRAMS).filter((program) => nodes.has(`${program}.dollars`)).length > 1;
    const wanted = ([name, [, , needs = name]]) => nodes.has(needs) && (several || !name.startsWith("all."));
    this.figures = Object.entries(FIGURES).filter(wanted).map(([name, [words, places]]) => {
      const codes = [name, RESTS_ON[name]].flatMap((source) => listed(nodes.get(source)?.notes));
      const marks = this.now(name) === null ? [] : [...new Set(codes)].map((code) => MARKS[code]);
      const label = [words, ...marks].join(", "), after = cell("td", "");
      const row = element("tr", {}, cell("th", label, "row"), cell("td", shown(name, this.now(name), places)), after);
      after.dataset.node = name;
      return { name, label, places, row, after };
    });
    const whys = this.figures.filter(({ name }) => nodes.get(name)?.why).map(({ name, label }) => {
      return element("p", { className: "quiet" }, `${label}: ${reasonOf(nodes.get(name).why)}`);
    });
    const head = element("tr", {}, ...["Result", "Now", "With your changes"].map((text) => cell("th", text, "col")));
    const rows = element("tbody", {}, ...this.figures.map(({ row }) => row));
    return element("div", { className: "results" }, element("table", {}, element("thead", {}, head), rows), ...whys);
  }

  // A measure that two programs score has one field, under the first.
  group(program, fields) {
    const path = (field) => [...(field.under?.split("/") ?? []).map((name) => nameOf({ name })), nameOf(field)];
    const own = fields.filter((field) => field.program === program);
    const made = [], fixed = new Map();
    for (const field of own.sort((a, b) => (path(a).join("\0") < path(b).join("\0") ? -1 : 1))) {
      const lines = field.unit ? fields.filter(({ name, unit }) => name === field.name && unit) : [field];
      if (field.why) fixed.set(field.why, [...(fixed.get(field.why) ?? []), nameOf(field)]);
      else if (lines[0] === field) made.push(new Row(lines, `${this.section.id}-${program}-${field.name}`, this));
      else made.push({ element: element("p", { className: "quiet" }, `${nameOf(field)}: set it under VBP, above.`) });
    }
    this.rows.push(...made.filter((row) => row.field));
    const notes = [...fixed].map(([why, names]) => {
      return element("p", { className: "quiet fixed" }, `No control for ${names.join("; ")}. ${reasonOf(why)}`);
    });
    if (!made.length) return notes;
    const legend = element("legend", {}, PROGRAMS[program] ?? "Measures");
    return [element("fieldset", {}, legend, ...made.map((row) => row.element), ...notes)];
  }

  reset() {
    this.settings.clear();
    for (const row of this.rows) if (row.input) row.reset();
    this.show();
  }

  show(touched) {
    const then = this.steps.under(this.settings), said = [];
    const hasSum = this.figures.some(({ name }) => name === "all.dollars");
    for (const row of this.rows) {
      row.show(this.now, then);
      if (!touched || row === touched || (row.crosses && touched.crosses)) row.aim(then);
    }
    for (const { name, label, places, row, after } of this.figures) {
      const before = shown(name, this.now(name), places);
      after.textContent = shown(name, then(name), places);
      after.dataset.exact = plain(then(name)) ?? "";
      row.hidden = name === "all.known" && (then(name) === null || then("all.dollars") !== null);
      row.className = before === after.textContent ? "" : "strong";
      // Beside the sum of the dollars, the rest is left to the table, so that a phone has room for the fields.
      const isSaid = !hasSum || /^all\.|\.penalized$|^vbp\.total$/.test(name);
      if (row.className && !row.hidden && isSaid) said.push(`${label}: ${after.textContent}, was ${before}.`);
    }
    const anyChanged = this.figures.some(({ row }) => row.className);
    const rest = anyChanged ? "The table above has the changes." : "The results are as they were.";
    const own = touched ? [touched.fault, ...touched.outputs.map(([, output]) => output)] : [];
    const aloud = own.map((part) => part.textContent).filter(Boolean).map((text) => `${text}. `);
    this.status.replaceChildren(
      element("span", { className: "aloud" }, ...aloud),
      this.settings.size ? said.join(" ") || rest : "Nothing is changed.",
    );
    this.section.classList.toggle("changed", this.settings.size > 0);
  }
}

for (const section of document.querySelectorAll(".what-if")) new WhatIf(section);
