#!/bin/sh
# Runs `glview verify` on one of Mesa's drivers. Mesa falls back on another without a word, so check which ran.
set -eu
export GALLIUM_DRIVER="$1"
shift
if ! bin/glview info | grep -q "^gpu  *$GALLIUM_DRIVER"; then
	echo "$GALLIUM_DRIVER did not start:" >&2
	bin/glview info >&2
	exit 2
fi
exec bin/glview verify "$@"
