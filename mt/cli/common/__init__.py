"""What the commands share: options, progress bars, and checks on output files."""
