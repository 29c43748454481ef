// The settings to try on a provider's steps. It follows reports/templates/steps.js, whose names it uses.
function casesOf(steps, seed) {
  const least = number("1e-6"), none = new Map(), now = steps.under(none);
  const random = () => (seed = (seed * 48271 + 11) % 2147483647) / 2147483647;
  const pick = (values) => values[Math.floor(random() * values.length)];
  const sides = (value) => [value - least, value];
  const fields = [...new Map(steps.fields.filter((field) => field.unit).map((field) => [field.name, field])).values()];
  const rules = [...steps.nodes.values()].flatMap((node) => node.rules);
  const alone = [];

  const choices = fields.map(({ name, unit, over, gap, ...field }) => {
    const low = over ? number(over) + least : number(field.min ?? (unit === "z" ? "-3" : "0"));
    const high = number(field.max ?? { percent: "100", per_100: "900" }[unit] ?? "5");
    if (unit === "points") return [name, Array.from({ length: Number((high - low) / ONE) + 1 }, (_, n) => low + BigInt(n) * ONE)];
    const values = [low, high, number(field.now) ?? high, down(low + times(high - low, number(random().toFixed(6))), least)];
    for (const rule of rules.filter(({ terms }) => terms.length === 1 && terms[0][0] === name)) {
      const edges = [...(rule.knots ?? []), ...(rule.pieces ?? []).map(([from]) => from).filter((from) => from !== null)];
      values.push(...edges.flatMap((edge) => sides(-down(((rule.plus ?? 0n) - edge) * ONE / rule.terms[0][1], least))));
    }
    // Steps that lie where several measures meet are searched for, and tried with this measure alone.
    const search = (test) => {
      const edge = steps.first(none, name, [low, high, least], test);
      if (edge !== null && edge > low) alone.push(...sides(edge).map((value) => [[name, value]]));
    };
    if (steps.fields.some((line) => line.name === name && line.crosses)) search((at) => at("hac.penalized") === ONE);
    if (field.ends && now("hrrp.factor") !== null) {
      const floor = steps.under(new Map([[name, high]]))("hrrp.factor");
      search((at) => at("hrrp.factor") === floor);
      search((at) => at("hrrp.factor") < now("hrrp.factor"));
    }
    if (name === "hcahps_nurses") for (let n = 1n; n <= 20n; n++) search((at) => at(`${name}.consistency`) >= n * ONE);
    const isAllowed = (value) => value >= low && value <= high && !(gap && value > 0n && value < number(gap));
    return [name, [...new Set(values.filter(isAllowed))]];
  });

  const longest = Math.max(0, ...choices.map(([, values]) => values.length));
  // Each measure starts at another of its steps, so that the parts of a topic differ.
  const together = Array.from({ length: longest }, (_, n) => {
    return choices.map(([name, values], place) => [name, values[(n + 7 * place) % values.length]]);
  });
  // A whole that is set overrides its parts, so they are also tried without it.
  const wholes = new Set(fields.flatMap((field) => field.under?.split("/") ?? []));
  const some = Array.from({ length: longest && 8 }, (_, n) => {
    return choices.filter(() => random() < (n + 1) / 12).map(([name, values]) => [name, pick(values)]);
  });
  const parts = together.map((settings) => settings.filter(([name]) => !wholes.has(name)));
  return [...some, ...parts, ...alone].map((settings) => Object.fromEntries(settings.map(([name, value]) => [name, plain(value)])));
}
