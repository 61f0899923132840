"""`treemt serve`: LibreTranslate's HTTP interface, and the workbench page with its own requests.

It needs the extra `serve`.
"""
