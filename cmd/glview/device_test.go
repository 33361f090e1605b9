package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"glview/cmd/glview/internal/backend"
)

func TestDevice(t *testing.T) {
	needGL(t)
	t.Chdir(t.TempDir())
	info := decode[infoReport](t, expect(t, exitSame, "info --json"))
	i := slices.IndexFunc(info.Devices, func(d listedDevice) bool { return d.InUse })
	if i < 0 {
		t.Fatalf("none of %v is in use", info.Devices)
	}
	device := info.Devices[i]
	line := fmt.Sprint("render example:triangle --size 8x8 -o x.png --json --device ", device.Number)
	if got := decode[renderReport](t, expect(t, exitSame, line)); got.Driver != device.Name {
		t.Errorf("%q drew, not %q", got.Driver, device.Name)
	}
	for _, command := range []string{"", "info", "verify", "bench", "render example:triangle -o x.png"} {
		expect(t, exitTrouble, command+" --device voodoo", `there is no device "voodoo"`, device.Device.String())
	}

	config := backend.Config{Device: "voodoo"}
	_, inProcess := backend.Open(backend.GPU, config)
	_, inChild := backend.OpenApart(t.Context(), backend.GPU, config)
	for _, err := range []error{inProcess, inChild} {
		if err == nil || !strings.Contains(err.Error(), `no device "voodoo"`) {
			t.Errorf("a back end on a wrong device gave %v", err)
		}
	}
}
