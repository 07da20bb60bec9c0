"""The two build steps beyond plain packaging: compile the hot path, and build the Russian lexicon."""

import os
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Command, Extension, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

ROOTS = [Path(), *sorted(Path("plugins").iterdir())]
LEXICON = Path("morphkit_russian/russian.lexicon")


def extensions() -> list[Extension]:
    """Compile each module that has C types in a .pxd beside it. Without a compiler, the .py runs as it is."""
    if os.environ.get("MORPHKIT_PURE_PYTHON"):
        return []
    modules = [
        Extension(".".join(path.relative_to(root).with_suffix("").parts), [path.with_suffix(".py").as_posix()])
        for root in ROOTS
        for path in sorted(root.glob("morphkit*/**/*.pxd"))
    ]
    directives = {"language_level": 3, "annotation_typing": False, "initializedcheck": False, "auto_pickle": False}
    compiled: list[Extension] = cythonize(
        modules, compiler_directives=directives, include_path=list(map(str, ROOTS)), build_dir="build/c", quiet=True
    )
    for module in compiled:
        module.extra_compile_args = (
            [] if os.name == "nt" else ["-O3", "-g0", "-w", *(["-fno-plt"] if sys.platform == "linux" else [])]
        )
    return compiled


class BuildAllOrNone(build_ext):
    """The compiled modules share C structures, so none can run beside an uncompiled one."""

    def build_extensions(self) -> None:
        self.parallel = self.parallel or os.cpu_count()
        try:
            super().build_extensions()
        except (BaseError, CCompilerError) as error:
            self.warn(f"cannot compile, so morphkit will run as pure Python: {error}")
            for module in self.extensions:
                Path(self.get_ext_fullpath(module.name)).unlink(missing_ok=True)
            self.extensions = []


class BuildLexicon(Command):
    editable_mode = False

    def initialize_options(self) -> None:
        self.build_lib = ""

    def finalize_options(self) -> None:
        self.build_lib = self.get_finalized_command("build_py").build_lib

    def run(self) -> None:
        target = Path("plugins/russian" if self.editable_mode else self.build_lib, LEXICON)
        target.parent.mkdir(parents=True, exist_ok=True)
        search_path = [*(str(root.resolve()) for root in ROOTS), os.environ.get("PYTHONPATH", "")]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, search_path))}
        subprocess.run([sys.executable, "-m", "morphkit_russian.importer.build", target], env=environment, check=True)

    def get_outputs(self) -> list[str]:
        return [str(Path(self.build_lib, LEXICON))]


class Build(build):
    sub_commands = [*build.sub_commands, ("build_lexicon", None)]


setup(ext_modules=extensions(), cmdclass={"build": Build, "build_ext": BuildAllOrNone, "build_lexicon": BuildLexicon})
