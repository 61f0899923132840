"""Synchronous Dependency Insertion Grammars (Ding and Palmer 2005).

ET stands for elementary tree. As in the paper, u and f are source ETs and words; v and e, target.
"""
