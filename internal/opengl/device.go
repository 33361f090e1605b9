package opengl

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A DeviceKind is what sort of GPU a device is, as far as that can be told.
type DeviceKind string

// The kinds.
const (
	Discrete    DeviceKind = "discrete"
	UnknownKind DeviceKind = "unknown"
	Integrated  DeviceKind = "integrated"
	Software    DeviceKind = "software"
)

// A Device is a GPU, or a driver that stands in for one.
type Device struct {
	Number  int        `json:"number"` // from 1, in the system's order
	Name    string     `json:"name"`
	Kind    DeviceKind `json:"kind"`
	Problem string     `json:"error,omitempty"` // why it gives no context

	videoMemory int64 // in bytes, or 0 if the kernel does not tell
	bootDisplay bool  // the firmware started the screen on it
}

func (d Device) String() string {
	text := fmt.Sprintf("%d  %s", d.Number, d.Name)
	if d.Kind != UnknownKind {
		text += ", " + string(d.Kind)
	}
	if d.Problem != "" {
		text += "; unusable: " + d.Problem
	}
	return text
}

// byPreference puts first the device that is likely to be the fastest. AMD's two kinds look alike on the bus,
// but the discrete one has more memory. Failing that, a laptop starts its screen on the weaker GPU.
func byPreference(devices []Device) []Device {
	kinds := []DeviceKind{Discrete, UnknownKind, Integrated, Software}
	bootsLast := map[bool]int{false: 0, true: 1}
	return slices.SortedStableFunc(slices.Values(devices), func(a, b Device) int {
		return cmp.Or(
			cmp.Compare(slices.Index(kinds, a.Kind), slices.Index(kinds, b.Kind)),
			cmp.Compare(b.videoMemory, a.videoMemory),
			cmp.Compare(bootsLast[a.bootDisplay], bootsLast[b.bootDisplay]),
		)
	})
}

// deviceNumber reads up to two digits as a device's number. More are part of a name, as in 4090.
func deviceNumber(wanted string) (number int, ok bool) {
	number, err := strconv.Atoi(wanted)
	return number, err == nil && len(wanted) <= 2
}

// chooseDevice finds the one device with a number, or with some text in its name, in either case.
func chooseDevice(devices []Device, wanted string) (Device, error) {
	number, isNumber := deviceNumber(wanted)
	var matches []Device
	for _, d := range devices {
		inName := strings.Contains(strings.ToLower(d.Name), strings.ToLower(wanted))
		if isNumber && d.Number == number || !isNumber && inName {
			matches = append(matches, d)
		}
	}
	// One card may be listed by two drivers, of which only one can run it.
	usable := slices.DeleteFunc(slices.Clone(matches), func(d Device) bool { return d.Problem != "" })
	var trouble string
	switch {
	case len(usable) == 1:
		return usable[0], nil
	case len(usable) > 1:
		trouble = fmt.Sprintf("%d devices have %q in their names, so give a number", len(usable), wanted)
	case len(matches) > 0:
		trouble = fmt.Sprintf("the device %q cannot be used", wanted)
	default:
		trouble = fmt.Sprintf("there is no device %q", wanted)
	}
	trouble += "; the devices are:"
	for _, d := range devices {
		trouble += "\n  " + d.String()
	}
	return Device{}, errors.New(trouble)
}

func isSoftware(renderer string) bool {
	return slices.ContainsFunc([]string{"llvmpipe", "softpipe", "SwiftShader"}, func(name string) bool {
		return strings.Contains(renderer, name)
	})
}
