#!/usr/bin/env bash
# Runs the named legs of `make drivers`, and ends with a table. docs/drivers.md says what each proves.
# The status is 0 if all passed, 1 if any failed, and otherwise 2: a leg that could not run has not passed.
#
#	[VERIFY='FLAGS'] scripts/drivers/run.sh LEG...
set -u
cd "$(dirname "$0")/../.." || exit 2
here=$PWD/scripts/drivers
out=$PWD/bin/drivers
read -ra verify_flags <<<"${VERIFY:-}"
export LIBGL_ALWAYS_SOFTWARE=1

readonly not_available=77

# lacks THING PACKAGE ends a leg that cannot run.
lacks() {
	echo "$1 is missing: install $2" | tee "$out/note"
	exit $not_available
}

need_program() { command -v "$1" >/dev/null || lacks "$@"; }

fail() {
	echo "$1" | tee "$out/note"
	exit 1
}

# use_vulkan_driver NAME PACKAGE hides all other Vulkan drivers.
use_vulkan_driver() {
	local manifest
	for manifest in /usr/share/vulkan/icd.d/"$1"_icd{."$(uname -m)",}.json /usr/lib{,64}/chromium*/"$1"_icd.json; do
		if [ -f "$manifest" ]; then
			export VK_ICD_FILENAMES=$manifest
			return
		fi
	done
	lacks "$1_icd.json" "$2"
}

use_zink() { export GALLIUM_DRIVER=zink MESA_LOADER_DRIVER_OVERRIDE=zink; }

claim_opengl_43() { export MESA_GL_VERSION_OVERRIDE=4.3 MESA_GLSL_VERSION_OVERRIDE=430; }

glview() { bin/glview "$@"; }

# verify_on RENDERER FLAG... checks first which driver runs, since Mesa falls back on another without a word.
verify_on() {
	local renderer=$1 info
	shift
	info=$(glview info 2>&1)
	grep -q "^gpu  *$renderer" <<<"$info" || { echo "$info"; fail "$renderer did not start"; }
	glview verify --failures "bin/drivers/$leg-failures" "$@" "${verify_flags[@]}" 2>"$out/$leg-stderr.log" | tee "$out/$leg.log"
	local status=${PIPESTATUS[0]}
	awk '!seen[$0]++' "$out/$leg-stderr.log" >&2 # Drivers repeat themselves for each shader.
	[ "$status" = 0 ] || fail "verify ended with status $status: see bin/drivers/$leg.log"
	echo "$(tail -n 1 "$out/$leg.log" | tr -d '\r' | sed 's/.*: //')${*:+ ($*)}" >"$out/note"
}

leg_llvmpipe() {
	export GALLIUM_DRIVER=llvmpipe
	verify_on llvmpipe
}

leg_softpipe() {
	export GALLIUM_DRIVER=softpipe
	claim_opengl_43
	verify_on softpipe --only /ties-1
}

leg_zink() {
	use_vulkan_driver lvp mesa-vulkan-drivers
	use_zink
	verify_on 'zink.*llvmpipe'
}

leg_swiftshader() {
	use_vulkan_driver vk_swiftshader chromium
	use_zink
	# SwiftShader lacks features that Zink wants for 4.3, and that we do not use.
	claim_opengl_43
	export MESA_EXTENSION_OVERRIDE='+GL_ARB_compute_shader +GL_ARB_shader_image_load_store +GL_ARB_gpu_shader5'
	verify_on 'zink.*SwiftShader'
}

leg_validation() {
	[ -f /usr/share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json ] || lacks "the validation layer" vulkan-validationlayers
	local messages=$out/validation-messages.log
	rm -f "$messages"
	cat >"$out/vk_layer_settings.txt" <<-END
		khronos_validation.enables = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT
		khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
		khronos_validation.report_flags = error,warn,info
		khronos_validation.log_filename = $messages
	END
	export VK_INSTANCE_LAYERS=VK_LAYER_KHRONOS_validation VK_LAYER_SETTINGS_PATH=$out/vk_layer_settings.txt
	leg_zink
	# Silence proves nothing unless the layer was listening. It says so as it starts.
	grep -q 'Current Enables:.*SYNCHRONIZATION_VALIDATION' "$messages" || fail "the layer did not start with synchronization validation"
	if grep -oE 'Validation (Error|Warning): \[[^]]*\]' "$messages" | sort | uniq -c | grep .; then
		fail "the layer objects: see bin/drivers/validation-messages.log"
	fi
}

leg_amd() {
	use_vulkan_driver radeon mesa-vulkan-drivers
	need_program glslangValidator glslang-tools
	pkg-config --exists vulkan || lacks vulkan.h libvulkan-dev
	# shellcheck disable=SC2046 # The flags are meant to split.
	cc -o "$out/statistics" "$here/statistics.c" $(pkg-config --cflags --libs vulkan) || fail "statistics.c does not build"
	RADV_FORCE_FAMILY=${RADV_FORCE_FAMILY:-navi21} GLVIEW_STATISTICS=$out/statistics \
		go test -count=1 -v -timeout 0 ./gpu -run '^TestNoVariantSpills$' 2>&1 |
		tee "$out/amd.log" | grep --line-buffered -vE '^ *(===|--- PASS)'
	local status=${PIPESTATUS[0]} compiled
	compiled=$(grep -oE 'all [0-9]+ variants' "$out/amd.log") || fail "no variant was compiled: see bin/drivers/amd.log"
	[ "$status" = 0 ] || fail "$(grep -c 'it spills' "$out/amd.log") spill, among $compiled: see bin/drivers/amd.log"
	echo "no spill in $compiled" >"$out/note"
}

# shellcheck source=scripts/drivers/wine.sh
. "$here/wine.sh"

legs=$(declare -F | sed -n 's/.* leg_//p' | xargs)
for leg in "${@:-}"; do
	declare -F "leg_$leg" >/dev/null || { echo "There is no leg \"$leg\"; there are: $legs" >&2; exit 2; }
done

mkdir -p "$out"
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$out} # Mesa's Vulkan layer complains without one.
table='' failed=0 absent=0
for leg in "$@"; do
	echo "==== $leg"
	: >"$out/note"
	("leg_$leg") # In a shell of its own, so that its variables reach no other leg.
	case $? in
	0) result='ran, passed' ;;
	"$not_available") result='not available' absent=1 ;;
	*) result=FAILED failed=1 ;;
	esac
	table+=$(printf '\n%-12s %-14s %s' "$leg" "$result" "$(cat "$out/note")")
done
echo "$table"
[ $failed = 0 ] || exit 1
[ $absent = 0 ] || exit 2
