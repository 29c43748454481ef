// Search and sort work on every row, but only a page of them is drawn.
for (const section of document.querySelectorAll(".list")) {
  const all = JSON.parse(section.querySelector("script").textContent).map(([page, ...cells]) => (
    {page, cells, text: cells.slice(0, 3).join(" ").toLowerCase()}
  ));
  const search = section.querySelector("input");
  const more = section.querySelector(".more");
  const headings = [...section.querySelectorAll("thead th")];
  let limit = 10;

  const drawRow = ({page, cells}) => {
    const row = document.createElement("tr");
    cells.forEach((value, index) => {
      const cell = row.insertCell();
      const text = (value ?? "–").toLocaleString("en-US", {maximumFractionDigits: Math.abs(value) < 5 ? 4 : Math.abs(value) < 1000 ? 1 : 0});
      cell.className = index < 3 ? "left" : "";
      cell.append(index ? text : Object.assign(document.createElement("a"), {href: page, textContent: text}));
    });
    return row;
  };

  const draw = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = all.filter(({text}) => words.every(word => text.includes(word)));
    section.querySelector("tbody").replaceChildren(...found.slice(0, limit).map(drawRow));
    section.querySelector("[role=status]").textContent = `${Math.min(limit, found.length)} of ${found.length}`;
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
  search.addEventListener("input", draw);
  more.addEventListener("click", () => { limit *= 5; draw(); });
  draw();
}
