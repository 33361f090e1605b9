#!/bin/sh
# Fails if the exported Go API breaks that of a release. It needs the releases' commits in the git history.
set -eu
cd "$(dirname "$0")/.."

version=v0.0.0-20261121134650-e1094eeca1b5
apidiff=$PWD/bin/apidiff-$version
if [ ! -x "$apidiff" ]; then
	GOBIN=$PWD/bin go install "golang.org/x/exp/cmd/apidiff@$version"
	mv bin/apidiff "$apidiff"
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# These take a draw list or a context, which no other module can make, so they are free to change.
cat >"$work/exempt" <<'END'
- ./cpu.Reference.Trace:
- ./cpu.(*Renderer).Draw:
- ./gpu.NewIn:
- ./gpu.(*Renderer).Draw:
- ./gpu.(*Renderer).Trace:
END

"$apidiff" -m -w "$work/today.api" glview
for record in cmd/glview/testdata/releases/*.json; do
	commit=$(basename "$record" .json)
	mkdir "$work/$commit"
	git archive -o "$work/$commit.tar" "$commit"
	tar -xf "$work/$commit.tar" -C "$work/$commit"
	(cd "$work/$commit" && "$apidiff" -m -w "$work/$commit.api" glview)

	# apidiff exits with 0 whatever it finds, and names each internal package that it passes over.
	"$apidiff" -m -incompatible "$work/$commit.api" "$work/today.api" >"$work/changes" 2>"$work/log" || { cat "$work/log"; exit 1; }
	if grep -v -F -f "$work/exempt" "$work/changes"; then
		echo "These changes break the Go API of release $commit."
		exit 1
	fi
	echo "The Go API of release $commit holds."
done
