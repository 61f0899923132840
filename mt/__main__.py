"""Lets `python -m mt` run the command."""

from mt.cli import main

main()
