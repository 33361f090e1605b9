package main

import (
	"fmt"
	"runtime"
	"slices"

	"glview/internal/opengl"
)

// Commands open their back ends from the main goroutine. Where that takes GLFW, it must be the main thread too.
func init() { runtime.LockOSThread() }

// checkDevice refuses a wrong --device before any work is done, or a window is opened.
func (s *settings) checkDevice() error {
	if s.backends.Device == "" {
		return nil
	}
	context, err := opengl.OpenDevice(s.backends.Device)
	if err != nil {
		return fmt.Errorf("--device: %w", err)
	}
	context.Close()
	return nil
}

// A listedDevice is a line of `glview info`.
type listedDevice struct {
	opengl.Device
	InUse bool `json:"in_use"`
}

// listDevices marks the device that a context is on. driver is nil if none could be opened.
func listDevices(devices []opengl.Device, driver *opengl.Info) []listedDevice {
	inUse := slices.IndexFunc(devices, func(d opengl.Device) bool {
		// Only the number tells twin cards apart, but a context has none if the system chose for it.
		return driver != nil && d.Name == driver.Renderer && (driver.Device == 0 || driver.Device == d.Number)
	})
	listed := []listedDevice{}
	for i, device := range devices {
		listed = append(listed, listedDevice{device, i == inUse})
	}
	return listed
}

func (d listedDevice) String() string {
	if d.InUse {
		return d.Device.String() + ", in use"
	}
	return d.Device.String()
}
