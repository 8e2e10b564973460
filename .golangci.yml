version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [errorlint, ineffassign, unconvert, unparam]
formatters:
  enable: [gofmt]
