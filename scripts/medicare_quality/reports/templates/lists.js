// Search and sort work on every row, but only a page of them is drawn.
const finder = document.querySelector(".finder");
const link = (page, textContent) => (
  Object.assign(document.createElement("a"), {href: finder.dataset.root + page, textContent})
);
const plain = text => text.normalize("NFD").replace(/[\p{M}.,'’]/gu, "").toLowerCase();
const matching = (rows, typed) => {
  const words = plain(typed).split(/\s+/);
  return rows.filter(({text}) => words.every(word => text.includes(word)));
};

const everyone = [...document.querySelectorAll(".list")].flatMap(section => {
  const all = JSON.parse(section.querySelector("script").textContent).map(([page, ...cells]) => (
    {page, cells, kind: section.id, text: plain(cells.filter(cell => typeof cell === "string").join(" "))}
  ));
  const filter = section.querySelector("input");
  const more = section.querySelector(".more");
  const headings = [...section.querySelectorAll("thead th")];
  let limit = 10;

  const drawRow = ({page, cells}) => {
    const row = document.createElement("tr");
    cells.forEach((value, index) => {
      const cell = row.insertCell();
      const text = (value ?? "–").toLocaleString("en-US", {maximumFractionDigits: Math.abs(value) < 5 ? 4 : Math.abs(value) < 1000 ? 1 : 0});
      cell.className = headings[index].className;
      cell.append(index ? text : link(page, text));
    });
    return row;
  };

  const draw = () => {
    const found = matching(all, filter.value);
    section.querySelector("tbody").replaceChildren(...found.slice(0, limit).map(drawRow));
    section.querySelector("[role=status]").textContent = [Math.min(limit, found.length), found.length].map(n => n.toLocaleString("en-US")).join(" of ");
    more.hidden = found.length <= limit;
  };

  headings.forEach((heading, index) => heading.querySelector("button").addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    all.sort(({cells: {[index]: a}}, {cells: {[index]: b}}) => (
      (a === null) - (b === null) || sign * (a < b ? -1 : a > b ? 1 : 0)
    ));
    draw();
  }));
  filter.addEventListener("input", draw);
  more.addEventListener("click", () => { limit *= 5; draw(); });
  draw();
  return all;
});

finder.addEventListener("input", ({target}) => {
  const typed = target.value.trim();
  const found = typed ? matching(everyone, typed) : [];
  const items = found.slice(0, 8).map(({page, kind, cells: [first, name, state]}) => {
    const item = document.createElement("li");
    const [title, detail] = kind === "organization" ? [first, kind.replace("z", "s")] : [name || first, [name ? first : kind, state].filter(Boolean).join(", ")];
    item.append(link(page, title), ` (${detail})`);
    return item;
  });
  finder.querySelector("ul").replaceChildren(...items);
  finder.querySelector("[role=status]").textContent = !typed ? ""
    : found.length > items.length ? `The first ${items.length} of ${found.length.toLocaleString("en-US")}. Type more to narrow them.`
    : `${found.length || "None"} found.`;
});
finder.addEventListener("submit", event => {
  event.preventDefault();
  finder.querySelector("a")?.click();
});
