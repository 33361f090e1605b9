#!/bin/sh
# Installs the Debian or Ubuntu packages that the named jobs need and that are missing, after saying which.
set -eu

packages_for() {
	case $1 in
	build) echo gcc libc6-dev pkg-config libgl1-mesa-dev libegl1-mesa-dev libgl1-mesa-dri xorg-dev ;;
	test)
		# One case of the SVG suite is set in Noto Sans, and the exports in DejaVu.
		echo git xvfb xdotool librsvg2-bin fonts-noto-core fonts-dejavu-core fonts-dejavu-extra
		# Ubuntu has Chromium only as a snap. Without it, the report's test skips.
		if grep -qx ID=debian /etc/os-release; then echo chromium; fi
		;;
	testdata) echo git ca-certificates ;;
	lint) echo glslang-tools ;;
	dist) echo dpkg-dev zip gcc-mingw-w64-x86-64 ;;
	# The legs of `make drivers`.
	zink) echo mesa-vulkan-drivers libvulkan1 ;;
	validation) echo mesa-vulkan-drivers libvulkan1 vulkan-validationlayers ;;
	swiftshader) if grep -qx ID=debian /etc/os-release; then echo chromium libvulkan1; fi ;;
	wine) echo wine wine64 xvfb gcc-mingw-w64-x86-64-win32 ;;
	amd) echo mesa-vulkan-drivers libvulkan-dev glslang-tools ;;
	esac
}

# Other systems name their packages differently; the README lists what is needed.
command -v dpkg-query >/dev/null && command -v apt-get >/dev/null || exit 0

missing=
for job in "$@"; do
	for package in $(packages_for "$job"); do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing="$missing $package"
	done
done
[ -n "$missing" ] || exit 0

echo "Installing missing system packages:$missing"
sudo=
[ "$(id -u)" = 0 ] || sudo=sudo
$sudo apt-get update -qq
# shellcheck disable=SC2086 # The list is meant to split.
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
