"""Reports as one HTML file that works offline and prints on A4."""
