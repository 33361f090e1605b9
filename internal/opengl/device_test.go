package opengl

import (
	"strings"
	"testing"
	"testing/fstest"
)

// card describes a made-up entry of /sys/class/drm.
func card(vendor, slot, bootVGA, videoMemory string) Device {
	drm := fstest.MapFS{}
	for name, content := range map[string]string{
		"vendor": vendor, "uevent": "PCI_CLASS=30000\nPCI_SLOT_NAME=" + slot, "boot_vga": bootVGA, "mem_info_vram_total": videoMemory,
	} {
		if content != "" {
			drm["card1/device/"+name] = &fstest.MapFile{Data: []byte(content + "\n")}
		}
	}
	return describeCard(drm, "/dev/dri/card1")
}

func TestTheDiscreteGPUIsPreferred(t *testing.T) {
	intel := card("0x8086", "0000:00:02.0", "1", "")
	ryzen := card("0x1002", "0000:06:00.0", "1", "536870912")
	for machine, pair := range map[string]struct{ worse, better Device }{
		"Intel and NVIDIA":            {intel, card("0x10de", "0000:01:00.0", "", "")},
		"Intel and Arc":               {intel, card("0x8086", "0000:03:00.0", "0", "")},
		"Ryzen and NVIDIA":            {ryzen, card("0x10de", "0000:01:00.0", "0", "")},
		"Ryzen and Radeon":            {ryzen, card("0x1002", "0000:03:00.0", "0", "8589934592")},
		"the screen on the Radeon":    {card("0x1002", "0000:06:00.0", "0", "536870912"), card("0x1002", "0000:03:00.0", "1", "8589934592")},
		"a Radeon beside idle Intel":  {card("0x8086", "0000:00:02.0", "0", ""), card("0x1002", "0000:03:00.0", "1", "")},
		"two AMDs of unknown memory":  {card("0x1002", "0000:00:01.0", "1", ""), card("0x1002", "0000:01:00.0", "0", "")},
		"Intel and software":          {Device{Kind: Software}, intel},
		"no sysfs entry and software": {Device{Kind: Software}, describeCard(fstest.MapFS{}, "/dev/dri/card0")},
	} {
		for _, devices := range [][]Device{{pair.worse, pair.better}, {pair.better, pair.worse}} {
			if got := byPreference(devices)[0]; got != pair.better {
				t.Errorf("%s: got %#v", machine, got)
			}
		}
	}
}

func TestChooseDevice(t *testing.T) {
	devices := []Device{
		{Number: 1, Name: "NVIDIA GeForce RTX 4070/PCIe/SSE2", Kind: Discrete},
		{Number: 2, Name: "NVIDIA /dev/dri/card1", Kind: Discrete, Problem: "no context"},
		{Number: 3, Name: "Mesa Intel(R) Graphics", Kind: Integrated},
		{Number: 4, Name: "Mesa Intel(R) Arc A770", Kind: Discrete},
	}
	for wanted, number := range map[string]int{"1": 1, "4": 4, "4070": 1, "nvidia": 1, "ARC": 4} {
		if got, err := chooseDevice(devices, wanted); err != nil || got.Number != number {
			t.Errorf("%q: got %v, %v; want device %d", wanted, got, err, number)
		}
	}
	for wanted, reason := range map[string]string{
		"0": "no device", "7": "no device", "-1": "no device", "radeon": "no device", "2": "cannot be used", "intel": "give a number",
	} {
		_, err := chooseDevice(devices, wanted)
		if err == nil || !strings.Contains(err.Error(), reason) || !strings.Contains(err.Error(), "\n  3  Mesa Intel(R) Graphics, integrated") {
			t.Errorf("%q: got %v; want %q and the list", wanted, err, reason)
		}
	}
}
