"""One description of a chart, drawn by Plotly on pages and as SVG in PDFs."""
