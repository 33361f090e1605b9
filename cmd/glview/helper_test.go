package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"testing"

	"glview/internal/opengl"
	"glview/internal/testenv/gltest"
)

// TestMain lets the test binary stand in for glview, for the tests that need a process of their own.
func TestMain(m *testing.M) {
	_ = os.Setenv(opengl.CacheVariable, "off") // The name is valid.
	if os.Getenv("GLVIEW_TEST_AS_MAIN") != "" {
		main()
	}
	os.Exit(m.Run())
}

func process(environment []string, args ...string) *exec.Cmd {
	self, _ := os.Executable()
	command := exec.Command(self, args...)
	command.Env = append(append(os.Environ(), "GLVIEW_TEST_AS_MAIN=1"), environment...)
	return command
}

type outcome struct {
	status         int
	stdout, stderr string
}

func glviewWith(stdin string, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	status := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

// expect runs a command line, and checks its status and that it wrote each of the texts.
func expect(t *testing.T, status int, line string, texts ...string) outcome {
	t.Helper()
	got := glviewWith("", strings.Fields(line)...)
	for _, text := range texts {
		if !strings.Contains(got.stdout+got.stderr, text) {
			t.Errorf("glview %s did not write %q", line, text)
		}
	}
	if got.status != status || t.Failed() {
		t.Fatalf("glview %s: status %d, want %d\n%.3000s%s", line, got.status, status, got.stdout, got.stderr)
	}
	return got
}

func decode[T jsonResult](t *testing.T, got outcome) (result T) {
	t.Helper()
	if err := json.Unmarshal([]byte(got.stdout), &result); err != nil {
		t.Fatalf("%v in %.500s", err, got.stdout)
	}
	return result
}

func needGL(t *testing.T) {
	t.Helper()
	context, err := opengl.Open()
	gltest.Opened(t, err)
	context.Close()
}

const square = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect x="2" y="2" width="5.5" height="5" fill="#f00"/></svg>`
