#!/bin/sh
# Builds the archives and the .deb of one version into dist/.
set -eu
version=$1
arch=$(go env GOARCH)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
rm -rf dist
mkdir dist

# The binaries hold other people's code and fonts, whose licences must go with them.
third_party_licences() {
	cat "$(go env GOROOT)/LICENSE"
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/glview | sort -u | while read -r module dir; do
		printf '\n==== %s\n\n' "$module"
		find "$dir" -maxdepth 2 -type f -iname 'licen[sc]e*' -exec cat {} +
	done
	printf '\n==== The Go fonts\n\n'
	cat "$(go list -m -f '{{.Dir}}' golang.org/x/image)/font/gofont/ttfs/README"
}
third_party_licences >"$work/THIRD-PARTY"

# archive NAME OS ARCH CGO
archive() {
	name=glview-$version-$1
	mkdir "$work/$name"
	GOOS=$2 GOARCH=$3 CGO_ENABLED=$4 go build -trimpath -ldflags "-s -w -X main.version=$version" -o "$work/$name/" ./cmd/glview
	cp -R README.md CONTRIBUTING.md LICENSE docs "$work/THIRD-PARTY" "$work/$name"
	if [ "$2" = windows ]; then
		(cd "$work" && zip -qr - "$name") >"dist/$name.zip"
	else
		tar -C "$work" --owner 0 --group 0 -czf "dist/$name.tar.gz" "$name"
	fi
}
archive "linux-$arch" linux "$arch" 1
(CC=x86_64-w64-mingw32-gcc && export CC && archive windows-amd64 windows amd64 1)
for target in linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64; do
	archive "$target-cpu" "${target%-*}" "${target#*-}" 0
done

root=$work/deb
glview=$work/glview-$version-linux-$arch/glview
put() { mkdir -p "$root/${1%/*}" && cat >"$root/$1"; }
umask 022
install -D "$glview" "$root/usr/bin/glview"
"$glview" completion bash | put usr/share/bash-completion/completions/glview
"$glview" completion zsh | put usr/share/zsh/vendor-completions/_glview
"$glview" completion fish | put usr/share/fish/vendor_completions.d/glview.fish
"$glview" man | gzip -9n | put usr/share/man/man1/glview.1.gz
cat LICENSE "$work/THIRD-PARTY" | put usr/share/doc/glview/copyright
cp -R README.md CONTRIBUTING.md docs "$root/usr/share/doc/glview"

# dpkg-shlibdeps finds the libraries that are linked. The driver, and what GLFW opens as it runs, are added by name.
mkdir "$work/debian"
touch "$work/debian/control"
linked=$(cd "$work" && dpkg-shlibdeps -O "$root/usr/bin/glview" 2>/dev/null | sed 's/^shlibs:Depends=//')
put DEBIAN/control <<EOF
Package: glview
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: The glview authors
Section: graphics
Priority: optional
Depends: ${linked:?}, libgl1-mesa-dri, libxcursor1, libxi6, libxinerama1, libxrandr2
Description: CPU and GPU rasterizers for SVG that agree to the bit
 glview draws SVG scenes on the CPU and with OpenGL compute shaders, and shows
 them side by side with their difference.
EOF
dpkg-deb --root-owner-group --build "$root" dist >/dev/null
ls dist
