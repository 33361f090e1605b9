# shellcheck shell=bash disable=SC2154 # run.sh sets $here and $out.
# The leg of run.sh that uses the Windows build under Wine.

leg_wine() {
	local compiler=x86_64-w64-mingw32-gcc
	need_program wine 'wine and wine64'
	need_program $compiler gcc-mingw-w64-x86-64
	need_program Xvfb xvfb
	mkdir -p "$out/wine"
	# The C is only bindings, and optimising it takes a minute.
	GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CGO_CFLAGS=-O0 CC=$compiler go build -o "$out/wine/glview.exe" ./cmd/glview ||
		fail "the Windows build does not compile"
	start_wine
	local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
	[ -f "$library" ] || $compiler -shared -o "$library" "$here/prng.c" || fail "prng.c does not build"

	# shellcheck disable=SC2317 # verify_on calls it.
	glview() { timeout "$limit" wine "$out/wine/glview.exe" "$@"; }
	export GALLIUM_DRIVER=llvmpipe
	local limit=15m
	verify_on llvmpipe
	limit=1m
	use_as_on_windows
}

# start_wine gives Wine a display and a C: drive of its own, and ends both with the leg.
start_wine() {
	export WINEPREFIX=$out/wine/prefix LC_ALL=C.UTF-8 WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
	local number
	read -r number < <(exec Xvfb -displayfd 1 -screen 0 1280x800x24 -nolisten tcp -noreset 2>/dev/null) || fail "Xvfb did not start"
	xvfb=$!
	trap 'wineserver --kill; kill $xvfb' EXIT
	export DISPLAY=:$number
	wine wineboot --init >"$out/wine/boot.log" 2>&1 || fail "Wine did not start: see bin/drivers/wine/boot.log"
}

# expect STATUS TEXT ARGUMENT... runs glview, and checks its status and that it wrote the text.
expect() {
	local wanted=$1 text=$2 output status
	shift 2
	glview "$@" >"$out/wine/output.log" 2>&1 # Not a pipe, which Wine's own processes would hold open.
	status=$?
	output=$(cat "$out/wine/output.log")
	if [ $status != "$wanted" ] || [[ $output != *"$text"* ]]; then
		echo "$output"
		fail "glview $*: status $status; want $wanted and \"$text\""
	fi
	echo "ok    glview $*"
}

# use_as_on_windows tries what Windows does its own way: paths, line ends, and starting and ending programs.
use_as_on_windows() {
	local native=$PWD/bin/glview folder="$WINEPREFIX/drive_c/Über uns"
	rm -rf "$folder"
	mkdir "$folder"
	cd "$folder" || exit 1

	expect 0 '' render example:triangle --backend gpu -o 'C:\Über uns\windows.png'
	"$native" render example:triangle --backend reference -o linux.png
	"$native" diff windows.png linux.png || fail "the Windows build draws another picture"

	expect 0 '' new mine.comp
	sed -i 's/$/\r/' mine.comp
	expect 0 'ok    01-triangle' check --shader '.\mine.comp' --only 01
	expect 2 'and was stopped' check --shader mine.comp --only 01 --size 2000x2000 --timeout 1ms --failures ''

	local draw='"Z:'${out//\//\\}'\wine\glview.exe" render --course {scene} -o {out} --size {width}x{height} --samples {samples}'
	expect 0 'ok    01-triangle' check --run "$draw" --only 01
	printf ':again\r\n@goto again\r\n' >hang.bat
	expect 2 'timed out after 2s' check --run '.\hang.bat {scene} {out}' --only 01 --timeout 2s

	cd "$OLDPWD" || exit 1
	GOOS=windows GOARCH=amd64 CGO_ENABLED=0 go test -count=1 -exec wine ./cmd/glview/internal/check/program ||
		fail "the tests of running a program fail"
}
