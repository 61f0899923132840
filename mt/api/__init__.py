"""What `mt.__all__` offers and the commands call, one file a verb.

Each verb joins the layers below: it reads the inputs, runs an algorithm and stores the result.
Import the names from `mt` itself; the paths here are internal.
"""
