package testenv

import (
	"bufio"
	"fmt"
	"image"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Display starts a virtual X server for the length of a test, and returns its name. Its frame buffer is a file in dir.
func Display(t testing.TB, size image.Point, dir string) string {
	t.Helper()
	screen := fmt.Sprintf("%dx%dx24", size.X, size.Y)
	server := exec.Command(Program(t, "Xvfb"), "-displayfd", "1", "-screen", "0", screen, "-fbdir", dir, "-nolisten", "tcp", "-noreset")
	announced, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Signal(os.Interrupt) // It may have ended by itself.
		_ = server.Wait()
	})
	number, err := bufio.NewReader(announced).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	return ":" + strings.TrimSpace(number)
}
