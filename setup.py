"""Builds the Cython kernels and ships configs/ inside the package as mt/presets/."""

import os
import threading
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

# Fused multiply-add would make scores, and so ties, depend on the processor.
GCC_FLAGS = ["-O3", "-g0", "-std=c++17", "-ffp-contract=off", "-Wno-uninitialized"]
FLAGS = ["/std:c++17", "/fp:precise"] if os.name == "nt" else GCC_FLAGS
# Most of a small kernel is Cython's code for memory views. All kernels share one copy of it.
SHARED_MODULE = "mt.arrays._cyutility"
SHARED_FLAGS = [] if os.name == "nt" else ["-O1", "-g0"]
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "initializedcheck": False,
    "cdivision": True,
    # Kernels are never pickled or introspected, and the code for either is slow to compile.
    "auto_pickle": False,
    "binding": False,
}


def kernels():
    """One extension for each .pyx file, the largest first so that the cores finish together."""
    from Cython.Build import cythonize

    paths = sorted(Path("mt").rglob("*.pyx"), key=lambda path: (-path.stat().st_size, path))
    sources = {".".join(path.with_suffix("").parts): path.as_posix() for path in paths}
    extensions = [
        Extension(name, [source], language="c++", include_dirs=["."], extra_compile_args=FLAGS)
        for name, source in sources.items()
    ]
    extensions.append(Extension(SHARED_MODULE, [], extra_compile_args=SHARED_FLAGS))
    return cythonize(
        extensions,
        build_dir="build/cython",
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED_MODULE,
        quiet=True,
    )


class BuildWithProgress(build_ext):
    """Prints a line as each kernel is done."""

    def build_extensions(self):
        self.done, self.lock = 0, threading.Lock()
        super().build_extensions()

    def build_extension(self, extension):
        super().build_extension(extension)
        with self.lock:
            self.done += 1
            print(f"[{self.done}/{len(self.extensions)}] {extension.name}", flush=True)


setup(
    packages=[*find_packages(include=["mt", "mt.*"]), "mt.presets"],
    package_dir={"mt.presets": "configs"},
    package_data={
        "": ["*.yaml", "*.rules", "*.tsv", "*.html", "*.css", "*.js", "*.pyi", "py.typed"]
    },
    include_package_data=False,
    # The Makefile compiles the kernels in place while pip installs everything else.
    ext_modules=[] if os.environ.get("TREEMT_WITHOUT_KERNELS") else kernels(),
    cmdclass={"build_ext": BuildWithProgress},
    options={"build_ext": {"parallel": os.cpu_count()}},
)
