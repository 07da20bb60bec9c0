site_name: morphkit
site_dir: build/site
theme:
  name: readthedocs
  highlightjs: false
strict: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
plugins:
  - search:
      lang: [en, ru]
nav:
  - index.md
  - Guides:
      - guides/documents.md
      - guides/search.md
      - guides/thesaurus.md
      - tutorial.md
      - pymorphy.md
  - Interfaces:
      - cli.md
      - python.md
      - web.md
      - spacy.md
  - Forms:
      - new-words.md
      - terms.md
      - numbers.md
      - term-lists.md
  - Texts:
      - lemmas.md
      - parsing.md
      - checking.md
      - links.md
      - search.md
      - mixed.md
      - jobs.md
  - Your own words:
      - discover.md
      - user-lexicon.md
      - zaliznyak.md
  - Files:
      - files.md
      - encodings.md
      - lists.md
      - output.md
      - limits.md
  - Languages:
      - russian.md
      - tag-formats.md
      - kazakh.md
      - kazakh-forms.md
      - kazakh-features.md
      - ru-verbs124.md
  - Plugins:
      - learn.md
      - tables-by-hand.md
      - tables.md
      - plugins.md
      - plugin-files.md
      - plugin-api.md
  - Correcting data and rules:
      - russian-data.md
      - kazakh-data.md
      - phrase-rules.md
      - rules-of-tagging.md
      - rules-of-parsing.md
  - Benchmarks:
      - benchmarks.md
      - benchmarks/russian-words.md
      - benchmarks/russian-phrases.md
      - benchmarks/russian-sentences.md
      - benchmarks/users-words.md
      - benchmarks/ru-verbs124.md
      - benchmarks/kazakh.md
      - benchmarks/learning.md
      - benchmarks/speed.md
      - benchmarks/files.md
  - The project:
      - architecture.md
      - data.md
