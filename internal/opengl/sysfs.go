package opengl

import (
	"io/fs"
	"path"
	"strconv"
	"strings"
)

// describeCard tells what Linux knows of a node such as /dev/dri/card0, without waking the GPU.
// drm is the folder /sys/class/drm. The name is a stand-in, until a context gives the driver's own.
func describeCard(drm fs.FS, node string) Device {
	read := func(name string) string {
		content, _ := fs.ReadFile(drm, path.Join(path.Base(node), "device", name)) // Each driver has only some of them.
		return strings.TrimSpace(string(content))
	}
	d := Device{Name: node, Kind: UnknownKind, bootDisplay: read("boot_vga") == "1"}
	d.videoMemory, _ = strconv.ParseInt(read("mem_info_vram_total"), 10, 64)

	const nvidia, amd, intel = "0x10de", "0x1002", "0x8086" // as PCI numbers them
	switch read("vendor") {
	case nvidia:
		d.Name, d.Kind = "NVIDIA "+node, Discrete
	case amd:
		d.Name = "AMD " + node
	case intel:
		d.Name, d.Kind = "Intel "+node, Discrete
		if strings.Contains(read("uevent"), "PCI_SLOT_NAME=0000:00:") { // Bus 0 is within the processor.
			d.Kind = Integrated
		}
	}
	return d
}
