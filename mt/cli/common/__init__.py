"""What the commands share: options, warnings and progress bars."""
