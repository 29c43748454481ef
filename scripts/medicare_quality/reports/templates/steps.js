// Looks up and adds the steps that SQL wrote for one provider. It knows no measure and no rule.
// A number is a BigInt count of 1e-60, so every sum and product here is exact. Null is a figure that is not known.
const PLACES = 60, ONE = 10n ** BigInt(PLACES);

function number(text) {
  if (!text) return null;
  const [, sign, whole, fraction = "", power = 0] = /^(-?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(text);
  return BigInt(sign + (whole + fraction || 0)) * 10n ** BigInt(PLACES + Number(power) - fraction.length);
}

function plain(value) {
  if (value === null) return null;
  const digits = (value < 0n ? -value : value).toString().padStart(PLACES + 1, "0");
  const text = `${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, "");
  return value < 0n ? `-${text}` : text;
}

const times = (a, b) => (a * b) / ONE;
const down = (value, grain) => value - (((value % grain) + grain) % grain);
const listed = (text) => (text ? text.split(",").filter(Boolean) : []);

function ruleOf(line) {
  const named = (text) => listed(text).map((item) => item.split(":")).map(([name, value]) => [name, number(value)]);
  return {
    rank: Number(line.rank ?? 0),
    takesLeast: "least" in line,
    needsAll: "add" in line,
    terms: listed(line.add ?? line.known ?? line.least)
      .map((term) => term.split("*").reverse())
      .map(([name, factor = "1"]) => [name, number(factor)]),
    plus: number(line.plus),
    given: named(line.given),
    unless: named(line.unless),
    knots: line.knots && listed(line.knots).map(number),
    start: number(line.start),
    rise: number(line.rise),
    pieces: line.pieces && listed(line.pieces).map((piece) => piece.split(":").map(number)),
    round: line.round?.split(":").map(number),
  };
}

function lookUp(rule, values) {
  if (rule.needsAll && values.includes(null)) return null;
  const terms = values.flatMap((value, place) => (value === null ? [] : [times(value, rule.terms[place][1])]));
  if (rule.plus !== null) terms.push(rule.plus);
  if (!terms.length) return null;
  let value = terms.reduce((a, b) => (!rule.takesLeast ? a + b : a < b ? a : b));
  if (rule.knots) value = rule.start + rule.rise * BigInt(rule.knots.filter((knot) => knot <= value).length);
  if (rule.pieces) {
    const reached = rule.pieces.filter(([from]) => from === null || from <= value);
    const [, slope, intercept] = reached.reduce((a, b) => (a[0] === null || b[0] >= a[0] ? b : a));
    if (slope === null || intercept === null) return null;
    value = times(slope, value) + intercept;
  }
  if (!rule.round) return value;
  const [grain, below, above] = rule.round;
  return down(value + times(grain, value < 0n ? below : above), grain);
}

class Steps {
  fields = [];
  nodes = new Map();

  constructor(text) {
    for (const [kind, name, ...pairs] of text.split(";").map((line) => line.split(" "))) {
      const line = { name, ...Object.fromEntries(pairs.map((pair) => pair.split("="))) };
      if (kind === "field") this.fields.push(line);
      if (kind !== "node") continue;
      if (!this.nodes.has(name)) this.nodes.set(name, { rules: [] });
      const node = Object.assign(this.nodes.get(name), line);
      if (line.add ?? line.known ?? line.least ?? line.plus) node.rules.push(ruleOf(line));
      node.rules.sort((a, b) => b.rank - a.rank);
    }
  }

  // Given a Map of settings, a function from a node's name to its value. What no setting reaches stays as stored.
  under(settings) {
    const found = new Map([...settings].map(([name, value]) => [name, { value, isMoved: true }]));
    for (const { name, sets } of this.fields) if (sets && settings.has(name)) found.set(sets, found.get(name));
    const holds = ([name, value]) => (value === null ? find(name).isMoved : find(name).value === value);
    const work = ({ rules = [], stored } = {}) => {
      for (const rule of rules) {
        const isMoved = [...rule.terms, ...rule.given].some(([name]) => find(name).isMoved);
        if ((isMoved || !stored) && rule.given.every(holds) && !rule.unless.some(holds)) {
          return { value: lookUp(rule, rule.terms.map(([name]) => find(name).value)), isMoved };
        }
      }
      return { value: number(stored), isMoved: false };
    };
    const find = (name) => found.get(name) ?? found.set(name, work(this.nodes.get(name))).get(name);
    return (name) => find(name).value;
  }

  // The first multiple of `by`, from `from` toward `to`, at which a setting meets a test that it then goes on meeting.
  first(settings, name, [from, to, by], test) {
    const meets = (count) => test(this.under(new Map(settings).set(name, count * by)));
    const inward = (end, other) => (end < other ? -down(-end, by) : down(end, by)) / by;
    let [short, enough] = [inward(from, to), inward(to, from)];
    if (meets(short)) return short * by;
    if (!meets(enough)) return null;
    while ((enough - short) / 2n) {
      const middle = (short + enough) / 2n;
      if (meets(middle)) enough = middle;
      else short = middle;
    }
    return enough * by;
  }
}
