"""The two build steps beyond plain packaging, run side by side: compile the hot path, and build the plugins' data."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from setuptools import Command, Extension, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

ROOTS = [Path(), *sorted(Path("plugins").iterdir())]
PACKAGES = [path.parent for root in ROOTS for path in sorted(root.glob("morphkit*/__init__.py"))]
# Cython's support code for arrays is most of a small module, so it is compiled once, into this one.
SHARED = "morphkit._cython_shared"
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "initializedcheck": False,
    "auto_pickle": False,
    "binding": False,
    "emit_code_comments": False,
}
# GCC spends a third of its time on these passes and on code that runs once, to save a fiftieth of the instructions.
THRIFTY = [
    *("-fno-tree-pre", "-fno-gcse", "-fno-code-hoisting", "-fno-schedule-insns2"),
    '-DCYTHON_SMALL_CODE=__attribute__((cold,optimize("O0")))',
]
DATA_PRODUCTS = ("*.lexicon", "*.compiled", "*.checked")
STARTED = time.monotonic()


def report(step: str) -> None:
    """Write to the terminal itself, since pip hides what a build prints."""
    line = f"morphkit: {step} ({time.monotonic() - STARTED:.0f} s)"
    print(line, flush=True)
    with suppress(OSError), open("CONOUT$" if os.name == "nt" else "/dev/tty", "w") as terminal:
        if not sys.stdout.isatty():
            print(f"\r{line}", file=terminal)


def extensions() -> list[Extension]:
    """Each module that has C types in a .pxd beside it. Without a compiler, the .py runs as it is."""
    if os.environ.get("MORPHKIT_PURE_PYTHON"):
        return []
    modules = [
        Extension(
            ".".join(path.relative_to(package.parent).with_suffix("").parts), [path.with_suffix(".py").as_posix()]
        )
        for package in PACKAGES
        for path in sorted(package.rglob("*.pxd"))
        if path.with_suffix(".py").exists()
    ]
    return [Extension(SHARED, []), *modules]


def compiler_flags(module: Extension) -> list[str]:
    """Only loops over arrays repay full optimisation. The other modules mostly call Python."""
    if os.name == "nt":
        return []
    loops_over_arrays = any("boundscheck=False" in Path(path).read_text("utf-8") for path in module.sources)
    return [
        "-O2" if loops_over_arrays else "-O1",
        "-g0",
        "-w",
        *(["-fno-plt"] if sys.platform == "linux" else []),
    ]


class BuildAllOrNone(build_ext):
    """The compiled modules share C structures, so none can run beside an uncompiled one."""

    def build_extensions(self) -> None:
        try:
            self._check_compiler([])
            thrifty = THRIFTY if os.name != "nt" and self._takes(THRIFTY) else []
            report(f"compiling {len(self.extensions)} modules")
            # Each module compiles while Cython translates the next.
            with ThreadPoolExecutor(os.cpu_count()) as pool:
                jobs = [
                    pool.submit(self.build_extension, self._translated(module, thrifty)) for module in self.extensions
                ]
                for done, job in enumerate(jobs, 1):
                    job.result()
                    if done % 10 == 0 or done == len(jobs):
                        report(f"compiled {done} of {len(jobs)} modules")
        except (BaseError, CCompilerError) as error:
            report(f"cannot compile, so morphkit will run as pure Python: {error}")
            for module in self.extensions:
                Path(self.get_ext_fullpath(module.name)).unlink(missing_ok=True)
            self.extensions = []

    def _check_compiler(self, flags: list[str]) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            (probe := Path(scratch, "probe.c")).write_text("#include <Python.h>\n")
            self.compiler.compile([str(probe)], output_dir=scratch, extra_postargs=flags)

    def _takes(self, flags: list[str]) -> bool:
        with suppress(BaseError, CCompilerError):
            self._check_compiler(flags)
            return True
        return False

    def _translated(self, module: Extension, flags: list[str]) -> Extension:
        from Cython.Build import cythonize

        module.extra_compile_args = [*compiler_flags(module), *flags]
        original = Extension(module.name, module.sources or [f"build/c/{SHARED.replace('.', '/')}.c"])
        (translated,) = cythonize(
            [original],
            compiler_directives=DIRECTIVES,
            include_path=list(map(str, ROOTS)),
            build_dir="build/c",
            shared_utility_qualified_name=SHARED,
            quiet=True,
        )
        module.sources, module.depends = translated.sources, translated.depends
        return module


def build_data(scratch: Path) -> list[Path]:
    """Run each plugin's `build` module on a copy of the sources, where it cannot meet a half-compiled core."""
    for package in PACKAGES:
        leave_out = shutil.ignore_patterns("__pycache__", "*.so", "*.pyd", *DATA_PRODUCTS)
        shutil.copytree(package, scratch / package.name, ignore=leave_out)
    for package in PACKAGES:
        if (package / "build.py").exists():
            subprocess.run([sys.executable, "-B", "-m", f"{package.name}.build"], cwd=scratch, check=True)
            report(f"built the data of {package.name}")
    return [path.relative_to(scratch) for pattern in DATA_PRODUCTS for path in scratch.rglob(pattern)]


class StartData(Command):
    """The first step of the build. An editable install runs the steps one by one, and never `build` itself."""

    def initialize_options(self) -> None:
        pass

    def finalize_options(self) -> None:
        pass

    def run(self) -> None:
        report("building the lexicons; this takes a minute or two")
        self.scratch = tempfile.TemporaryDirectory()
        self.products = ThreadPoolExecutor(1).submit(build_data, Path(self.scratch.name))


class CollectData(StartData):
    """The last step."""

    def run(self) -> None:
        started, build_py = self.get_finalized_command("start_data"), self.get_finalized_command("build_py")
        roots = {package.name: package.parent for package in PACKAGES}
        with started.scratch as scratch:
            for product in started.products.result():
                target = Path(roots[product.parts[0]] if build_py.editable_mode else build_py.build_lib, product)
                target.parent.mkdir(parents=True, exist_ok=True)
                target.unlink(missing_ok=True)  # A running program may have the old file mapped.
                shutil.copyfile(Path(scratch, product), target)


class Build(build):
    sub_commands = [("start_data", None), *build.sub_commands, ("collect_data", None)]


setup(
    ext_modules=extensions(),
    cmdclass={"build": Build, "build_ext": BuildAllOrNone, "start_data": StartData, "collect_data": CollectData},
)
