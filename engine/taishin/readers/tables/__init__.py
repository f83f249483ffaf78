"""CSV files and Excel sheets: their cells, the header among them, and the project keys that it names."""
