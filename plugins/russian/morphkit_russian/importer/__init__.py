"""Make the compiled lexicon from OpenCorpora. The package build runs `build`; `verify` checks the result."""
