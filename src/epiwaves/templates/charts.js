// Draws the charts of one position. `stored` gives a value of the paper's store by its number.

// Plotly reads a few tags in a label, and a paper's words must stay words.
const literal = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function trace(line, order, stored) {
  const palette = line.observed ? OBSERVED : MODELS;
  const color = palette[order % palette.length];
  return {
    name: literal(line.label),
    x: stored(line.x),
    y: stored(line.y),
    mode: line.style === "points" ? "markers" : "lines",
    line: { color, width: line.observed ? 1.5 : 2, dash: order % 2 && !line.observed ? "dot" : "solid" },
    marker: { color, size: 7, symbol: order % 2 ? "diamond-open" : "circle", line: { width: order % 2 ? 1.5 : 0 } },
    cliponaxis: false,
  };
}

// The frames stay, so that the page does not jump.
function clearCharts(place) {
  place.querySelectorAll(".plot").forEach((plot) => Plotly.purge(plot));
}

function drawCharts(place, charts, stored) {
  while (place.children.length > charts.length) place.lastChild.remove();
  charts.forEach((chart, index) => {
    if (!place.children[index]) {
      place.insertAdjacentHTML("beforeend", '<figure><h3></h3><div class="plot" role="img"></div><figcaption></figcaption></figure>');
    }
    const [title, plot, caption] = place.children[index].children;
    title.textContent = plot.ariaLabel = chart.title;
    caption.textContent = chart.caption;
    const lines = chart.lines.map(stored);
    const alike = (line) => lines.filter((other) => other.observed === line.observed && other.style === line.style);
    const axis = (text) => ({ title: { text: literal(text), standoff: 6 }, fixedrange: true, automargin: true, showline: true, zeroline: false });
    Plotly.react(
      plot,
      lines.map((line) => trace(line, alike(line).indexOf(line), stored)),
      {
        font: { family: getComputedStyle(place).fontFamily, size: 12, color: OBSERVED[0] },
        paper_bgcolor: "transparent",
        plot_bgcolor: "transparent",
        margin: { l: 60, r: 10, t: 10, b: 40 },
        showlegend: true,
        legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", itemclick: false, itemdoubleclick: false },
        xaxis: { ...axis(chart.x_label), showgrid: false, ticks: "outside" },
        yaxis: { ...axis(chart.y_label), gridcolor: "#ddd", rangemode: "tozero", exponentformat: "none", separatethousands: true },
        dragmode: false,
      },
      { displayModeBar: false, responsive: true },
    );
  });
}
