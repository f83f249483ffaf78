"""What every format says alike, so that the terminal, HTML and Excel agree word for word."""
