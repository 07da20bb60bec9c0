"""Does a backend offer each protocol whole, with the arguments that the core passes?"""

import inspect
from collections.abc import Iterator

from morphkit import protocols
from morphkit.conformance.subject import Subject

PROTOCOLS = {
    name: {method: function for method, function in vars(protocol).items() if not method.startswith("_")}
    for name, protocol in vars(protocols).items()
    if inspect.isclass(protocol) and protocol.__module__ == protocols.__name__
    if protocol is not protocols.Backend and not issubclass(protocol, tuple)
}


def signature_faults(subject: Subject) -> Iterator[str]:
    backend = subject.language.backend
    for name, methods in PROTOCOLS.items():
        missing = [method for method in methods if not hasattr(backend, method)]
        if missing and len(missing) < len(methods):
            yield f"{name} needs `{'` and `'.join(missing)}` too"
        for method in methods.keys() - missing:
            arguments = list(inspect.signature(methods[method]).parameters)[1:]
            if not _accepts(getattr(backend, method), arguments):
                yield f"`{method}` must take ({', '.join(arguments)}), as {name} declares"


def _accepts(method: object, arguments: list[str]) -> bool:
    if not callable(method):
        return False
    try:
        inspect.signature(method).bind(*arguments)
    except TypeError:
        return False
    except ValueError:  # A compiled method may have no signature.
        pass
    return True
