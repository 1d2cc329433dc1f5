// Looks up what the pipeline computed for the sliders' position. epiwaves/review/sliders.py describes the data.
// A position is the stop of each slider. The page's address holds it, as in ?smith.beta=0.4#smith.

const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -3, PageUp: 3 };
const ANSWERS = {
  holds: "The conclusion holds.",
  fails: "The conclusion does not hold.",
  unanswered: "The test gives no answer here.",
  unknown: "This position was not computed.",
};
const SWIPE = 8; // pixels that a finger goes sideways before it counts as a drag
const DOT = 0.012; // of a track: how far a stop's colour reaches towards a stop with another answer

async function unpacked(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

function kindOf(outcome) {
  return outcome ? { true: "holds", false: "fails", null: "unanswered" }[outcome[0]] : "unknown";
}

// `kinds` has the answer at each stop. Between two stops that disagree nobody knows it, so that part stays bare.
function paint(track, { places, stated, is_range }, kinds) {
  const shares = places.map((place) => (place - places[0]) / (places.at(-1) - places[0] || 1));
  const piece = (className, left, width) =>
    Object.assign(document.createElement("div"), { className, style: `left: ${100 * left}%; width: ${100 * width}%` });
  function reach(stop, next) {
    const half = Math.abs((shares[next] ?? shares[stop]) - shares[stop]) / 2;
    return is_range && kinds[stop] !== kinds[next] ? Math.min(half, DOT) : half;
  }
  const stretches = [];
  kinds.forEach((kind, stop) => {
    if (kind !== kinds[stop - 1]) stretches.push({ kind, start: shares[stop] - reach(stop, stop - 1) });
    stretches.at(-1).end = shares[stop] + reach(stop, stop + 1);
  });
  const pieces = stretches.map(({ kind, start, end }) => piece(kind, start, end - start));
  track.replaceChildren(...pieces, piece("stated", shares[stated], 0));
}

// Calls `move` with a share of the track, and `end` after it. A browser's own slider jumps at a finger's first
// touch, even if the finger then scrolls the page, so it gets no pointer events.
function followPointer(track, move, end) {
  let start = null;
  let dragging = false;
  function follow(event) {
    const { left, width } = track.querySelector(".colours").getBoundingClientRect();
    move((event.clientX - left) / width);
  }
  track.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    [start, dragging] = [event, event.pointerType === "mouse"];
    track.setPointerCapture(event.pointerId);
    if (dragging) follow(event);
  });
  track.addEventListener("pointermove", (event) => {
    if (event.pointerId !== start?.pointerId) return;
    dragging ||= Math.abs(event.clientX - start.clientX) > Math.max(SWIPE, 2 * Math.abs(event.clientY - start.clientY));
    if (dragging) follow(event);
  });
  track.addEventListener("lostpointercapture", () => {
    start = null;
    end();
  });
  track.addEventListener("click", (event) => {
    if (!dragging) follow(event);
    track.querySelector("input").focus({ preventScroll: true });
    end();
  });
}

async function connect(section) {
  const { sliders, outcomes, store, together } = await unpacked(section.dataset.packed);
  const stored = (number) => JSON.parse(store[number]);
  const part = (selector) => section.querySelector(selector);
  const rows = [...section.querySelectorAll(".slider")];
  const stated = sliders.map((slider) => slider.stated);
  const names = sliders.map((slider) => `${section.id}.${slider.name}`);
  let position = stated;

  const pairsOf = (stops) => [...stops.entries()].filter(([index, stop]) => stop !== stated[index]);
  const outcomeOf = (stops) => outcomes[pairsOf(stops).map((pair) => pair.join(":")).join(" ")];
  const withStop = (index, stop) => position.map((old, other) => (other === index ? stop : old));

  function show(stops) {
    position = stops;
    const outcome = outcomeOf(position);
    section.dataset.answer = kindOf(outcome);
    part(".answer").textContent = ANSWERS[kindOf(outcome)];
    part(".because").textContent = outcome
      ? stored(outcome[1])
      : `The page allows for ${together} moved ${together === 1 ? "slider" : "sliders"}. Reset ${pairsOf(position).length - together}, or run this command:`;
    // The command does not read a run's own config, so it names the values that came from there.
    const words = sliders.flatMap((slider, index) =>
      position[index] !== slider.stated || slider.origin === "config" ? slider.words[position[index]] : [],
    );
    part(".command").textContent = ["epiwaves what-if", section.id, ...words].join(" ");
    sliders.forEach((slider, index) => {
      const row = rows[index];
      const input = row.querySelector("input");
      input.value = slider.places[position[index]];
      row.querySelector(".value").textContent = slider.texts[position[index]];
      input.setAttribute("aria-valuetext", slider.texts[position[index]]);
      row.classList.toggle("moved", position[index] !== slider.stated);
      paint(row.querySelector(".colours"), slider, slider.places.map((_, stop) => kindOf(outcomeOf(withStop(index, stop)))));
    });
    if (outcome) drawCharts(part(".charts"), outcome.slice(2).map(stored), stored);
    else clearCharts(part(".charts"));
  }

  function readAddress() {
    const stops = [...stated];
    const refused = [];
    for (const [name, value] of new URLSearchParams(location.search)) {
      const index = names.indexOf(name);
      const stop = sliders[index]?.values.indexOf(value) ?? -1;
      if (stop >= 0) stops[index] = stop;
      else if (name.startsWith(`${section.id}.`)) refused.push(`${name.slice(section.id.length + 1)} = ${value}`);
    }
    part(".refused").hidden = !refused.length;
    part(".refused span").textContent = refused.join(", ");
    if (String(stops) !== String(position)) show(stops);
  }

  // Each move is a step for Back, but a key that is held down makes only one.
  function writeAddress(held = false) {
    const address = new URL(location.href);
    for (const name of [...address.searchParams.keys()]) if (name.startsWith(`${section.id}.`)) address.searchParams.delete(name);
    for (const [index, stop] of pairsOf(position)) address.searchParams.set(names[index], sliders[index].values[stop]);
    address.searchParams.sort();
    if (address.search === location.search) return;
    address.hash = section.id;
    history[held ? "replaceState" : "pushState"](null, "", address);
    part(".refused").hidden = true;
  }

  function go(stops, held) {
    show(stops);
    writeAddress(held);
  }

  sliders.forEach(({ places }, index) => {
    const input = rows[index].querySelector("input");
    const stepped = (count) => Math.max(0, Math.min(places.length - 1, position[index] + count));
    function nearest(value) {
      const distances = places.map((place) => Math.abs(place - value));
      return distances.indexOf(Math.min(...distances));
    }
    function drag(share) {
      const stop = nearest(places[0] + share * (places.at(-1) - places[0]));
      if (stop !== position[index]) show(withStop(index, stop));
    }
    followPointer(rows[index].querySelector(".track"), drag, writeAddress);
    input.addEventListener("keydown", (event) => {
      if (!(event.key in STEPS) || event.altKey || event.metaKey) return;
      event.preventDefault();
      go(withStop(index, stepped(STEPS[event.key])), event.repeat);
    });
    // Home and End, and a screen reader, whose steps are too small to reach the next stop.
    input.addEventListener("input", () => {
      const stop = nearest(input.valueAsNumber);
      const nudge = Math.sign(Math.round((1000 * (input.valueAsNumber - places[stop])) / (places.at(-1) - places[0] || 1)));
      go(withStop(index, stop === position[index] ? stepped(nudge) : stop));
    });
    rows[index].querySelector(".reset").addEventListener("click", () => {
      input.focus({ preventScroll: true });
      go(withStop(index, stated[index]));
    });
    input.disabled = false;
  });
  for (const button of section.querySelectorAll(".cases button")) {
    const moved = new Map(button.value.split(" ").map((pair) => pair.split(":").map(Number)).filter((pair) => pair.length > 1));
    button.addEventListener("click", () => go(stated.map((stop, index) => moved.get(index) ?? stop)));
  }
  addEventListener("popstate", readAddress);
  show(stated);
  readAddress();
}

// The charts make the page longer, so a link's target has moved by the time that they are drawn.
Promise.all([...document.querySelectorAll(".paper")].map(connect)).then(() => {
  if (performance.getEntriesByType("navigation")[0]?.type === "navigate") document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
