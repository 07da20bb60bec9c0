"""Settle which entry point has a name, when several installed packages claim it."""

from collections.abc import Iterable

from morphkit.api.entry_points import EntryPoint

_OWN_DISTRIBUTION = "morphkit-inflect"


def claims(points: Iterable[EntryPoint]) -> tuple[dict[str, EntryPoint], dict[str, str]]:
    """Give the entry point in use for each name, and a message for each name in dispute.

    A bundled plugin keeps its name. Among others the package's name decides, so the order of installation never does.
    """
    rivals: dict[str, dict[str, EntryPoint]] = {}
    for point in points:
        rivals.setdefault(point.name, {}).setdefault(point.value, point)
    chosen, disputes = {}, {}
    for name, by_module in rivals.items():
        claimants = list(by_module.values())
        if len(claimants) > 1:
            claimants.sort(key=lambda point: (point.package != _OWN_DISTRIBUTION, point.package))
            first, *others = (f"{point.value} of {point.package}" for point in claimants)
            disputes[name] = (
                f"the code {name!r} is claimed by several plugins: {first} is used, and {', '.join(others)} is not; "
                "uninstall one, or give it another code"
            )
        chosen[name] = claimants[0]
    return chosen, disputes
