//go:build cgo

package opengl

import (
	"fmt"
	"runtime"
	"slices"
)

// Open makes a context that needs no window, on the best device: through EGL where there is EGL,
// else in a hidden GLFW window.
func Open() (*Context, error) {
	context, eglError := start(openEGL)
	if eglError == nil {
		return context, nil
	}
	context, windowError := openHiddenWindow()
	if windowError != nil {
		return nil, fmt.Errorf("%w: %w; %w", ErrUnavailable, eglError, windowError)
	}
	return context, nil
}

// OpenDevice is Open on the device with a number, or with some text in its name. It never takes another.
// With no text it is Open.
func OpenDevice(wanted string) (*Context, error) {
	if wanted == "" {
		return Open()
	}
	throughEGL := eglDevices()
	if number, ok := deviceNumber(wanted); ok && number >= 1 && number <= len(throughEGL) {
		// Learning the names would wake the other GPUs. That can wait until an error must list them.
		if context, err := openEGLDevice(throughEGL[number-1]); err == nil {
			return context, nil
		}
	}
	devices := Devices()
	if len(devices) == 0 {
		return Open() // It fails, and says why.
	}
	device, err := chooseDevice(devices, wanted)
	switch {
	case err != nil && runtime.GOOS == "windows":
		return nil, fmt.Errorf("%w\nWindows shows a program one GPU: choose it in Settings, System, Display, Graphics", err)
	case err != nil:
		return nil, err
	case device.Number > len(throughEGL):
		return Open()
	}
	return openEGLDevice(device)
}

// Devices lists the GPUs, and opens each to learn its name. If EGL offers none that works,
// the list ends with the one that the system gives to Open.
func Devices() []Device {
	devices := eglDevices()
	for i, device := range devices {
		context, err := openEGLDevice(device)
		if err != nil {
			devices[i].Problem = err.Error()
			continue
		}
		devices[i].Name = context.Info.Renderer
		context.Close()
	}
	if slices.ContainsFunc(devices, func(d Device) bool { return d.Problem == "" }) {
		return devices
	}
	context, err := Open()
	if err != nil {
		return devices
	}
	defer context.Close()
	given := Device{Number: len(devices) + 1, Name: context.Info.Renderer, Kind: UnknownKind}
	if isSoftware(given.Name) {
		given.Kind = Software
	}
	return append(devices, given)
}
