"""Figures, as SVG or PNG. Importing any module here imports Matplotlib."""
