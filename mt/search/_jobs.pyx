"""Runs the kernels of several sentences in one stretch without the interpreter lock.

Threads that hand the lock to and fro for each sentence spend much of their time waiting for it.
"""

from cpython.ref cimport PyObject
from libcpp.vector cimport vector


cdef class Job:
    """Work that is set up in Python, done by `run_all`, and then asked for its result."""

    cdef void run(self) noexcept nogil:
        pass


def run_all(list jobs):
    """Do the jobs, and give the same list."""
    cdef vector[PyObject*] pending
    cdef Job job
    cdef size_t k
    for job in jobs:
        pending.push_back(<PyObject*>job)
    with nogil:
        for k in range(pending.size()):
            (<Job>pending[k]).run()
    return jobs
