"""The seller's own series: a workbook written out, read back, previewed and applied."""
