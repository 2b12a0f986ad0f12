// Replaces each chart's static SVG with a Plotly chart of the same figure.
(() => {
  const config = { responsive: true, displayModeBar: false, showSendToCloud: false };

  const draw = () => {
    if (!window.Plotly) return;
    for (const plot of document.querySelectorAll(".plot[data-figure]:not(.js-plotly-plot)")) {
      const { data, layout } = JSON.parse(plot.dataset.figure);
      plot.replaceChildren();
      Plotly.newPlot(plot, data, layout, config);
    }
  };

  // Plotly listens to the window for each chart, so one that is swapped out must be let go.
  document.addEventListener("htmx:beforeSwap", (event) => {
    if (!event.detail.shouldSwap) return;
    for (const plot of event.detail.target.querySelectorAll(".js-plotly-plot")) Plotly.purge(plot);
  });
  document.addEventListener("htmx:afterSwap", draw);
  const drawWithFonts = () => document.fonts.ready.then(draw);
  document.getElementById("plotly-script").addEventListener("load", drawWithFonts);
  drawWithFonts();
})();
