"""The workbench: its page, and the requests of that page, which are no part of the interface.

The browser keeps the translator's work. The server holds nothing of it but what it is taught.
"""
