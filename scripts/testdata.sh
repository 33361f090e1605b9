#!/bin/sh
# Fetches the files that LIST names from their git repositories into FOLDER. testdata/outside.txt shows the format.
# FOLDER is replaced only once every file has come, and keeps a copy of the list that it was made from.
set -eu

fail() {
	echo "testdata: $*" >&2
	exit 1
}

[ $# = 2 ] || fail "usage: $0 LIST FOLDER"
list=$1
folder=${2%/}
[ -f "$list" ] || fail "$list: no such file"
if cmp -s "$list" "$folder/.list"; then
	echo "$folder is up to date. To fetch it again, remove it."
	exit
fi
[ ! -e "$folder" ] || [ -f "$folder/.list" ] || fail "$folder was not made by this script: move it away"

mkdir -p "$(dirname "$folder")"
work=$(mktemp -d "$folder.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
mkdir "$work/data"

# Nothing is checked out, so no setting of git's can change a line ending.
store() { git --git-dir="$work/git" "$@" </dev/null; }
store init --quiet --bare

# copy OUR-NAME THEIR-NAME
copy() {
	target=$work/data/$ours/$1
	source=$theirs/$2
	source=${source#./}
	[ -d "${target%/*}" ] || mkdir -p "${target%/*}"
	store cat-file blob "$commit:$source" >"$target" || fail "$list:$line: $url has no $source"
	count=$((count + 1))
}

line=0 count=0 ours=. theirs=.
while read -r word first second || [ -n "$word" ]; do
	line=$((line + 1))
	case $word in
	'' | '#'*) ;;
	repository)
		url=$first commit=$second
		echo "Fetching $url"
		store fetch --quiet --depth 1 -- "$url" "$commit" || fail "$list:$line: cannot fetch $commit from $url"
		;;
	folder) ours=$first theirs=$second ;;
	file) copy "$first" "${second:-$first}" ;;
	case)
		copy "$first.svg" "$first.svg"
		copy "$first.png" "$first.png"
		;;
	*) fail "$list:$line: \"$word\" is not repository, folder, file or case" ;;
	esac
done <"$list"

cp "$list" "$work/data/.list"
rm -rf "$folder"
mv "$work/data" "$folder"
echo "$count files are in $folder."
