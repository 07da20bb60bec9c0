"""The share of the parser's links that rules make, that weights make, and that they make together.

python benchmarks/link_origins.py ru TREEBANK.conllu...

Only the words of the treebanks are read. The links of punctuation, which rules make, are not counted.
"""

import argparse
from collections import Counter
from pathlib import Path
from typing import cast

import gold

import morphkit
from morphkit.protocols import Tracer


def maker(rule: str) -> str:
    if rule.startswith("weights:"):
        return "weights alone"
    return "a rule proposes, and weights choose" if rule.endswith(" + weights") else "rules alone"


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    options.add_argument("language")
    options.add_argument("treebanks", nargs="+", type=Path)
    given = options.parse_args()
    tracer = cast(Tracer, morphkit.load(given.language).backend)

    links: Counter[str] = Counter()
    roots: Counter[str] = Counter()
    for tokens in gold.sentences(given.treebanks):
        for sentence, steps in tracer.trace(" ".join(token.form for token in tokens)):
            # A link's step ends in the number of its dependent, and a later step overrules an earlier one.
            rules = {step.detail.rpartition("[")[2]: step.rule for step in steps if step.action == "link"}
            for number, token in enumerate(sentence.tokens, 1):
                if token.relation != "punct":
                    links[name := maker(rules[f"{number}]"])] += 1
                    roots[name] += not token.head
    for name, count in links.most_common():
        print(f"{name}: {count / links.total():.1%} of links, {roots[name] / roots.total():.1%} of roots")


if __name__ == "__main__":
    main()
