// Looks up what the pipeline computed for the sliders' position. epiwaves/review/sliders.py describes the data.

async function unpacked(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -3, PageUp: 3 };

async function connect(section) {
  const { sliders, outcomes, store } = await unpacked(section.dataset.packed);
  const stored = (number) => JSON.parse(store[number]);
  const part = (selector) => section.querySelector(selector);
  const rows = [...section.querySelectorAll(".slider")];
  let moved = []; // pairs of a slider and its stop, the earliest first

  const inOrder = (pairs) => [...pairs].sort((a, b) => a[0] - b[0]);
  const outcomeOf = (pairs) => outcomes[inOrder(pairs).map((pair) => pair.join(":")).join(" ")];
  const stopOf = (index) => new Map(moved).get(index) ?? sliders[index].stated;

  // Where a move would lead. The earliest moves are undone until the position is one that was computed.
  function after(index, stop) {
    const pairs = moved.filter((pair) => pair[0] !== index);
    if (stop !== sliders[index].stated) pairs.push([index, stop]);
    while (!outcomeOf(pairs)) pairs.shift();
    return pairs;
  }

  // Each stop colours the track as far as half way to its neighbours.
  function paint(index) {
    const { places, stated } = sliders[index];
    const percent = (length) => `${(100 * length) / (places.at(-1) - places[0] || 1)}%`;
    const piece = (className, style) => Object.assign(document.createElement("div"), { className, style });
    const stretches = [];
    places.forEach((place, stop) => {
      const kind = outcomeOf(after(index, stop))[0] ? "holds" : "fails";
      if (stretches.at(-1)?.kind !== kind) stretches.push({ kind, length: 0 });
      stretches.at(-1).length += ((places[stop + 1] ?? place) - (places[stop - 1] ?? place)) / 2;
    });
    rows[index].querySelector(".colours").replaceChildren(
      ...stretches.map(({ kind, length }) => piece(kind, `width: ${percent(length)}`)),
      piece("stated", `left: ${percent(places[stated] - places[0])}`),
    );
  }

  function show(pairs) {
    moved = pairs;
    const [holds, because, ...charts] = outcomeOf(moved);
    section.dataset.holds = holds;
    part(".answer").textContent = holds ? "The conclusion holds." : "The conclusion does not hold.";
    part(".because").textContent = stored(because);
    const words = inOrder(moved).map(([index, stop]) => sliders[index].words[stop]);
    part(".command").textContent = ["epiwaves what-if", section.id, ...words].join(" ");
    rows.forEach((row, index) => {
      const input = row.querySelector("input");
      input.value = sliders[index].places[stopOf(index)];
      row.querySelector(".value").textContent = input.ariaValueText = sliders[index].texts[stopOf(index)];
      row.classList.toggle("moved", stopOf(index) !== sliders[index].stated);
      paint(index);
    });
    drawCharts(part(".charts"), charts.map(stored), stored);
  }

  show([]);
  rows.forEach((row, index) => {
    const input = row.querySelector("input");
    const { places } = sliders[index];
    input.addEventListener("input", () => {
      const distances = places.map((place) => Math.abs(place - input.valueAsNumber));
      show(after(index, distances.indexOf(Math.min(...distances))));
    });
    input.addEventListener("keydown", (event) => {
      if (!(event.key in STEPS) || event.altKey || event.metaKey) return;
      event.preventDefault();
      show(after(index, Math.max(0, Math.min(places.length - 1, stopOf(index) + STEPS[event.key]))));
    });
    input.disabled = false;
  });
  for (const button of section.querySelectorAll(".cases button")) {
    const pairs = button.value.split(" ").filter(Boolean).map((pair) => pair.split(":").map(Number));
    button.addEventListener("click", () => show(pairs));
  }
}

document.querySelectorAll(".paper").forEach(connect);
