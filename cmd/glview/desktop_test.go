//go:build cgo && linux

package main

import (
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"glview/internal/testenv"
)

// A desktop is a virtual X server with glview's window at its top-left corner.
type desktop struct {
	*testing.T
	dir, display, window string
	glview               *exec.Cmd
}

func startDesktop(t *testing.T, environment []string, args ...string) *desktop {
	t.Helper()
	needGL(t)
	testenv.Program(t, "xdotool")
	d := &desktop{T: t, dir: t.TempDir()}
	d.display = "DISPLAY=" + testenv.Display(t, image.Pt(1300, 800), d.dir)
	log, err := os.Create(filepath.Join(d.dir, "log"))
	if err != nil {
		t.Fatal(err)
	}
	d.glview = process(append(environment, d.display), args...)
	d.glview.Dir, d.glview.Stdout, d.glview.Stderr = d.dir, log, log
	d.start(d.glview)
	d.until("the window opens", func() bool {
		d.window = d.xdotool("search --onlyvisible --name ^glview:")
		return d.window != ""
	})
	d.xdotool("windowfocus --sync " + d.window)
	return d
}

func (d *desktop) start(command *exec.Cmd) {
	if err := command.Start(); err != nil {
		d.Fatal(err)
	}
	d.Cleanup(func() {
		_ = command.Process.Signal(syscall.SIGTERM)
		_ = command.Wait()
	})
}

func (d *desktop) xdotool(line string) string {
	command := exec.Command("xdotool", strings.Fields(line)...)
	command.Env = append(os.Environ(), d.display)
	output, _ := command.Output() // A search that finds nothing fails too.
	return strings.TrimSpace(string(output))
}

func (d *desktop) log() string {
	log, _ := os.ReadFile(filepath.Join(d.dir, "log"))
	return string(log)
}

func (d *desktop) title() string { return d.xdotool("getwindowname " + d.window) }

// until waits for a condition. The deadline only ends a test that has already failed.
func (d *desktop) until(what string, holds func() bool) {
	d.Helper()
	for deadline := time.Now().Add(60 * time.Second); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatalf("never happened: %s\ntitle: %s\n%s", what, d.title(), d.log())
		}
	}
}

// titled waits for a title that ends as the pattern says. While a frame is on its way, it ends otherwise.
func (d *desktop) titled(pattern string) {
	d.Helper()
	d.until("the title matches "+pattern, func() bool { return regexp.MustCompile(pattern + "$").MatchString(d.title()) })
}

// screen reads the server's frame buffer, which is an XWD file.
func (d *desktop) screen() *image.RGBA {
	file, err := os.ReadFile(filepath.Join(d.dir, "Xvfb_screen0"))
	if err != nil {
		d.Fatal(err)
	}
	field := func(index int) int { return int(binary.BigEndian.Uint32(file[4*index:])) }
	const headerSize, width, height, rowBytes, colorCount, colorBytes = 0, 4, 5, 12, 19, 12
	screen := &image.RGBA{Pix: file[field(headerSize)+colorBytes*field(colorCount):], Stride: field(rowBytes), Rect: image.Rect(0, 0, field(width), field(height))}
	for p := screen.Pix; len(p) >= 4; p = p[4:] {
		p[0], p[2], p[3] = p[2], p[0], 255
	}
	return screen
}

// shows waits until a colour is at each of the points.
func (d *desktop) shows(want color.RGBA, points ...image.Point) {
	d.Helper()
	for _, at := range points {
		d.until(fmt.Sprintf("%v shows at %v", want, at), func() bool { return d.screen().RGBAAt(at.X, at.Y) == want })
	}
}

// holds waits until an area has some pixels of a colour, or none at all.
func (d *desktop) holds(area image.Rectangle, want color.RGBA, some bool) {
	d.Helper()
	d.until(fmt.Sprintf("%v is in %v: %v", want, area, some), func() bool {
		return count(d.screen().SubImage(area).(*image.RGBA), want) > 0 == some
	})
}
