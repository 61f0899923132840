"""Results for people to look at: summaries, plots and self-contained HTML pages."""
