package program

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/windows"
)

// TestMain lets the test binary stand in for a program that starts a child, prints its number, and then hangs or ends.
func TestMain(m *testing.M) {
	role := os.Args[len(os.Args)-1]
	if role != "hangs" && role != "ends" && role != "child" {
		os.Exit(m.Run())
	}
	if role != "child" {
		child := exec.Command(os.Args[0], "child")
		if err := child.Start(); err != nil {
			panic(err)
		}
		fmt.Println(child.Process.Pid)
	}
	if role != "ends" {
		time.Sleep(time.Minute)
	}
}

func TestNothingOutlivesTheProgram(t *testing.T) {
	self, _ := os.Executable()
	for role, want := range map[string]error{"hangs": errTimedOut, "ends": nil} {
		t.Run(role, func(t *testing.T) {
			t.Parallel()
			var output capture
			if err := run(t.Context(), []string{self, role}, 10*time.Second, &output); !errors.Is(err, want) {
				t.Fatalf("%v, want %v", err, want)
			}
			number, err := strconv.Atoi(strings.TrimSpace(string(output.stdout)))
			if err != nil {
				t.Fatal(err)
			}
			child, err := windows.OpenProcess(windows.SYNCHRONIZE, false, uint32(number))
			if errors.Is(err, windows.ERROR_INVALID_PARAMETER) {
				return // It is gone.
			}
			if event, _ := windows.WaitForSingleObject(child, 5000); event != windows.WAIT_OBJECT_0 {
				t.Errorf("the child lives on (%v)", err)
			}
		})
	}
}
