version: "2"
linters:
  enable: [errorlint, gocritic, misspell, revive, unconvert, unparam]
  settings:
    staticcheck:
      dot-import-whitelist: [github.com/mmcloughlin/avo/build, github.com/mmcloughlin/avo/operand]
  exclusions:
    rules:
      # avo is written to be dot-imported, so that a generator reads like assembly.
      - path: cpu/internal/kernel/gen/
        text: dot-imports
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
