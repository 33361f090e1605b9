VERSION ?= 0.1.0
GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
LINTER := bin/golangci-lint-$(lastword $(subst @, ,$(GOLANGCI_LINT)))
COURSE = $(firstword $(wildcard $(addsuffix /course/svg,$(or $(GLVIEW_DATA),testdata/outside ../shared/data))))
CROSS ?= linux/arm64 darwin/arm64 windows/amd64
FUZZTIME ?= 10m

.PHONY: run build test testdata lint linter cross mutants identity exam drivers race fuzz bench dist

## run: open the window; ARGS are passed on
run: build
	@if [ -n "$$DISPLAY" ] || [ "$$(uname)" != Linux ]; then bin/glview $(ARGS); \
	else echo "There is no display, so the three panes go to a file."; bin/glview --snapshot glview-panes.png $(ARGS); fi

build:
	@scripts/packages.sh build
	go build -o bin/glview ./cmd/glview

test:
	@scripts/packages.sh build test
	go test ./...

## testdata: fetch the outside test data from its public repositories
testdata:
	@scripts/packages.sh testdata
	scripts/testdata.sh testdata/outside.txt testdata/outside

lint: $(LINTER)
	@scripts/packages.sh build lint
	@unformatted=$$(gofmt -l .); if [ -n "$$unformatted" ]; then echo "gofmt would change: $$unformatted"; exit 1; fi
	go build ./...
	go vet ./...
	$(LINTER) run
	rm -rf bin/glsl && mkdir -p bin/glsl && go run ./internal/opengl/expand bin/glsl shaders
	for shader in bin/glsl/*; do glslangValidator $$shader || exit 1; done

linter: $(LINTER)

$(LINTER):
	GOBIN=$(CURDIR)/bin go install -ldflags=-s $(GOLANGCI_LINT)
	mv bin/golangci-lint $@

## cross: check that the CPU-only glview builds for other systems
cross:
	for target in $(CROSS); do \
		CGO_ENABLED=0 GOOS=$${target%/*} GOARCH=$${target#*/} go build -o /dev/null ./cmd/glview || exit 1; done

## mutants: plant every fault, in the shaders and in the Go code, and see that each is caught
mutants: build
	GLVIEW_FULL=1 GLVIEW_REQUIRE_ALL=1 go test -count=1 -v -timeout 30m ./cmd/glview/internal/conformance -run Mutants

## identity: reference = cpu = gpu on all of the SVG suite, the other scenes at a larger size, and 5000 random ones
identity: build
	GLVIEW_FULL=1 GLVIEW_REQUIRE_ALL=1 go test -count=1 -v -timeout 2h ./cmd/glview/internal/conformance -run Identical

## exam: judge a textbook rasterizer, with harmless habits and with each fault, on random scenes
exam:
	GLVIEW_FULL=1 go test -count=1 -v -timeout 1h ./compare ./cmd/glview/internal/lessons

## drivers: try the shaders on other drivers and compilers, and the Windows build; LEGS chooses, VERIFY adds flags to verify
drivers: LEGS ?= llvmpipe zink softpipe swiftshader validation wine amd
drivers: build
	-@scripts/packages.sh $(LEGS)
	@scripts/drivers/run.sh $(LEGS)

race:
	@scripts/packages.sh build test
	go test -race -timeout 1h ./...

## fuzz: run each fuzz target for FUZZTIME
fuzz:
	for target in scene/svg:FuzzRead scene/svg/internal/css:FuzzSheet scene/svg/internal/outline:FuzzPathData internal/drawlist:FuzzBuild; do \
		go test ./$${target%:*} -run '^$$' -fuzz $${target#*:} -fuzztime $(FUZZTIME) -fuzzminimizetime 10x || exit 1; done

## bench: the table of docs/performance.md, which needs the course's scenes
bench: build
	@test -n "$(COURSE)" || { echo "The course's scenes are absent: run make testdata."; exit 1; }
	bin/glview bench --course --size 1024x1024 --pixel bilinear --level linear --samples 1,4,16,64 --time 2s \
		--plot bin/performance.svg $(addprefix $(COURSE)/,basic/test4.svg basic/test7.svg illustration/05_lion.svg \
		hardcore/02_degenerate_square2.svg texmap/test1.svg)

## dist: archives and a .deb, in dist/
dist:
	@scripts/packages.sh build dist
	scripts/dist.sh $(VERSION)
